//! Turns a draft into a graph, the same way for every format.

use super::draft::Draft;
use super::edge_column::EdgeColumn;
use super::reading::Reading;
use super::wording::shortened;
use super::{absent_ties, counted_ties, direction, review, value_roles};
use crate::model::error::{Result, require};

pub(super) fn finish(mut draft: Draft) -> Result<Reading> {
    draft.values.iter_mut().for_each(EdgeColumn::settle_marks);
    if draft.may_list_absent_ties {
        absent_ties::drop_rows(&mut draft)?;
    }
    require(draft.edge_count > 0, || "the graph is empty: the file lists no edges".into())?;
    counted_ties::settle(&mut draft)?;
    let mut values = value_roles::settle(&mut draft)?;
    let first = draft.builder.edges_mut().iter().copied().find(|(tail, head)| tail != head);
    let labels = draft.builder.labels_mut();
    draft.understood.example =
        first.map(|(tail, head)| (shortened(labels.get(tail)), shortened(labels.get(head))));
    let directed = direction::settle(&mut draft, &mut values);
    let has_probabilities = values.probabilities.is_some();
    let (network, cleanup) = std::mem::take(&mut draft.builder).build_weighted(directed, values)?;
    require(network.arc_count() > 0, || {
        "every edge is a loop from a node to itself, so no usable edge is left".into()
    })?;
    draft.notices.extend(review::of_cleanup(cleanup, has_probabilities));
    review::of_table(&network, &mut draft);
    direction::question(&network, &mut draft);
    let Draft { notices, doubts, understood, .. } = draft;
    let (people, understood) = (Default::default(), understood.clone());
    Ok(Reading { network, people, notices, doubts, understood })
}
