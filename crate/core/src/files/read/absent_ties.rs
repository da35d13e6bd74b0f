//! Rows of a table that say that two people have no tie.

use super::draft::Draft;
use super::headings::{Promise, names_a_count, names_a_tie};
use super::options::ColumnChoice;
use super::reading::Certainty;
use super::value_roles::called;
use super::values::Values;
use super::wording::counted;
use crate::model::error::Result;
use crate::model::network::Node;

/// Some of a survey's pairs usually go unanswered.
const LEAST_SHARE_OF_PAIRS: f64 = 0.9;
/// A triangle lists all of its pairs by chance.
const FEWEST_ROWS: usize = 6;

/// Drops the edges whose value is 0, where the heading or a table of all pairs shows that it
/// means no tie. In a table of all pairs, a blank means the same.
pub(super) fn drop_rows(draft: &mut Draft) -> Result<()> {
    let has_gaps = |values: &&Values| values.numbers().iter().any(|&n| n == 0.0 || n.is_nan());
    if !draft.values.iter().any(|values| has_gaps(&values)) {
        return Ok(());
    }
    let nodes = draft.builder.labels_mut().len();
    let lists_all_pairs = lists_all_pairs(nodes, draft.builder.edges_mut());
    let Some((values, is_said)) = tie_column(draft, lists_all_pairs)? else { return Ok(()) };
    let is_tie = |&number: &f64| number > 0.0 || number.is_nan() && !lists_all_pairs;
    let is_kept: Vec<_> = values.numbers().iter().map(is_tie).collect();
    let absent = is_kept.iter().filter(|&&is_kept| !is_kept).count();
    let (title, rows) = (&values.title, counted(absent, "row"));
    if absent == 0 || absent == is_kept.len() && !is_said {
        return Ok(());
    }
    let column = values.column;
    if is_said || lists_all_pairs {
        draft.notices.push(format!("{title} says that there is no tie in {rows}, now left out."));
        let is_rival = |other: &&Values| {
            other.column != column && other.is_binary() && other.numbers().contains(&0.0)
        };
        if let Some(rival) = draft.values.iter().find(is_rival) {
            let advice = "may mark ties too. To use it, choose it as the weight column";
            draft.notices.push(format!("{} {advice}.", rival.title));
            draft.understood.lower_certainty(Certainty::Guessed);
        }
        draft.retain_edges(&is_kept);
    } else if values.is_binary() && values.promise == Promise::Nothing {
        draft.notices.push(format!(
            "{title} holds 0 or no in {rows}, still read as edges. If that means no tie, choose \
             it as the weight column."
        ));
    } else {
        return Ok(());
    }
    if !is_said {
        draft.understood.lower_certainty(Certainty::Guessed);
    }
    Ok(())
}

/// The column that tells ties from none, and whether its heading or the user says that it does.
fn tie_column<'a>(draft: &'a Draft, lists_all_pairs: bool) -> Result<Option<(&'a Values, bool)>> {
    match &draft.options.weight {
        ColumnChoice::Column(wanted) => {
            return Ok(Some((called(wanted, &draft.values, draft)?, true)));
        }
        ColumnChoice::Ignore => return Ok(None),
        _ => {}
    }
    let ranked =
        draft.values.iter().filter(|values| !values.numbers().is_empty()).filter_map(|values| {
            let rank = match values.promise {
                Promise::Probability if lists_all_pairs => 2,
                Promise::Probability => return None,
                _ if names_a_tie(&values.name) && values.is_binary() => 0,
                Promise::Weight => 1,
                _ if names_a_count(&values.name) || names_a_tie(&values.name) => 1,
                Promise::Nothing if values.is_binary() => 3,
                Promise::Nothing if values.weight_rank().is_some() && draft.values.len() == 1 => 3,
                _ => return None,
            };
            Some((rank, values))
        });
    // Beside probabilities or a direction for each row, a row is an edge whatever it weighs.
    let may_say = !draft.states_each_direction()
        && draft.values.iter().all(|values| values.promise != Promise::Probability);
    let best = ranked.min_by_key(|(rank, _)| *rank);
    Ok(best.map(|(rank, values)| (values, rank < 2 && may_say)))
}

/// True also of several groups, such as school classes, each with all of its own pairs.
fn lists_all_pairs(nodes: usize, edges: &[(Node, Node)]) -> bool {
    fn root(parents: &mut [usize], mut node: usize) -> usize {
        while parents[node] != node {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        node
    }
    let mut parents: Vec<_> = (0..nodes).collect();
    for (tail, head) in edges {
        let (first, second) = (root(&mut parents, tail.index()), root(&mut parents, head.index()));
        parents[first] = second;
    }
    let mut sizes = vec![0.0_f64; nodes];
    (0..nodes).for_each(|node| sizes[root(&mut parents, node)] += 1.0);
    let wanted =
        LEAST_SHARE_OF_PAIRS * sizes.iter().map(|size| size * (size - 1.0) / 2.0).sum::<f64>();
    if (edges.len() as f64) < wanted
        || edges.len() < FEWEST_ROWS
        || sizes.iter().all(|&size| size < 3.0)
    {
        return false;
    }
    let mut pairs: Vec<_> =
        edges.iter().filter(|(a, b)| a != b).map(|&(a, b)| (a.min(b), a.max(b))).collect();
    pairs.sort_unstable();
    pairs.dedup();
    pairs.len() as f64 >= wanted
}
