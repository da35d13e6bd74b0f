//! Among several sheets or files, finds the one of edges and those of people.

use super::name::{is_among, words};
use super::offers::from_sheet;
use super::one_part::{Opened, open_part};
use super::options::{Limits, Options, sheet_named};
use super::packed::{Part, parts_of};
use super::people;
use super::reading::{Certainty, FileKind, Reading, Understanding};
use super::wording::{listed, quoted};
use crate::model::error::{Error, Result, require};

const ASIDES: &str =
    "group groups metrics misc notes readme instructions about help legend codebook";
const EDGES: &str =
    "edges edge edgelist connections links ties arcs relationships relations kanten";
const PEOPLE: &str =
    "nodes node nodelist vertices elements people persons actors attributes knoten";

/// What a part's name suggests, the least like edges first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Hint {
    Aside,
    People,
    Nothing,
    Edges,
    /// "Edges" and no more, as against "Edges (old)".
    JustEdges,
}

impl Hint {
    fn of(name: &str) -> Self {
        let name = name.rsplit('/').next().unwrap_or_default();
        let is_one_word = words(name.split('.').next().unwrap_or_default()).len() == 1;
        let words = words(name);
        let has = |list| words.iter().any(|word| is_among(word, list));
        match () {
            _ if has(ASIDES) => Self::Aside,
            _ if has(EDGES) && is_one_word => Self::JustEdges,
            _ if has(EDGES) => Self::Edges,
            _ if has(PEOPLE) => Self::People,
            _ => Self::Nothing,
        }
    }
}

/// What a part is, as far as it shows on its own.
#[derive(Clone, Copy)]
struct Standing {
    hint: Hint,
    kind: FileKind,
    certainty: Certainty,
}

impl Standing {
    fn of(part: &Part, options: &Options) -> Self {
        let Options { limits, encoding, .. } = options.clone();
        let plain = Options { limits, encoding, accepts_doubt: true, ..Options::default() };
        let mut understood = Understanding::default();
        let (name, title) = Default::default();
        let borrowed = Part { name, title, bytes: (&*part.bytes).into(), ..*part };
        // A fault further down does not make it any less the table of edges.
        let _ = open_part(borrowed, &plain, &mut understood, false);
        // Nor do misgivings about some cells, if the headings name the ends. Lone cells are notes.
        let filled = |row: &Vec<String>| row.iter().filter(|cell| !cell.is_empty()).count();
        let is_prose = understood.rows.iter().all(|row| filled(row) < 2);
        let certainty = match understood.certainty {
            _ if understood.names_its_ends => Certainty::Stated,
            certainty if is_prose && certainty != Certainty::Stated => Certainty::Unread,
            certainty => certainty,
        };
        Self { hint: Hint::of(&part.name), kind: understood.kind, certainty }
    }

    fn may_hold_edges(self) -> bool {
        self.kind == FileKind::Graph && self.certainty > Certainty::Unread
    }

    /// A part that stands higher holds the edges beyond doubt.
    fn tier(self) -> (bool, bool, bool, Hint, bool) {
        let is_stated = self.certainty == Certainty::Stated;
        (
            self.may_hold_edges() && self.hint == Hint::JustEdges,
            self.may_hold_edges() || self.hint >= Hint::Edges,
            is_stated && self.hint >= Hint::People,
            self.hint,
            is_stated,
        )
    }
}

/// Says where a fault lies.
fn within(name: &str) -> impl Fn(Error) -> Error {
    move |error| match error {
        _ if name.is_empty() => error,
        Error::Line { line, cause } => {
            Error::Line { line, cause: format!("in {}, {cause}", quoted(name)) }
        }
        Error::Invalid(cause) => Error::Invalid(format!("in {}, {cause}", quoted(name))),
        _ => error,
    }
}

pub(super) fn open(
    mut parts: Vec<Part>,
    options: &Options,
    understood: &mut Understanding,
) -> Result<Opened> {
    require(!parts.is_empty(), || "no file was given".into())?;
    understood.sheets =
        parts.iter().map(|part| part.name.clone()).filter(|name| !name.is_empty()).collect();
    let wanted = options.sheet.as_ref().filter(|_| !understood.sheets.is_empty());
    let wanted = wanted.map(|name| sheet_named(name, &understood.sheets)).transpose()?;
    if parts.len() == 1 {
        understood.sheet = understood.sheets.first().cloned();
        return open_part(parts.remove(0), options, understood, true);
    }
    let mut standings: Vec<_> = parts.iter().map(|part| Standing::of(part, options)).collect();
    let rank = |&place: &usize| (standings[place].tier(), standings[place].certainty);
    let likeliest = (0..parts.len()).rev().max_by_key(rank);
    let place = wanted.or(likeliest).unwrap_or(0);
    let (edges, standing) = (parts.remove(place), standings.remove(place));
    let name = edges.name.clone();
    understood.sheet = Some(name.clone());
    let (mut reading, scenario) =
        open_part(edges, options, understood, true).map_err(within(&name))?;
    reading.notices.insert(0, format!("The edges were read from {}.", quoted(&name)));

    let mut unused = Vec::new();
    for (part, other) in parts.iter().zip(standings) {
        let is_joined;
        (reading, is_joined) = join_if_people(reading, part, other, options)?;
        unused.extend((!is_joined).then_some((&part.name, other)));
    }
    let is_rival = |other: &Standing| {
        wanted.is_none() && other.may_hold_edges() && other.tier() >= standing.tier()
    };
    let rivals = unused.iter().filter(|(_, other)| is_rival(other)).map(|(name, _)| *name);
    let alternatives: Vec<_> =
        std::iter::once(&name).chain(rivals).map(|name| from_sheet(name, options)).collect();
    if alternatives.len() > 1 {
        let doubt = understood.undecided("which table holds the edges", alternatives, options)?;
        reading.doubts.insert(0, doubt);
    } else if !unused.is_empty() {
        let names = listed(unused.iter().map(|(name, _)| quoted(name)), "and");
        reading.notices.push(format!("Did not use {names}."));
    }
    reading.understood = understood.clone();
    Ok((reading, scenario))
}

/// A part that plainly lists people must fit. Any other is tried, and must fit well.
fn join_if_people(
    mut reading: Reading,
    part: &Part,
    standing: Standing,
    options: &Options,
) -> Result<(Reading, bool)> {
    if standing.hint == Hint::Aside && part.is_sheet || standing.certainty == Certainty::Stated {
        return Ok((reading, false));
    }
    let is_plain = standing.hint == Hint::People || standing.kind != FileKind::Graph;
    let is_owed = standing.hint == Hint::People || !part.is_sheet && is_plain;
    let joined = match people::join(part, &reading, options.limits) {
        Ok(joined) if is_plain || joined.is_convincing => joined,
        Err(error @ (Error::Line { .. } | Error::TooLarge(_))) if is_plain => {
            return Err(within(&part.name)(error));
        }
        Err(error) if is_owed && !part.is_sheet => return Err(within(&part.name)(error)),
        _ => return Ok((reading, false)),
    };
    reading.notices.push(format!("The people were read from {}.", quoted(&part.name)));
    Ok((joined.added_to(reading), true))
}

/// The part that is likeliest to list people or targets.
pub(super) fn about_people(bytes: &[u8], limits: Limits) -> Result<Part<'_>> {
    let mut parts = parts_of(bytes.into(), limits)?;
    let fit = |part: &Part| {
        let Standing { hint, kind, .. } = Standing::of(part, &Options::default());
        (hint == Hint::People, kind != FileKind::Graph, hint == Hint::Nothing)
    };
    let place = match parts.len() {
        1 => 0,
        count => (0..count).rev().max_by_key(|&place| fit(&parts[place])).unwrap_or(0),
    };
    Ok(parts.swap_remove(place))
}
