//! Guesses a table's mapping from evidence. The best is in the data: both ends of an edge draw on
//! one set of names, while dates, ids and categories do not. Headings break ties and give direction.

mod cells;
mod ends;
mod lists;
mod other_tables;
mod profile;
mod square;
mod value_columns;

pub(super) use profile::is_time;
pub(super) use square::matrix;

use super::Table;
use super::graph::record;
use super::mapping::Mapping;
use crate::files::read::draft::Draft;
use crate::files::read::headings::Flow;
use crate::files::read::options::column_named;
use crate::files::read::reading::{Certainty, Layout};
use crate::files::read::wording::{column_title, listed};
use crate::model::error::{Result, require};
use ends::{Heading, Pair};
use profile::Profiles;

/// A mapping, and what stands behind it.
struct Guess {
    mapping: Mapping,
    certainty: Certainty,
    /// Others that fit about as well.
    rivals: Vec<Mapping>,
}

pub(super) fn mapping(table: &Table, layout: Option<Layout>, draft: &mut Draft) -> Result<Mapping> {
    let (options, names) = (draft.options, &draft.understood.columns);
    let source = options.source.as_ref().map(|name| column_named(name, names)).transpose()?;
    let wanted = options.target.iter().chain(&options.more_targets);
    let targets = wanted.map(|name| column_named(name, names)).collect::<Result<Vec<_>>>()?;
    require(source.is_none_or(|source| !targets.contains(&source)), || {
        "the source and the target must be different columns".into()
    })?;
    let profiles = Profiles::of(table);
    let pairs = ends::ranked(table, &profiles, source, targets.first().copied());
    let is_chosen = source.is_some() || !targets.is_empty();
    let mut guess = match targets.len() {
        0 | 1 => from_pairs(table, &profiles, &pairs, is_chosen),
        _ => Guess {
            mapping: Mapping::of(pairs[0].source, targets.clone()),
            certainty: Certainty::Stated,
            rivals: Vec::new(),
        },
    };
    record(&guess.mapping, draft);
    if !is_chosen && layout.is_none() && !table.is_own_export() {
        other_tables::refuse(table, &profiles, &pairs[0], draft)?;
    }
    if targets.is_empty() && layout != Some(Layout::Edges) {
        lists::widen(&mut guess, table, &profiles, &pairs[0], layout.is_some())?;
    }
    if layout == Some(Layout::Lists) {
        guess.mapping.layout = Layout::Lists;
        let reaches_the_edge =
            guess.mapping.targets.last() == Some(&table.width().saturating_sub(1));
        guess.mapping.is_open_ended = table.header.is_none() && reaches_the_edge;
    }
    if guess.certainty == Certainty::Guessed || guess.mapping.layout == Layout::Lists {
        draft.notices.push(format!("Edges were read {}.", guess.mapping.in_words(table)));
    }
    draft.understood.certainty = guess.certainty;
    draft.understood.names_its_ends = pairs[0].heading == Heading::Ends;
    let Guess { mut mapping, rivals, certainty } = guess;
    cells::read_closely(&mut mapping, table, &profiles, draft);
    if certainty == Certainty::Doubtful {
        record(&mapping, draft);
        let likeliest = std::iter::once(&mapping).chain(&rivals);
        let alternatives = likeliest.map(|mapping| mapping.as_alternative(table)).collect();
        draft.understood.doubt(
            "which columns hold the ends of the edges",
            alternatives,
            options,
            &mut draft.notices,
        )?;
    }
    follow_the_flow(&mut mapping, table, is_chosen, draft);
    tell_of_unused_people(&mapping, table, &profiles, draft);
    value_columns::find(&mut mapping, table, draft)?;
    Ok(mapping)
}

fn from_pairs(table: &Table, profiles: &Profiles, pairs: &[Pair], is_chosen: bool) -> Guess {
    let mapping_of = |pair: &Pair| Mapping::of(pair.source, vec![pair.target]);
    let best = &pairs[0];
    let rivals: Vec<_> = match is_chosen {
        true => Vec::new(),
        false => ends::rivals(table, profiles, pairs).map(mapping_of).collect(),
    };
    let certainty = match best.heading {
        _ if !rivals.is_empty() => Certainty::Doubtful,
        _ if is_chosen => Certainty::Stated,
        Heading::Ends => Certainty::Stated,
        Heading::Twins => Certainty::Plain,
        _ if table.filled_columns().len() <= 2 => Certainty::Plain,
        _ if table.header.is_none() && (best.source, best.target) == (0, 1) => Certainty::Plain,
        _ => Certainty::Guessed,
    };
    Guess { mapping: mapping_of(best), certainty, rivals }
}

/// Word travels from the followed to the follower, and from the referrer to the customer.
fn follow_the_flow(mapping: &mut Mapping, table: &Table, is_chosen: bool, draft: &mut Draft) {
    let columns = [mapping.source, mapping.targets[0]];
    let flows = columns.map(|column| Flow::of(table.name(column)));
    let is_against = match flows {
        [first, second] if first == second || is_chosen => None,
        [Some(flow), _] => Some(flow == Flow::Downstream),
        [None, flow] => Some(flow == Some(Flow::Upstream)),
    };
    mapping.source_is_optional = flows[0] == Some(Flow::Upstream);
    let Some(is_against) = is_against else { return };
    mapping.reversed = is_against;
    let [mut from, mut to] = columns.map(|column| column_title(table.name(column), column));
    if is_against {
        std::mem::swap(&mut from, &mut to);
    }
    draft
        .notices
        .push(format!("Word travels from {from} to {to}, so the arcs were read that way."));
}

fn tell_of_unused_people(mapping: &Mapping, table: &Table, profiles: &Profiles, draft: &mut Draft) {
    let unused = lists::columns_of_people(table, profiles, mapping);
    if !unused.is_empty() && !mapping.is_open_ended {
        let titles = listed(unused.iter().map(|&c| column_title(table.name(c), c)), "and");
        draft.notices.push(format!("The people in {titles} were not used."));
        if draft.options.target.is_none() {
            draft.understood.lower_certainty(Certainty::Guessed);
        }
    }
}
