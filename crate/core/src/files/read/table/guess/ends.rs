//! Scores each pair of columns as the two ends of the edges.

use super::profile::{Kind, Profiles, is_year};
use crate::files::read::headings::{is_among, names_a_person, names_a_relation, names_people};
use crate::files::read::name::key;
use crate::files::read::number::is_fraction;
use crate::files::read::table::Table;
use crate::files::read::table::vocabulary::{are_twins, may_bound_a_period, named_pairs};

/// Columns past this many compete only if their heading speaks for them.
const MOST_COLUMNS: usize = 16;
/// A pair must lead by this many points to be the clear winner.
const CLEAR_LEAD: f64 = 1.05;
const MOST_RIVALS: usize = 3;

/// What the two headings say of a pair.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Heading {
    /// As "source" and "target".
    Ends,
    /// As "person1" and "person2".
    Twins,
    /// As "user_id" and "friend_id".
    People,
    Nothing,
}

#[derive(Clone, Debug)]
pub(super) struct Pair {
    pub source: usize,
    pub target: usize,
    pub heading: Heading,
    /// Whether the two share more names than chance explains.
    pub shares_names: bool,
    /// The share of the larger column's names that the other has too.
    pub overlap: f64,
    points: f64,
}

struct Judge<'a> {
    table: &'a Table<'a>,
    profiles: &'a Profiles<'a>,
    named: Vec<(usize, usize)>,
    /// The columns that may hold names, less any row numbers.
    likely: Vec<usize>,
    /// How many of them are headed as people, and not just as ids or names.
    personal_columns: usize,
}

/// The likeliest first, and never none. A column that the user chose is in every pair.
pub(super) fn ranked(
    table: &Table,
    profiles: &Profiles,
    source: Option<usize>,
    target: Option<usize>,
) -> Vec<Pair> {
    let named = table.header.as_ref().map(named_pairs).unwrap_or_default();
    let filled = table.filled_columns();
    let likely: Vec<_> =
        profiles.columns_of_names().filter(|&c| filled.len() <= 2 || !table.is_index(c)).collect();
    let is_headed = |&column: &usize| names_people(table.name(column));
    let mut columns: Vec<_> = likely.iter().copied().take(MOST_COLUMNS).collect();
    columns.extend(likely.iter().copied().skip(MOST_COLUMNS).filter(is_headed).take(MOST_COLUMNS));
    columns.extend(filled.iter().take(3).chain(&source).chain(&target));
    columns.extend(named.iter().take(MOST_COLUMNS).flat_map(|&(source, target)| [source, target]));
    columns.extend([0, 1].into_iter().filter(|_| filled.len() < 2));
    columns.sort_unstable();
    columns.dedup();

    let personal_columns = likely.iter().filter(|&&column| is_personal(table.name(column))).count();
    let judge = Judge { table, profiles, named, likely, personal_columns };
    let mut pairs = Vec::new();
    for (place, &one) in columns.iter().enumerate() {
        for &other in &columns[place + 1..] {
            let is_turned = source == Some(other)
                || target == Some(one)
                || source.or(target).is_none() && judge.named.contains(&(other, one));
            let (from, to) = if is_turned { (other, one) } else { (one, other) };
            if source.is_none_or(|source| source == from)
                && target.is_none_or(|target| target == to)
            {
                pairs.push(judge.score(from, to));
            }
        }
    }
    pairs.sort_by(|a, b| b.points.total_cmp(&a.points));
    pairs
}

/// The pairs that come close to the best one, and would give another graph.
pub(super) fn rivals<'a>(
    table: &'a Table,
    profiles: &'a Profiles,
    pairs: &'a [Pair],
) -> impl Iterator<Item = &'a Pair> {
    let best = &pairs[0];
    let has_evidence = best.shares_names || best.heading != Heading::Nothing;
    // A person's label or team follows from the person, and so says nothing new.
    let follows = move |pair: &Pair| {
        let fixes = |known, other| {
            known == other
                || profiles.determines(known, other)
                    && profiles.get(known).shared_with(profiles.get(other)) == 0
        };
        let (own, other) = (profiles.get(best.source), profiles.get(pair.source));
        // Two columns of words with as much variety may be first names and surnames.
        let is_lesser = best.heading == Heading::Ends
            || pair.source == best.source
            || own.kind != other.kind
            || other.names.len() < own.names.len()
            || !pair.shares_names;
        has_evidence
            && is_lesser
            && fixes(best.source, pair.source)
            && fixes(best.target, pair.target)
    };
    // With only numbers to go by, any pair that overlaps as well is as good.
    let rests_on_numbers = table.header.is_some()
        && best.heading == Heading::Nothing
        && profiles.get(best.source).kind == Kind::Wholes;
    let is_close = move |pair: &&Pair| {
        let is_free = [pair.source, pair.target]
            .iter()
            .all(|&c| !profiles.get(c).is_ruled_out && !table.is_index(c));
        let is_as_good =
            rests_on_numbers && is_free && pair.shares_names && pair.overlap >= best.overlap;
        (is_as_good || best.points - pair.points < CLEAR_LEAD) && table.filled_columns().len() > 2
    };
    pairs[1..].iter().filter(is_close).filter(move |pair| !follows(pair)).take(MOST_RIVALS)
}

fn is_personal(name: &str) -> bool {
    names_a_person(name) || names_a_relation(name)
}

impl Judge<'_> {
    fn score(&self, source: usize, target: usize) -> Pair {
        let (heading, by_heading) = self.by_heading(source, target);
        let (shares_names, by_names) = self.by_names(source, target, heading);
        let alone = self.alone(source, heading) + self.alone(target, heading);
        let points = by_heading + by_names + alone + self.by_place(source, target);
        let (one, other) = (self.profiles.get(source), self.profiles.get(target));
        let overlap =
            one.shared_with(other) as f64 / one.names.len().max(other.names.len()).max(1) as f64;
        Pair { source, target, heading, shares_names, overlap, points }
    }

    fn by_heading(&self, source: usize, target: usize) -> (Heading, f64) {
        let (first, second) = (self.table.name(source), self.table.name(target));
        if let Some(rank) = self.named.iter().position(|&pair| pair == (source, target)) {
            // "From" and "to" may also say when a tie lasted, after two columns that say whose it was.
            let may_be_times = may_bound_a_period(first, second)
                && self.profiles.get(source).kind != Kind::Words
                && self.likely.iter().filter(|&&column| column < source.min(target)).count() >= 2;
            let plainness = if rank == 0 { 1.5 } else { 0.0 };
            return (Heading::Ends, if may_be_times { 4.0 } else { 8.0 + plainness });
        }

        if are_twins(first, second) {
            (Heading::Twins, 5.0)
        } else if is_personal(first) && is_personal(second)
            || names_people(first) && names_a_relation(second)
            || names_a_relation(first) && names_people(second)
        {
            (Heading::People, 2.0)
        } else {
            (Heading::Nothing, 0.0)
        }
    }

    fn by_names(&self, source: usize, target: usize, heading: Heading) -> (bool, f64) {
        let (one, other) = (self.profiles.get(source), self.profiles.get(target));
        if !one.may_hold_names() || !other.may_hold_names() {
            return (false, 0.0);
        }
        let shared = one.shared_with(other) as f64;
        let sizes = [one.names.len().max(1) as f64, other.names.len().max(1) as f64];
        let (of_fewer, of_more) =
            (shared / sizes[0].min(sizes[1]), shared / sizes[0].max(sizes[1]));
        if shared == 0.0 {
            return (false, if one.kind == other.kind { 0.0 } else { -2.0 });
        }
        if self.profiles.are_copies(source, target) {
            return (false, -4.0);
        }
        if one.kind == Kind::Words || other.kind == Kind::Words {
            let strength = (of_fewer / 0.2).min(1.0);
            return (
                of_fewer >= 0.1,
                strength * (2.5 + of_more + 2.0 * self.profiles.variety(source, target)),
            );
        }
        // Small numbers meet by chance: every count is somebody's id.
        let are_years = one.names.iter().chain(&other.names).all(|name| is_year(name));
        let is_vouched_for = heading != Heading::Nothing && of_fewer >= 0.5;
        (of_more >= 0.3 || is_vouched_for, if are_years { 0.0 } else { 3.0 * of_more })
    }

    /// True where a column holds the names of some other, and hardly any more.
    fn others_fit_in(&self, column: usize) -> bool {
        let own = self.profiles.get(column);
        let others = self
            .likely
            .iter()
            .filter(|&&other| other != column)
            .map(|&other| self.profiles.get(other));
        others
            .filter(|other| !other.is_ruled_out)
            .any(|other| 3 * own.shared_with(other) >= 2 * own.names.len())
    }

    /// What speaks against a column, whatever its partner.
    fn alone(&self, column: usize, heading: Heading) -> f64 {
        let (table, profile) = (self.table, self.profiles.get(column));
        let name = table.name(column);
        let numbers_rows = column == 0
            && self.likely.len() > 2
            && (key(name) == "id"
                && profile.is_unique
                && (self.personal_columns > 1
                    || heading == Heading::Nothing && !self.others_fit_in(column))
                || table.counts_rows(0) && table.sample().len() >= 8 && table.header.is_none());
        match () {
            _ if heading == Heading::Ends
                && !profile.may_hold_names()
                && !is_among(&key(name), "start end from to") =>
            {
                -2.0
            }
            _ if !profile.may_hold_names() || !self.likely.contains(&column) => -6.0,
            _ if profile.is_ruled_out && heading == Heading::Nothing => -4.0,
            _ if numbers_rows => -3.0,
            _ => 0.0,
        }
    }

    /// True of times that share no number with the next two columns, while those share many.
    fn stands_before_the_ends(&self, column: usize) -> bool {
        let [own, one, other] = [0, 1, 2].map(|offset| self.profiles.get(column + offset));
        own.names.len() > 2
            && own.shared_with(one) + own.shared_with(other) == 0
            && one.shared_with(other) >= 2.max(one.names.len().max(other.names.len()).div_ceil(2))
    }

    /// With no header, custom is all that speaks for bare numbers.
    fn by_place(&self, source: usize, target: usize) -> f64 {
        let comes_first = self.likely.starts_with(&[source.min(target), source.max(target)]);
        let are_numbers =
            [source, target].iter().all(|&c| self.profiles.get(c).kind == Kind::Wholes);
        match (self.table.header.is_some(), comes_first) {
            (true, true) => 1.0,
            (true, false) => 0.0,
            (false, true) if are_numbers && self.stands_before_the_ends(source.min(target)) => 0.0,
            (false, true) if are_numbers => 4.5,
            (false, true) => 2.0,
            (false, false)
                if target == source + 1
                    && self.table.column(target + 1).any(is_fraction)
                    && self.table.counts_rows(0)
                    && self.table.sample().len() >= 8 =>
            {
                4.5
            }
            (false, false) => 0.0,
        }
    }
}
