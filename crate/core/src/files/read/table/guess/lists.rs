//! Whether a row names several people, as a survey or an adjacency list does.

use super::Guess;
use super::ends::{Heading, Pair};
use super::profile::{Kind, Profiles};
use crate::files::read::headings::{is_among, names_a_relation, names_people};
use crate::files::read::name::words;
use crate::files::read::reading::{Certainty, Layout};
use crate::files::read::table::mapping::Mapping;
use crate::files::read::table::{Table, ragged};
use crate::model::error::Result;
use foldhash::{HashMap, HashSet};

const ORDINALS: &str =
    "first second third fourth fifth sixth best st nd rd th a b c d e one two three four five";

/// The columns outside the mapping that name the same people as those in it.
pub(super) fn columns_of_people(
    table: &Table,
    profiles: &Profiles,
    mapping: &Mapping,
) -> Vec<usize> {
    let used = || mapping.targets.iter().chain([&mapping.source]);
    let known: HashSet<_> = used().flat_map(|&column| &profiles.get(column).names).collect();
    let holds_people = |&column: &usize| {
        let (profile, heading) = (profiles.get(column), table.name(column));
        let met = profile.names.iter().filter(|name| known.contains(name)).count();
        let is_alike = profile.kind == Kind::Words && !profile.is_ruled_out
            || names_a_relation(heading) && profile.names.len() > 2;
        is_alike
            && met > 0
            && 3 * met >= profile.names.len()
            && used().take(3).all(|&other| !profiles.are_copies(column, other))
    };
    profiles
        .columns_of_names()
        .filter(|&column| !mapping.holds_people(column))
        .filter(holds_people)
        .collect()
}

/// Adds further targets to the guess, where the table has them. `is_said` if it is known to.
pub(super) fn widen(
    guess: &mut Guess,
    table: &Table,
    profiles: &Profiles,
    best: &Pair,
    is_said: bool,
) -> Result<()> {
    let spills =
        table.header_width() == Some(2) && table.width() > 2 && best.heading != Heading::Ends;
    match table.header.is_none() || spills {
        true => widen_by_rows(guess, table, profiles, best, is_said),
        false => {
            widen_by_headings(guess, table, profiles, best, is_said);
            Ok(())
        }
    }
}

/// A heading without what numbers it: "friend" for "Friend 2" and "2nd friend".
fn stem(heading: &str) -> Vec<String> {
    let mut words = words(heading);
    words.retain(|word| word.parse::<u32>().is_err() && !is_among(word, ORDINALS));
    words
}

/// The columns whose headings differ from this one's only by a number. It is among them.
pub(super) fn series(table: &Table, profiles: &Profiles, column: usize) -> Vec<usize> {
    let own = stem(table.name(column));
    let is_alike = |&other: &usize| {
        profiles.get(other).kind != Kind::Other
            && !table.name(other).is_empty()
            && stem(table.name(other)) == own
    };
    (0..table.width())
        .filter(|other| *other == column || !own.is_empty() && is_alike(other))
        .collect()
}

/// The column of the person who names those in `listed`.
fn owner(table: &Table, profiles: &Profiles, listed: &[usize]) -> Option<usize> {
    let named: HashSet<_> = listed.iter().flat_map(|&column| &profiles.get(column).names).collect();
    // Both ends of an edge are always there, but a list may stop early.
    let has_gaps = listed.iter().any(|&column| profiles.get(column).filled < profiles.rows.len());
    let fit = |column: usize| {
        let profile = profiles.get(column);
        let met = profile.names.iter().filter(|name| named.contains(name)).count();
        let is_headed = names_people(table.name(column));
        let is_asked = names_a_relation(table.name(listed[0]));
        let fits = match profile.kind {
            Kind::Words => {
                met > 0 || is_headed && is_asked && profiles.get(listed[0]).kind == Kind::Words
            }
            // Row numbers overlap with ids, but far outnumber them.
            _ => {
                2 * met >= profile.names.len()
                    && (is_asked || profile.is_unique && (listed.len() > 2 || has_gaps))
            }
        };
        (fits && !profile.is_ruled_out).then_some((met, is_headed, column))
    };
    let others = profiles
        .columns_of_names()
        .filter(|column| !listed.contains(column) && !table.is_index(*column));
    others
        .filter_map(fit)
        .max_by_key(|&(met, is_headed, column)| (met, is_headed, usize::MAX - column))
        .map(|(.., column)| column)
}

fn widen_by_headings(
    guess: &mut Guess,
    table: &Table,
    profiles: &Profiles,
    best: &Pair,
    is_said: bool,
) {
    let Pair { source, target, heading, .. } = *best;
    let listed = series(table, profiles, target);
    let is_fixed = guess.certainty == Certainty::Stated;
    let found = match listed.contains(&source) {
        _ if listed.len() < 2 => None,
        // "Person 1" and "Person 2" are the ends, whoever else the row names.
        true if heading == Heading::Twins
            && !names_a_relation(table.name(target))
            && listed.len() == 2 =>
        {
            None
        }
        true if is_fixed => None,
        true => owner(table, profiles, &listed).or((listed.len() > 2).then_some(listed[0])),
        false
            if heading == Heading::Ends
                && listed.iter().any(|&c| c != target && profiles.are_copies(c, target)) =>
        {
            None
        }
        false if is_fixed => Some(source),
        false => owner(table, profiles, &listed).or(Some(source)),
    };
    if let Some(source) = found {
        let is_own_series = listed.contains(&source);
        let targets = listed.into_iter().filter(|&column| column != source).collect();
        *guess = Guess {
            mapping: Mapping::of(source, targets),
            certainty: Certainty::Guessed,
            rivals: Vec::new(),
        };
        // Three members to a row may be a group, in which nobody comes first.
        if is_own_series && !is_said {
            guess.certainty = Certainty::Doubtful;
        }
    }
    let more = columns_of_people(table, profiles, &guess.mapping);
    if more.is_empty() || !is_said && (is_fixed || heading == Heading::Twins || found.is_some()) {
        return;
    }
    let mut all = [more, guess.mapping.targets.clone(), vec![guess.mapping.source]].concat();
    all.sort_unstable();
    let first = if is_fixed { source } else { all[0] };
    all.retain(|&column| column != first);
    let together = Mapping::of(first, all);
    if is_said {
        *guess = Guess { mapping: together, certainty: Certainty::Stated, rivals: Vec::new() };
    } else {
        // Such as friends and enemies, which only their owner can weigh.
        let mut singly =
            together.targets.iter().take(3).map(|&target| Mapping::of(first, vec![target]));
        guess.mapping = singly.next().unwrap_or_else(|| guess.mapping.clone());
        guess.rivals = singly.chain([together.clone()]).collect();
        guess.certainty = Certainty::Doubtful;
    }
}

fn widen_by_rows(
    guess: &mut Guess,
    table: &Table,
    profiles: &Profiles,
    best: &Pair,
    is_said: bool,
) -> Result<()> {
    let filled = table.filled_columns();
    let source = if guess.certainty == Certainty::Stated {
        best.source
    } else {
        filled.first().copied().unwrap_or(0)
    };
    // Cytoscape's SIF names the kind of tie between the source and its targets.
    let link = profiles.get(source + 1);
    let has_link = best.source == source
        && best.target > source + 1
        && (link.kind != Kind::Wholes && link.shared_with(profiles.get(source)) == 0);
    let first = source + 1 + usize::from(has_link);
    let lists = Mapping {
        layout: Layout::Lists,
        is_open_ended: true,
        ..Mapping::of(source, (first..table.width().max(first + 1)).collect())
    };
    let certainty = match is_said {
        true => Some(Certainty::Stated),
        false if guess.certainty == Certainty::Stated => None,
        false => evidence_of_lists(table, profiles, &lists, has_link),
    };
    match certainty {
        Some(Certainty::Doubtful) => {
            let rivals = vec![Mapping::of(source, vec![first])];
            *guess = Guess { mapping: lists, certainty: Certainty::Doubtful, rivals };
        }
        Some(certainty) => *guess = Guess { mapping: lists, certainty, rivals: Vec::new() },
        None if guess.certainty == Certainty::Stated => {}
        None if guess.certainty == Certainty::Doubtful => {
            ragged::refuse_spilled_names(table, &Mapping::of(source, vec![source + 1]))?
        }
        None => ragged::refuse_spilled_names(table, &guess.mapping)?,
    }
    Ok(())
}

fn evidence_of_lists(
    table: &Table,
    profiles: &Profiles,
    lists: &Mapping,
    has_link: bool,
) -> Option<Certainty> {
    let (heads, first) = (profiles.get(lists.source), lists.targets[0]);
    let rows = &profiles.rows;
    let further: Vec<_> = rows
        .iter()
        .flat_map(|row| row.cells.iter().skip(first + 1))
        .filter(|cell| !cell.is_empty())
        .collect();
    let is_known =
        |name: &str| heads.names.contains(name) || profiles.get(first).names.contains(name);
    let known = further.iter().filter(|name| is_known(name)).count();
    let widths = || rows.iter().map(|row| row.cells.len());
    let spread = widths().max()? - widths().min()?;
    let wide_rows = widths().filter(|&width| width > first + 1).count();
    let is_mixed =
        lists.targets.iter().any(|&c| ![heads.kind, Kind::Blank].contains(&profiles.get(c).kind));
    if further.is_empty() || is_mixed {
        let has_lone_rows = spread > 0 && further.is_empty();
        return (has_lone_rows && (has_link || table.is_by_networkx()))
            .then_some(Certainty::Guessed);
    }
    if table.is_by_networkx() || has_link && known > 0 {
        return Some(Certainty::Guessed);
    }
    if heads.kind == Kind::Words {
        let leads_on = heads.shared_with(profiles.get(first)) > 0 || heads.is_unique && spread > 1;
        let is_likely =
            leads_on && wide_rows > 1 && 3 * known >= further.len() && !has_split_names(profiles);
        return is_likely.then_some(if heads.is_unique {
            Certainty::Guessed
        } else {
            Certainty::Doubtful
        });
    }
    // Weights are numbers too, but a list names nobody twice, and each node heads one row.
    let has_no_repeat =
        rows.iter().all(|row| row.texts().collect::<HashSet<_>>().len() == row.texts().count());
    let variety = further.iter().collect::<HashSet<_>>().len();
    match spread {
        _ if !heads.is_unique => None,
        2.. => Some(Certainty::Guessed),
        _ if !has_no_repeat || known < further.len() || rows.len() < 4 => None,
        1 => Some(Certainty::Doubtful),
        _ => (rows.len() >= 5 && 2 * variety > heads.names.len().min(further.len()))
            .then_some(Certainty::Doubtful),
    }
}

/// True where some word that recurs is always followed by the same one, as "Ana" by "Diaz".
fn has_split_names(profiles: &Profiles) -> bool {
    let mut counts = HashMap::<&str, usize>::default();
    let mut pairs = HashMap::<(&str, &str), usize>::default();
    for row in &profiles.rows {
        row.texts().for_each(|word| *counts.entry(word).or_default() += 1);
        row.texts().zip(row.texts().skip(1)).for_each(|pair| *pairs.entry(pair).or_default() += 1);
    }
    let heads: HashSet<_> = profiles.rows.iter().map(|row| row.cell(0)).collect();
    pairs.iter().any(|(&(a, b), &count)| {
        count > 1 && counts[a] == count && counts[b] == count && heads.contains(a)
    })
}
