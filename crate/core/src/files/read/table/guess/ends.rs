//! Ranks the columns that may be the ends of the ties.

use super::columns::{Column, Columns, Content};
use crate::files::read::headings::{names_a_person, names_a_relation, names_people};
use crate::files::read::number::{is_fraction, is_most};
use crate::files::read::table::vocabulary::{are_twins, may_bound_a_period, named_pairs};
use foldhash::{HashMap, HashSet};

/// Columns past this many compete only if their heading speaks for them.
pub const MOST_COLUMNS: usize = 16;
/// Columns of close numbers must share this much of their values to be ids of the same people.
const LEAST_SHARED_NUMBERS: f64 = 0.5;
/// An overlap of at least this part of another is as good.
const NEARLY: f64 = 0.8;
/// Fewer rows than this may count 1, 2, 3 or stand in order by chance.
pub const FEWEST_FOR_A_PATTERN: usize = 8;

/// What the headings say, the weakest first: "age" and "city"; nothing; "id" and "friend"; "user"
/// and "friend"; "person1" and "person2"; "source" and "target".
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Heading {
    Against,
    Nothing,
    Hint,
    People,
    Twins,
    Named,
}

/// Whether the ends draw on one set of names. `Possible` is what chance could explain.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Sharing {
    No,
    Possible,
    Clear,
}

pub struct Ends {
    pub source: usize,
    pub targets: Vec<usize>,
    pub heading: Heading,
    pub sharing: Sharing,
    /// How many names both ends hold, and what part of the larger end that is.
    pub shared: usize,
    overlap: f64,
    /// Whether they are the first two columns with names of one kind, as is the custom.
    is_first: bool,
    /// Whether that is so in a table with no header, where custom counts as a heading would.
    is_customary: bool,
    /// How many of two things speak for them: their values, and their headings or custom. Values
    /// that are clear count for both. `None` if these columns cannot be ends.
    support: Option<u8>,
}

impl Ends {
    pub fn of(columns: &Columns, source: usize, targets: Vec<usize>, heading: Heading) -> Self {
        let (near, target, likely) = (columns.get(source), targets[0], &columns.likely);
        let several = (targets.len() > 1).then(|| columns.together(&targets));
        let far: &Column = several.as_ref().unwrap_or(columns.get(target));
        let is_bare = columns.table.header.is_none();
        let is_like = |a: usize, b| a < b && columns.get(a).content == columns.get(b).content;
        let before = |&b: &usize| likely.iter().rfind(|&&a| is_like(a, b)).map(|&a| [a, b]);
        let is_first = likely.iter().take(MOST_COLUMNS).find_map(before) == Some([source, target]);
        let is_customary = is_bare && is_first;
        let is_vouched_for = heading >= Heading::Hint || is_customary;
        let is_adjacent = !is_bare || before(&target) == Some([source, target]);
        let is_copy = likely.len() > 2 && columns.are_copies(source, target);
        let can_be = likely.contains(&source) && far.may_hold_names() && !is_copy;
        let are_words = [near.content, far.content] == [Content::Words; 2];
        // The end of one period is often the start of the next, and prices are round numbers.
        let is_ordered = near.filled >= FEWEST_FOR_A_PATTERN && columns.rise([source, target]);
        let (shares, is_against) = (near.overlap(far), heading == Heading::Against);
        let is_close = shares[usize::from(!is_vouched_for)] >= LEAST_SHARED_NUMBERS;
        let sharing = match can_be && near.meets_beyond_chance(far) {
            true if are_words || !is_against && !is_ordered => Sharing::Clear,
            true => Sharing::Possible,
            false if can_be && is_close && is_adjacent && !is_against => Sharing::Possible,
            false => Sharing::No,
        };
        let is_expected = near.content == far.content && (heading >= Heading::Hint || are_words);
        let support = can_be.then_some(match sharing {
            Sharing::Clear => 2,
            Sharing::Possible => 1 + u8::from(is_vouched_for),
            Sharing::No => u8::from(is_expected && !is_against && (is_customary || !is_bare)),
        });
        let (shared, overlap) = (near.shared(far), shares[1]);
        Self { source, targets, heading, sharing, shared, overlap, is_first, is_customary, support }
    }

    /// Ends that the file names stand first. Among the rest, headings only break ties.
    fn standing(&self) -> (bool, Option<u8>, Heading) {
        (self.heading == Heading::Named, self.support, self.heading)
    }

    /// Of groups that clearly share names, the people are the one with the most.
    pub fn rank(&self) -> impl PartialOrd + use<> {
        let people = if self.sharing == Sharing::Clear { self.shared } else { 0 };
        let overlap = if self.sharing == Sharing::No { 0.0 } else { self.overlap };
        (self.standing(), people, self.is_customary, overlap, self.is_first)
    }

    pub fn pair(&self) -> [usize; 2] {
        [self.source, self.targets[0]]
    }

    pub fn holds(&self, column: usize) -> bool {
        self.source == column || self.targets.contains(&column)
    }

    fn people(&self, columns: &Columns) -> usize {
        columns.together(&self.pair()).names.len()
    }

    fn is_apart_from(&self, other: &Self) -> bool {
        other.pair().iter().all(|&at| !self.holds(at))
    }

    /// True where each of these cells follows from the other's, as a team follows from a person.
    fn follows_from(&self, other: &Self, columns: &Columns) -> bool {
        let mut seen = HashMap::default();
        let links = other.pair().into_iter().zip(self.pair()).filter(|(a, b)| a != b);
        let mut cells = links.flat_map(|(known, fixed)| columns.side_by_side([known, fixed]));
        let are_people = other.sharing > Sharing::No || other.heading >= Heading::People;
        (are_people || other.shared > self.shared)
            && cells.all(|[known, fixed]| *seen.entry(known).or_insert(fixed) == fixed)
    }

    /// True where these are facts about the other's people, such as their teams.
    pub fn describes(&self, other: &Self, columns: &Columns) -> bool {
        let may_yield = self.heading < Heading::Named && self.heading <= other.heading;
        let follows = may_yield && self.is_apart_from(other) && self.follows_from(other, columns);
        follows && self.people(columns) < other.people(columns)
    }

    /// True where these would merge the rows into far fewer people and ties than the other.
    pub fn is_coarser_than(&self, other: &Self, columns: &Columns) -> bool {
        let ties = |ends: &Self| columns.side_by_side(ends.pair()).collect::<HashSet<_>>().len();
        let may_yield = self.heading <= Heading::Nothing && self.heading <= other.heading;
        let has_more = other.sharing > Sharing::No && other.shared > self.shared;
        // The layers of a multiplex network stand before its ends and its weights.
        let is_wide = columns.likely.len() > 3 && other.shared >= FEWEST_FOR_A_PATTERN;
        let is_next = self.is_customary && other.source == self.targets[0];
        let is_layer = is_wide && is_next && 2.0 * self.overlap < other.overlap;
        // In the first rows of a large network, ids may not meet at all, while its few tags do.
        let [near, far] = other.pair().map(|at| columns.get(at));
        let has_ids = other.is_customary
            && near.spans_as(far)
            && other.people(columns) > 2 * self.people(columns);
        may_yield && (has_ids || has_more && (is_layer || !is_most(ties(self), ties(other))))
    }

    /// True of other ends that only a heading could rule out: the first two columns, if they may
    /// hold names of one kind, or the two after a clock, as in `t i j`.
    pub fn leaves_open(&self, other: &Self, columns: &Columns) -> bool {
        let [near, far] = other.pair().map(|at| columns.get(at));
        let may_meet = other.is_customary && (other.shared > 0 || near.content == Content::Words);
        let is_usual = other.is_first && other.pair() == [0, 1] && (may_meet || near.spans_as(far));
        let times = || columns.table.column(self.source).map(|cell| cell.parse::<u64>().ok());
        let is_clock =
            self.is_customary && times().all(|time| time.is_some()) && times().is_sorted();
        let fits_better =
            other.overlap > self.overlap.max(NEARLY) && other.shared >= FEWEST_FOR_A_PATTERN;
        self.heading <= other.heading
            && (is_usual || is_clock && fits_better && other.source == self.targets[0])
    }

    /// True of other ends that fit as well as these, and would give another graph.
    pub fn is_rivalled_by(&self, other: &Self, columns: &Columns) -> bool {
        let [near, far] = other.pair().map(|at| columns.get(at));
        let is_flag = self.is_first && far.content == Content::Wholes && far.names.len() <= 2;
        let fits_as_well = match self.support {
            _ if self.is_customary || is_flag || self.heading == Heading::Named => false,
            Some(2) => self.is_apart_from(other) && is_most(other.shared, self.shared),
            Some(_) if self.sharing == Sharing::No => !self.is_first || near.content == far.content,
            Some(_) if other.sharing == Sharing::No => other.is_first,
            Some(_) => other.overlap >= self.overlap * if self.is_first { 1.0 } else { NEARLY },
            None => false,
        };
        self.standing() == other.standing() && fits_as_well && !other.follows_from(self, columns)
    }
}

fn heading_of(columns: &Columns, ends: [usize; 2], is_named: bool) -> Heading {
    let [first, second] = ends.map(|at| columns.table.name(at));
    let is_personal = |name| names_a_person(name) || names_a_relation(name);
    // "From" and "to" may also say when a tie lasted, after two columns that say whose it was.
    let earlier = columns.likely.iter().filter(|&&at| at < ends[0] && !columns.get(at).is_fact);
    let earlier: Vec<_> = earlier.take(2).map(|&at| columns.get(at)).collect();
    let is_late = matches!(earlier[..], [a, b] if a.shared(b) > 0) && columns.rise(ends);
    let content = columns.get(ends[0]).content;
    let are_times = content == Content::Other || content == Content::Wholes && is_late;
    match () {
        _ if is_named && may_bound_a_period(first, second) && are_times => Heading::Against,
        _ if is_named => Heading::Named,
        _ if are_twins(first, second) => Heading::Twins,
        _ if ends.iter().any(|&at| columns.get(at).is_fact) => Heading::Against,
        _ if is_personal(first) && is_personal(second) => Heading::People,
        _ if !names_people(first) || !names_people(second) => Heading::Nothing,
        _ if names_a_relation(first) || names_a_relation(second) => Heading::Hint,
        _ => Heading::Nothing,
    }
}

/// True of a first column that only numbers the rows, since the next two fit each other better.
pub fn starts_with_row_numbers(columns: &Columns) -> bool {
    let [own, one, other] = [0, 1, 2].map(|at| columns.get(at));
    let is_counted = columns.table.counts_rows(0) && own.filled >= FEWEST_FOR_A_PATTERN;
    let fit_better = one.overlap(other)[1] > own.overlap(one)[1];
    is_counted && other.may_hold_names() && (fit_better || columns.table.column(3).any(is_fraction))
}

/// Every pair of columns that may be the ends. A column that the user chose is in each.
pub fn pairs(columns: &Columns, source: Option<usize>, target: Option<usize>) -> Vec<Ends> {
    let (table, likely) = (columns.table, columns.likely.iter());
    let mut named = table.header.as_ref().map(named_pairs).unwrap_or_default();
    named.truncate(MOST_COLUMNS);
    let headed = likely.clone().filter(|&&at| names_people(table.name(at))).take(MOST_COLUMNS);
    let mut all: Vec<_> = table.filled_columns().into_iter().chain([0, 1]).take(3).collect();
    all.extend(likely.take(MOST_COLUMNS).chain(headed).chain(&source).chain(&target));
    all.sort_unstable();
    all.dedup();
    let unnamed = all.iter().flat_map(|&a| all.iter().map(move |&b| (a, b)));
    let is_new = |&(a, b): &_| a < b && !named.contains(&(a, b)) && !named.contains(&(b, a));
    let ends = |(a, b)| {
        let (a, b) = if source == Some(b) || target == Some(a) { (b, a) } else { (a, b) };
        let fits = source.is_none_or(|at| at == a) && target.is_none_or(|at| at == b);
        let heading = || heading_of(columns, [a, b], named.contains(&(a, b)));
        fits.then(|| Ends::of(columns, a, vec![b], heading()))
    };
    named.iter().copied().chain(unnamed.filter(is_new)).filter_map(ends).collect()
}
