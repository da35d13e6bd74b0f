//! From the bytes of one file or sheet to its graph: decode, recognise, read, settle.

use super::doubt::Topic;
use super::draft::Draft;
use super::edge_column::EdgeColumn;
use super::options::{ColumnChoice, Options, sheet_named, within};
use super::packed::Part;
use super::reading::{Certainty, FileKind, Format, PREVIEW_ROWS, Reading, Understanding};
use super::table::sheet_text::SHEET_SEPARATOR;
use super::table::{graph::other_starts, mapping::Known};
use super::wording::shortened;
use super::{absent_ties, counted_ties, decode, direction, formats, offers, review, value_roles};
use crate::files::store::open_scenario;
use crate::model::error::{Error, Result, require};
use crate::model::network::{EdgeValues, Network, NetworkBuilder};
use crate::model::scenario::Scenario;

/// A graph, with the rest of its file if that is a scenario.
pub type Opened = (Reading, Option<Scenario>);

/// A larger text is freed before its network is built.
const MOST_BYTES_KEPT: usize = 4_000_000;

/// If it `offers`, a refusal leaves in `understood` the options under which the part can be read.
pub(super) fn open_part(
    part: Part,
    options: &Options,
    understood: &mut Understanding,
    offers: bool,
) -> Result<Opened> {
    let mut notices = Vec::new();
    (understood.gzip, understood.reversed) = (part.was_gzip, options.reverse);
    let chosen = options.encoding.as_deref().filter(|_| !part.is_sheet);
    let (text, encoding) = decode::decode(part.bytes, chosen, &mut notices)?;
    if !part.is_sheet {
        understood.encoding = encoding.name().into();
        if formats::is_campaign(&text) {
            understood.kind = FileKind::Campaign;
            return Err(Error::Invalid("this is a campaign file: open it as a campaign".into()));
        }
        understood.format = formats::recognise(&text)?;
    }
    if let Some(name) = options.sheet.as_ref().filter(|_| understood.format != Format::Json) {
        sheet_named(name, &understood.sheets)?;
    }
    if understood.format != Format::EdgeList {
        (understood.certainty, understood.target, understood.targets) =
            (Certainty::Stated, 1, vec![1]);
        understood.columns = vec!["source".into(), "target".into()];
    }
    if understood.format == Format::Scenario {
        let (scenario, network) = open_scenario(&text)?;
        let network = scenario_network(network, options, understood, &mut notices)?;
        return Ok((Reading::of(network, notices, understood), Some(scenario)));
    }
    let (before, is_table) = (understood.clone(), understood.format == Format::EdgeList);
    let known = Known { separator: part.is_sheet.then_some(SHEET_SEPARATOR), ..Known::default() };
    let fill = |text: &str, draft: &mut Draft| {
        draft.hints.captions.push(part.title.clone());
        formats::read(text, known, draft)
    };
    let mut draft = Draft::new(options, understood);
    draft.notices = notices;
    let filled = fill(&text, &mut draft);
    let text = Some(text).filter(|text| filled.is_err() || text.len() <= MOST_BYTES_KEPT);
    let mut reading = filled.and_then(|()| finish(draft));
    let reads = |options: &Options| {
        // Once the rows have been read, only their numbers can be at fault.
        let Some(text) = &text else { return options.probability == ColumnChoice::Ignore };
        let mut understood = before.clone();
        let mut draft = Draft::new(options, &mut understood);
        fill(text, &mut draft).and_then(|()| finish(draft)).is_ok()
    };
    let table = text.as_ref().filter(|_| is_table);
    let starts = || table.map_or(Vec::new(), |text| other_starts(text, known, options));
    match &mut reading {
        Err(Error::Invalid(_) | Error::Line { .. }) if offers => {
            offers::find(understood, starts(), options, &reads)
        }
        Ok(Reading { doubts, .. }) if offers && table.is_some() => {
            for doubt in doubts.iter_mut().filter(|doubt| doubt.about == Topic::Header) {
                doubt.alternatives.splice(..0, starts());
                doubt.alternatives.retain(|way| reads(&way.options));
            }
        }
        _ => {}
    }
    Ok((reading?, None))
}

/// A scenario leaves nothing to guess, and only its direction to override.
fn scenario_network(
    network: Network,
    options: &Options,
    understood: &mut Understanding,
    notices: &mut Vec<String>,
) -> Result<Network> {
    within(network.node_count(), options.limits.nodes, "nodes")?;
    within(network.arc_count() / 2, options.limits.edges, "edges")?;
    let Options { source, target, header, separator, count_line, .. } = options;
    let names_columns = source.is_some()
        || target.is_some()
        || options.layout.is_some()
        || options.kind_column.is_some()
        || !options.kinds.is_empty()
        || [&options.probability, &options.weight]
            .iter()
            .any(|choice| matches!(choice, ColumnChoice::Column(_)));
    require(!names_columns && header.or(*count_line).is_none() && separator.is_none(), || {
        "this is a scenario file, which has no columns, header or separator to choose".into()
    })?;
    require(options.directed != Some(true) || network.is_directed(), || {
        "this scenario is undirected, and does not record which way its edges were listed".into()
    })?;
    let row = |(tail, head)| [tail, head].map(|node| shortened(network.label(node))).into();
    understood.rows = network.arcs().take(PREVIEW_ROWS).map(row).collect();
    understood.stated_directed = Some(network.is_directed());
    let loses_direction = options.directed == Some(false) && network.is_directed();
    if !network.is_directed() || !(loses_direction || options.reverse) {
        return Ok(network);
    }
    notices.extend(
        loses_direction.then(|| "The scenario is directed, but was read as undirected.".into()),
    );
    let mut builder = NetworkBuilder::default();
    for node in network.nodes() {
        builder.node(network.label(node));
    }
    for (tail, head) in network.arcs() {
        if options.reverse { builder.edge(head, tail) } else { builder.edge(tail, head) }
    }
    let probabilities = network.stated_probabilities().map(Vec::from);
    let values = EdgeValues { probabilities, weights: network.weights().map(Vec::from) };
    let (changed, cleanup) = builder.build_weighted(!loses_direction, values)?;
    notices.extend(review::of_cleanup(cleanup, network.stated_probabilities().is_some()));
    Ok(changed)
}

/// Turns a draft into a graph, the same way for every format.
fn finish(mut draft: Draft) -> Result<Reading> {
    draft.values.iter_mut().for_each(EdgeColumn::settle_marks);
    if draft.may_list_absent_ties {
        absent_ties::drop_rows(&mut draft)?;
    }
    require(draft.edge_count() > 0, || "the graph is empty: the file lists no edges".into())?;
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
    Ok(Reading { doubts: draft.doubts, ..Reading::of(network, draft.notices, draft.understood) })
}
