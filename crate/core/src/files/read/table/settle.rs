//! Settles a table's mapping from the user's choices and the guess, and tells what is in doubt.

use super::first_rows::Table;
use super::guess::columns::{Column, Columns, Content};
use super::guess::propose::{Guess, MOST_RIVALS};
use super::guess::square::Frame;
use super::guess::{beside, cells, header};
use super::mapping::{Chosen, Known, Mapping};
use crate::files::read::doubt::{Alternative, Topic};
use crate::files::read::number::{is_most, is_number};
use crate::files::read::options::{Layout, Options};
use crate::files::read::reading::{Certainty, FileKind};
use crate::files::read::wording::{listed, quoted};
use crate::files::read::{draft::Draft, headings::Flow, name::shape};
use crate::model::error::{Error, Result, require};
use std::collections::HashSet;

const NO_MATRIX: &str = "this is no adjacency matrix, which is square and has the same people down its \
    side as along its top. If it is a matrix of people and events, or is cut short, make a list of its edges";
const NO_TIES: &str = "this looks like a table of nodes, with a row for each person. Open it together \
    with its edges. If it does list edges, choose its source and target columns";
const ON_ITS_SIDE: &str = "this looks like a row of sources above a row of targets: transpose it, so \
    that each edge has a row";

/// Leaves the table at its first edge, or at its count line.
pub(super) fn header(table: &mut Table, chosen: Option<bool>, draft: &mut Draft) {
    let (notices, is_placed) = (&mut draft.notices, draft.options.header_row.is_some());
    let (titles, is_named) =
        if is_placed { (0, true) } else { header::titles(table, chosen != Some(false)) };
    table.skip_titles(titles, notices);
    let Some((first, rest)) = table.evidence().split_first() else { return };
    if !is_named && !chosen.unwrap_or_else(|| header::heads(first, rest)) {
        return;
    }
    notices.extend((!is_named && chosen.is_none()).then(|| first.header_notice()));
    table.take_header(notices);
    while let Some(row) = table.sample().first().filter(|row| !table.repeats_header(row))
        && !table.is_own_export()
        && header::starts_with_second_header(table.sample())
    {
        let names = quoted(&row.texts().collect::<Vec<_>>().join(", "));
        notices.push(format!("Line {}, {names}, was skipped as a second header.", row.line));
        table.skipped += 1;
    }
}

/// The mapping of a matrix, with the table left at its first row. `None` for any other table.
pub fn matrix(table: &mut Table, known: Known, draft: &mut Draft) -> Result<Option<Mapping>> {
    let (is_said, has_header) = (known.layout == Some(Layout::Matrix), known.header);
    let mut frames = Frame::all(table);
    frames.retain(|frame| has_header.is_none_or(|wanted| wanted == frame.header.is_some()));
    frames.retain(|frame| frame.titles == 0 || draft.options.header_row.is_none());
    let Some(Frame { titles, header, shift, side, columns, strangers, .. }) =
        Frame::best(&frames, is_said)
    else {
        require(!is_said && !frames.iter().any(Frame::joins_two_kinds), || NO_MATRIX.into())?;
        return Ok(None);
    };
    let has_header = header.is_some();
    table.skip_titles(titles, &mut draft.notices);
    if has_header {
        table.take_header_shifted(shift);
    }
    let mapping =
        Mapping { layout: Layout::Matrix, ..Mapping::of(side.unwrap_or(columns[0]), columns) };
    draft.understood.certainty = if is_said { Certainty::Stated } else { Certainty::Guessed };
    draft.tell(
        "The table was read as a matrix, with an arc from each row to the columns that it marks.",
    );
    if !strangers.is_empty() {
        let mut without = mapping.clone();
        without.targets.retain(|at| !strangers.contains(at));
        let titles = listed(strangers.iter().map(|&at| table.title(at)), "or");
        let message = format!(
            "No row of the matrix is headed {titles}. Such a column was read as one more person, \
             though it may be a fact about the others."
        );
        let description = "without such columns".into();
        let way = Alternative { description, ..without.as_alternative(table, draft.options) };
        draft.doubt(Topic::Columns, message, vec![way]);
    }
    Ok(Some(mapping))
}

/// The mapping of edges, or of lists of names.
pub(super) fn mapping(table: &Table, layout: Option<Layout>, draft: &mut Draft) -> Result<Mapping> {
    let (chosen, mut columns) = (Chosen::of(draft, layout)?, Columns::of(table));
    let mut guess = Guess::of(&mut columns, &chosen)?;
    chosen.impose_on(&mut guess.mapping, table);
    guess.mapping.record(draft);
    let offered = |mapping: &Mapping| offer(mapping, &columns, draft.options);
    let all =
        [&guess.mapping].into_iter().chain(&guess.rivals).filter(|_| !guess.rivals.is_empty());
    let offers: Vec<_> = all.map(offered).collect();
    if !chosen.has_ends() && layout.is_none() && !table.is_own_export() {
        require(!lies_on_its_side(&columns), || ON_ITS_SIDE.into())?;
        draft.understood.kind = guess.kind;
        if guess.kind != FileKind::Graph {
            let (source, own) = (guess.mapping.source, columns.get(guess.mapping.source));
            let draws_on = |column: &Column| is_most(column.shared(own), column.names.len());
            let ties = (0..table.width()).filter(|&at| at != source && draws_on(columns.get(at)));
            let ties = ties.take(MOST_RIVALS).map(|at| offered(&Mapping::of(source, vec![at])));
            draft.understood.alternatives = if offers.is_empty() { ties.collect() } else { offers };
            return Err(Error::Invalid(NO_TIES.into()));
        }
    }
    (draft.understood.certainty, draft.understood.names_its_ends) =
        (guess.certainty, guess.is_named);
    draft.hints.has_like_ends = guess.are_twins;
    if !offers.is_empty() {
        doubt_the_rest(&guess, offers, table, draft)?;
    }
    let mut mapping = guess.mapping;
    if guess.certainty == Certainty::Guessed || mapping.layout == Layout::Lists {
        draft.tell(format!("Edges were read {}.", mapping.in_words(table)));
    }
    mapping.mark = draft.options.mark;
    if !table.is_own_export() {
        read_cells(&mut mapping, &columns, &chosen, draft);
    }
    mapping.source_is_optional = Flow::of(table.name(mapping.source)) == Some(Flow::Upstream);
    if let Some(is_against) = against_the_flow(&mapping, table).filter(|_| !chosen.has_ends()) {
        (mapping.reversed, draft.hints.knows_the_flow) = (is_against, true);
        let mut ends = [mapping.source, mapping.targets[0]].map(|at| table.title(at));
        ends.rotate_left(usize::from(is_against));
        let [from, to] = ends;
        draft.tell(format!("Word travels from {from} to {to}, so the arcs were read that way."));
    }
    doubt_groups(&mapping, &columns, draft);
    beside::find(&mut mapping, &columns);
    mapping.add_chosen_values(draft)?;
    Ok(mapping)
}

/// The choices that give this mapping, with what would be guessed of its cells and its direction.
fn offer(mapping: &Mapping, columns: &Columns, given: &Options) -> Alternative {
    let mut mapping = mapping.clone();
    cells::read_closely(&mut mapping, columns, given);
    mapping.reversed = against_the_flow(&mapping, columns.table) == Some(true);
    mapping.as_alternative(columns.table, given)
}

/// `offers` are for the guess and then for its rivals.
fn doubt_the_rest(
    guess: &Guess,
    offers: Vec<Alternative>,
    table: &Table,
    draft: &mut Draft,
) -> Result<()> {
    if guess.certainty == Certainty::Doubtful {
        let question = "which columns hold the ends of the edges";
        draft.doubts.push(draft.understood.undecided(question, offers, draft.options)?);
        return Ok(());
    }
    let unused =
        guess.rivals.iter().flat_map(Mapping::ends).filter(|&at| !guess.mapping.holds_people(at));
    let titles = listed(unused.map(|at| table.title(at)), "and");
    let message = format!("The people in {titles} were not used, so any ties to them are missing.");
    draft.doubt(Topic::Columns, message, offers[1..].into());
    Ok(())
}

/// In a survey each person heads one row, unless the numbers start again in each class or team.
fn doubt_groups(mapping: &Mapping, columns: &Columns, draft: &mut Draft) {
    let (table, own, rows) = (columns.table, columns.get(mapping.source), columns.rows.len());
    let may_restart =
        mapping.layout == Layout::Lists && own.content == Content::Wholes && !own.is_unique;
    let tells_apart = |&at: &usize| {
        let pairs = || columns.side_by_side([at, mapping.source]).collect::<HashSet<_>>().len();
        let is_group = !mapping.holds_people(at) && 2 * columns.get(at).names.len() <= rows;
        is_group && pairs() >= rows.min(2 * own.names.len())
    };
    let is_open = may_restart && table.header.is_some() && draft.options.kinds.is_empty();
    let Some(at) = (0..table.width()).filter(|_| is_open).find(tells_apart) else { return };
    let (title, first) = (table.title(at), columns.rows[0].cell(at));
    let message = format!(
        "The same numbers head a row for each {title}. If they start again in each, different people were merged."
    );
    draft.ask(Topic::Names, message, &format!("for {} alone", quoted(first)), |options| {
        (options.kind_column, options.kinds) = (Some((at + 1).to_string()), vec![first.into()]);
    });
}

/// Reads the cells closely as far as the user leaves that open, and tells what was done.
fn read_cells(mapping: &mut Mapping, columns: &Columns, chosen: &Chosen, draft: &mut Draft) {
    let (options, table) = (draft.options, columns.table);
    if let Some(cell) = cells::read_closely(mapping, columns, options) {
        draft.tell(format!("A cell such as {} was read as a list of names.", quoted(cell)));
        draft.understood.lower_certainty(Certainty::Guessed);
    }
    let is_edges = mapping.layout == Layout::Edges;
    let has_both_ends = chosen.source.is_some() && !chosen.targets.is_empty();
    let is_literal = is_edges && (has_both_ends || chosen.layout.is_some());
    mapping.drops_at_signs &= !is_literal;
    if mapping.and_parts_names {
        draft.tell("The word \"and\" in a cell was read as parting names.");
    }
    if mapping.drops_at_signs {
        draft.tell("A name with @ before it was read as the same name without.");
    }
    let words = std::mem::replace(&mut mapping.nobody, options.nobody.clone().unwrap_or_default());
    if words.is_empty() || options.nobody.is_some() {
        return;
    }
    // "NA" among "US" and "ZA" is one more country.
    let is_like_the_names = |word: &String| {
        let is_alike = |name: &&str| name.len() == word.len() && shape(name) == shape(word);
        let alike = table.column(mapping.source).filter(is_alike);
        word.chars().all(char::is_uppercase) && is_most(alike.count(), table.sample().len())
    };
    let told = listed(words.iter().map(|word| quoted(word)), "and");
    if is_literal || is_edges && (table.header.is_none() || words.iter().all(is_like_the_names)) {
        return;
    }
    if is_edges && words.iter().any(|word| word.chars().all(char::is_alphabetic)) {
        let stake = "If that is somebody's name, their ties are missing.";
        let (message, way) =
            (format!("Read {told} as nobody. {stake}"), "with every cell as a name");
        draft.ask(Topic::Names, message, way, |other| other.nobody = Some(Vec::new()));
    } else {
        draft.tell(format!("Read {told} as nobody."));
    }
    mapping.nobody = words;
}

/// Word travels from the followed to the follower, and from a post to the answer.
fn against_the_flow(mapping: &Mapping, table: &Table) -> Option<bool> {
    match [mapping.source, mapping.targets[0]].map(|at| Flow::of(table.name(at))) {
        _ if mapping.author.is_some() => Some(true),
        [first, second] if first == second => None,
        [Some(flow), _] => Some(flow == Flow::Downstream),
        [None, flow] => Some(flow == Some(Flow::Upstream)),
    }
}

/// True of a row of sources above a row of targets, as in PyTorch Geometric's `edge_index`.
fn lies_on_its_side(columns: &Columns) -> bool {
    const WIDEST_EDGE: usize = 4;
    let [first, second] = columns.rows[..] else { return false };
    let is_wide = first.cells.len() == second.cells.len() && first.cells.len() > WIDEST_EDGE;
    let are_numbers = [first, second].iter().all(|row| row.texts().skip(1).all(is_number));
    is_wide && are_numbers && columns.table.header.is_none() && first.has_repeat()
}
