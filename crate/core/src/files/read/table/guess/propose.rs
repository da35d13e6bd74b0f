//! Turns the evidence into one mapping, and accounts for the rest of the table.

use super::columns::{Columns, Content};
use super::ends::{self, Ends, Heading, MOST_COLUMNS, Sharing};
use super::{lists, no_ties};
use crate::files::read::headings::{names_a_person, names_an_author};
use crate::files::read::number::is_most;
use crate::files::read::reading::{Certainty, FileKind};
use crate::files::read::table::cell_names::possible_names;
use crate::files::read::table::mapping::{Chosen, Mapping};
use crate::files::read::table::ragged::{has_split_names, refuse_spilled_names};
use crate::model::error::Result;
use std::cmp::Ordering;

pub const MOST_RIVALS: usize = 3;

pub struct Guess {
    pub kind: FileKind,
    pub mapping: Mapping,
    pub certainty: Certainty,
    /// Other mappings that the table allows. They fit as well if the guess is doubtful.
    pub rivals: Vec<Mapping>,
    /// Whether the headings name the ends, and whether they make no difference between them.
    pub is_named: bool,
    pub are_twins: bool,
}

impl Guess {
    pub fn of(columns: &mut Columns, chosen: &Chosen) -> Result<Self> {
        let table = columns.table;
        if table.header.is_none() && !chosen.has_ends() && ends::starts_with_row_numbers(columns) {
            columns.likely.remove(0);
        } else if table.header.is_none() {
            leave_out_tags(columns);
        }
        let (ranked, may_widen) = (ranked(columns, chosen), chosen.may_widen());
        let mut near = ranked.iter().take(MOST_COLUMNS);
        let described = near.clone().find(|other| ranked[0].describes(other, columns));
        let first = described.unwrap_or(&ranked[0]);
        let finer = near.find(|other| first.is_coarser_than(other, columns));
        // Where later columns cannot settle it, first two that share names stand, with a doubt.
        let is_open = ranked.iter().any(|other| first.is_rivalled_by(other, columns));
        let is_usual = |ends: &Ends| table.header.is_none() && ends.pair() == [0, 1];
        let usual = ranked.iter().find(|ends| is_usual(ends) && ends.sharing > Sharing::No);
        let finer = finer.or(usual.filter(|usual| is_open && usual.pair() != first.pair()));
        let best = finer.unwrap_or(first);
        let is_pair = best.targets.len() == 1;
        let is_named = is_pair && best.heading == Heading::Named;
        let are_twins = is_pair && best.heading == Heading::Twins;

        let of = |ends: &Ends| Mapping::of(ends.source, ends.targets.clone());
        let others = ranked.iter().filter(|other| is_pair && other.pair() != best.pair());
        let next = others.clone().find(|other| best.leaves_open(other, columns));
        let tied = others.filter(|other| best.is_rivalled_by(other, columns));
        let tied: Vec<_> = tied.take(MOST_RIVALS).map(of).collect();
        let (certainty, rivals) = match () {
            _ if chosen.has_ends() || is_named => (Certainty::Stated, vec![]),
            _ if !tied.is_empty() => (Certainty::Doubtful, tied),
            _ if finer.is_some() => (Certainty::Guessed, vec![of(first)]),
            _ if next.is_some() => (Certainty::Guessed, Vec::from_iter(next.map(of))),
            _ if are_twins || is_usual(best) || table.filled_columns().len() <= 2 => {
                (Certainty::Plain, vec![])
            }
            _ => (Certainty::Guessed, vec![]),
        };
        let kind = no_ties::kind_of_table(columns, best);
        let mut guess = Self { kind, mapping: of(best), certainty, rivals, is_named, are_twins };
        let spills = table.header_width() == Some(2) && table.width() > 2 && !is_named;
        if may_widen && (table.header.is_none() || spills) {
            guess.widen_by_rows(columns, best, chosen)?;
        } else if may_widen {
            guess.widen_by_columns(columns, best, chosen);
        }
        Ok(guess)
    }

    fn replace(&mut self, mapping: Mapping, certainty: Certainty, rivals: Vec<Mapping>) {
        (self.mapping, self.certainty, self.rivals) = (mapping, certainty, rivals);
    }

    /// With no headings, each row's first cell may name all the rest.
    fn widen_by_rows(&mut self, columns: &Columns, best: &Ends, chosen: &Chosen) -> Result<()> {
        let table = columns.table;
        let source = chosen.source.or(table.filled_columns().first().copied()).unwrap_or(0);
        // Cytoscape's SIF names the kind of tie between the source and its targets.
        let link = columns.get(source + 1);
        let is_link = link.content != Content::Wholes && link.shared(columns.get(source)) == 0;
        let first =
            source + 1 + usize::from(is_link && best.source == source && !best.holds(source + 1));
        let list = Mapping::open_ended(source, first..table.width().max(first + 1));
        let [edges, first_two] = [first, source + 1].map(|at| Mapping::of(source, vec![at]));
        let is_cut = self.certainty == Certainty::Doubtful || has_split_names(&columns.rows);
        // Facts about a person may stand before one cell that lists their friends' numbers.
        let (last, people) = (table.width().saturating_sub(1), columns.get(source));
        let lists_numbers = |&at: &usize| {
            let is_known = is_most(columns.get(at).shared(people), columns.get(at).names.len());
            is_known && table.column(at).any(|cell| possible_names(cell).count() > 1)
        };
        let has_facts = people.content == Content::Wholes && people.is_unique && last > first;
        match lists::evidence_of(&list, columns) {
            _ if chosen.layout.is_some() => self.replace(list, Certainty::Stated, Vec::new()),
            _ if chosen.has_ends() => {}
            _ if has_facts && (first..=last).find(lists_numbers) == Some(last) => {
                self.replace(Mapping::of(source, vec![last]), Certainty::Guessed, Vec::new())
            }
            Some(Certainty::Guessed) => self.replace(list, Certainty::Guessed, Vec::new()),
            Some(certainty) => self.replace(list, certainty, vec![edges]),
            None => {
                refuse_spilled_names(table, if is_cut { &first_two } else { &self.mapping })?;
                let is_rival = !is_cut && lists::leaves_names(&self.mapping, columns);
                self.rivals.extend(is_rival.then_some(list));
            }
        }
        Ok(())
    }

    /// Further columns of people may be friends or enemies, which only the table's owner can tell.
    fn widen_by_columns(&mut self, columns: &Columns, best: &Ends, chosen: &Chosen) {
        let (name, is_unique) = (|at| columns.table.name(at), |at| columns.get(at).is_unique);
        let is_settled =
            chosen.has_ends() || best.targets.len() > 1 || best.heading >= Heading::Twins;
        // In a log, one post answers another, and the people are those who wrote them.
        let are_posts = is_unique(best.source) && !names_a_person(name(best.source));
        let is_log = are_posts && best.sharing > Sharing::No && !is_settled;
        let wrote = |&at: &usize| !best.holds(at) && !is_unique(at) && names_an_author(name(at));
        let author = columns.likely.iter().copied().find(wrote).filter(|_| is_log);
        let (mut all, found) = (lists::more_people(columns, best), self.mapping.clone());
        if author.is_some() && chosen.author.is_none() {
            let by_author = Mapping { author, ..found.clone() };
            return self.replace(by_author, Certainty::Doubtful, vec![found]);
        } else if all.is_empty() {
            return;
        }
        all.extend(self.mapping.ends());
        all.sort_unstable();
        let is_full = |at| columns.get(at).filled == columns.rows.len();
        let owner = all.iter().copied().find(|&at| is_unique(at) && is_full(at)).unwrap_or(all[0]);
        let owner = if is_settled { best.source } else { owner };
        all.retain(|&at| at != owner);
        let together = Mapping::of(owner, all.clone());
        let singly = all[1..].iter().take(MOST_RIVALS).map(|&at| Mapping::of(owner, vec![at]));
        let as_found = (!best.holds(owner)).then_some(found);
        if chosen.layout.is_some() {
            self.replace(together, Certainty::Stated, Vec::new());
        } else if is_settled {
            self.rivals.push(together);
        } else {
            let rivals = singly.chain([together]).chain(as_found).collect();
            self.replace(Mapping::of(owner, vec![all[0]]), Certainty::Doubtful, rivals);
        }
    }
}

/// Rows of uneven length end in a list. Unless that names the first two columns' people, it is tags.
fn leave_out_tags(columns: &mut Columns) {
    let widths = || columns.rows.iter().map(|row| row.cells.len()).filter(|&width| width > 1);
    let tail: Vec<_> = (widths().min().unwrap_or(0)..widths().max().unwrap_or(0)).collect();
    if tail.len() > 1 && columns.get(0).content == columns.get(1).content {
        let tags = columns.together(&tail);
        let is_tag = |at| at >= tail[0] || columns.get(at).meets_beyond_chance(&tags);
        let others: Vec<_> = columns.likely.iter().copied().filter(|&at| !is_tag(at)).collect();
        if others.starts_with(&[0, 1]) {
            columns.likely = others;
        }
    }
}

/// The likeliest first, and never none. A survey displaces lesser pairs, and those inside it.
fn ranked(columns: &Columns, chosen: &Chosen) -> Vec<Ends> {
    let mut all = if chosen.may_widen() { lists::surveys(columns) } else { Vec::new() };
    all.retain(|survey| chosen.source.is_none_or(|source| source == survey.source));
    let mut pairs = ends::pairs(columns, chosen.source, chosen.targets.first().copied());
    let yields = |pair: &Ends, survey: &Ends| match pair.heading {
        Heading::Named => survey.pair() == pair.pair(),
        _ => survey.shared > pair.shared || survey.targets.iter().any(|&at| pair.holds(at)),
    };
    pairs.retain(|pair| !all.iter().any(|survey| yields(pair, survey)));
    all.extend(pairs);
    all.sort_by(|a, b| b.rank().partial_cmp(&a.rank()).unwrap_or(Ordering::Equal));
    all
}
