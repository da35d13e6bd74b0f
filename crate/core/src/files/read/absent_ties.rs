//! Rows of a table that say that two people have no tie.

use super::doubt::{Alternative, Topic};
use super::draft::Draft;
use super::edge_column::EdgeColumn;
use super::headings::names_a_tie;
use super::options::ColumnChoice;
use super::reading::Certainty;
use super::value_kind::{ValueKind, names_a_count};
use super::value_roles::called;
use super::wording::{column_title, counted};
use crate::model::{error::Result, network::Node};

/// Some of a survey's pairs usually go unanswered.
const LEAST_SHARE_OF_PAIRS: f64 = 0.9;
/// A triangle lists all of its pairs by chance.
const FEWEST_ROWS: usize = 6;

/// Drops the edges whose value is 0, where the heading or a table of all pairs shows that it
/// means no tie. In a table of all pairs, a blank means the same.
pub(super) fn drop_rows(draft: &mut Draft) -> Result<()> {
    let has_gaps = |values: &&EdgeColumn| values.numbers.iter().any(|&n| n == 0.0 || n.is_nan());
    if !draft.values.iter().any(|values| has_gaps(&values)) {
        return Ok(());
    }
    let nodes = draft.builder.labels_mut().len();
    let lists_all_pairs = lists_all_pairs(nodes, draft.builder.edges_mut());
    let Some((values, is_said)) = tie_column(draft, lists_all_pairs)? else { return Ok(()) };
    let is_tie = |&number: &f64| if number.is_nan() { !lists_all_pairs } else { number != 0.0 };
    let is_kept: Vec<_> = values.numbers.iter().map(is_tie).collect();
    let absent = is_kept.iter().filter(|&&is_kept| !is_kept).count();
    if lists_all_pairs {
        values.check_cells("weight")?;
    }
    let (title, rows) = (values.title.clone(), counted(absent, "row"));
    if absent == 0 || absent == is_kept.len() && !is_said {
        return Ok(());
    }
    let column = values.column;
    if is_said || lists_all_pairs {
        draft.tell(format!("{title} says that there is no tie in {rows}, now left out."));
        let is_rival = |other: &&EdgeColumn| {
            let may_mark = other.is_binary() || names_a_tie(&other.name);
            other.column != column && may_mark && other.numbers.contains(&0.0)
        };
        let is_open = !matches!(draft.options.weight, ColumnChoice::Column(_));
        let rivals: Vec<_> =
            draft.values.iter().filter(|other| is_open && is_rival(other)).collect();
        if let Some(rival) = rivals.first() {
            let message = format!(
                "{title} was taken to say who has a tie. {} may mark ties too, which are now missing.",
                rival.title
            );
            let alternatives = rivals.iter().map(|rival| marked_by(rival, draft)).collect();
            draft.doubt(Topic::Ties, message, alternatives);
            draft.understood.lower_certainty(Certainty::Guessed);
        }
        draft.retain_edges(&is_kept);
    } else if values.is_binary() && values.kind == ValueKind::Unstated {
        let message = format!(
            "{title} holds 0 or no in {rows}, still read as edges. If that means no tie, the graph has too many."
        );
        // Among several such columns, each tells something of the tie.
        let is_marking = |other: &&EdgeColumn| other.is_binary() && other.numbers.contains(&0.0);
        match draft.values.iter().filter(is_marking).count() {
            1 => draft.doubt(Topic::Ties, message, vec![marked_by(values, draft)]),
            _ => draft.tell(message),
        }
    } else {
        return Ok(());
    }
    if !is_said {
        draft.understood.lower_certainty(Certainty::Guessed);
    }
    Ok(())
}

fn marked_by(values: &EdgeColumn, draft: &Draft) -> Alternative {
    let description =
        format!("only where {} marks a tie", column_title(&values.name, values.column));
    draft.other_way(&description, |options| {
        options.weight = ColumnChoice::Column((values.column + 1).to_string())
    })
}

/// The column that tells ties from none, and whether its heading or the user says that it does.
fn tie_column<'a>(
    draft: &'a Draft,
    lists_all_pairs: bool,
) -> Result<Option<(&'a EdgeColumn, bool)>> {
    match &draft.options.weight {
        ColumnChoice::Column(wanted) => {
            return Ok(Some((called(wanted, &draft.values, draft)?, true)));
        }
        ColumnChoice::Ignore => return Ok(None),
        _ => {}
    }
    let is_alone = draft.values.len() == 1;
    let ranked =
        draft.values.iter().filter(|values| !values.numbers.is_empty()).filter_map(|values| {
            let rank = match values.kind {
                ValueKind::Probability if lists_all_pairs => 2,
                ValueKind::Probability => return None,
                _ if names_a_tie(&values.name) && values.is_binary() => 0,
                ValueKind::Weight => 1,
                _ if names_a_count(&values.name) || names_a_tie(&values.name) => 1,
                ValueKind::Unstated if values.is_binary() => 3,
                ValueKind::Unstated if values.weight_rank().is_some() && is_alone => 3,
                _ => return None,
            };
            Some((rank, values))
        });
    // Beside probabilities or a direction for each row, a row is an edge whatever it weighs.
    let may_say = !draft.states_each_direction()
        && draft.values.iter().all(|values| values.kind != ValueKind::Probability);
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
