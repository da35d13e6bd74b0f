//! Reads a table as a graph: its cells, a mapping for them, and then its edges.

use super::count_line::{Counts, Found};
use super::first_rows::Table;
use super::mapping::{Chosen, Known, Mapping};
use super::rows::Row;
use super::vocabulary::is_header;
use super::{comments, edges, guess, matrix, settle, tidy};
use crate::files::read::doubt::Alternative;
use crate::files::read::options::{ColumnChoice, Layout, Options};
use crate::files::read::reading::{Certainty, PREVIEW_ROWS};
use crate::files::read::wording::{cell_called, shortened};
use crate::files::read::{draft::Draft, name::is_total};
use crate::model::error::{Result, require};
use std::borrow::Cow;

pub fn read_graph(text: &str, known: Known, draft: &mut Draft) -> Result<()> {
    let options = draft.options;
    let start = options.matrix_start.as_deref().map(cell_called).transpose()?;
    let text = &*without_preamble(text, [options.header_row, start.map(|(line, _)| line)])?;
    let opened = Table::open(text, known.separator.or(options.separator), is_header)?;
    let tidied = tidy::rewrite(&opened).filter(|_| options.separator.is_none());
    let mut table = match &tidied {
        Some(tidied) => {
            draft.tell(tidied.notice);
            Table::open(&tidied.text, tidied.separator, is_header)?
        }
        None => opened,
    };
    let is_as_written = known.separator.is_none() && tidied.is_none();
    draft.understood.separator = is_as_written.then_some(table.dialect.separator as char);
    draft.understood.stated_directed = comments::stated_direction(&table)?;
    let layout =
        options.layout.or(known.layout).or(tidied.as_ref().and_then(|tidied| tidied.layout));

    let header = options.header_row.map(|_| true).or(options.header).or(known.header);
    describe(&table, draft);
    draft.hints.captions.extend(table.comments.iter().map(|comment| comment.to_string()));
    if let Some(mapping) = as_matrix(&mut table, Known { layout, header, ..known }, draft)? {
        describe(&table, draft);
        mapping.record(draft);
        return matrix::read(&table, &mapping, draft);
    }
    settle::header(&mut table, header, draft);
    let is_forced = options.count_line == Some(true);
    let may_count = table.header.is_none() && layout != Some(Layout::Lists);
    let counts = match options.count_line {
        Some(true) => Some(Counts::required(&table)?),
        None if may_count => Counts::suspected(&table),
        _ => None,
    };
    if let Some((counts, first)) = counts.zip(table.sample().first()) {
        // Only the whole file can tell, and a suspect is nearly always guilty: read on without it.
        let (line, understood) = (first.line, draft.understood.clone());
        let (notices, doubts) = (draft.notices.len(), draft.doubts.len());
        table.skipped += 1;
        draft.understood.count_line = true;
        let found = read_body(&mut table, layout, draft)?;
        if is_forced || draft.understood.layout == Layout::Edges && counts.fit(found) {
            draft.tell(counts.notice(line, found));
            return Ok(());
        }
        table.skipped -= 1;
        *draft.understood = understood;
        draft.notices.truncate(notices);
        draft.doubts.truncate(doubts);
        draft.restart();
    }
    read_body(&mut table, layout, draft).map(drop)
}

/// Other places where the table may start.
pub fn other_starts(text: &str, known: Known, options: &Options) -> Vec<Alternative> {
    let table = Table::open(text, known.separator.or(options.separator), is_header);
    table.map_or(Vec::new(), |table| guess::start::offers(&table, options))
}

/// Empties the lines above the `first` of the body, but for the `header`. Lines keep their numbers.
fn without_preamble(text: &str, [header, first]: [Option<usize>; 2]) -> Result<Cow<'_, str>> {
    let Some(first) = first.or(header) else { return Ok(text.into()) };
    let header = header.unwrap_or(first - 1);
    let is_there = first > 0 && header <= first && text.lines().nth(first - 1).is_some();
    require(is_there, || format!("no table starts on line {first}, under line {header}"))?;
    let kept = |(line, number)| if number < first && number != header { "\n" } else { line };
    Ok(text.split_inclusive('\n').zip(1..).map(kept).collect())
}

/// The mapping of a matrix, with the table left at its first row. `None` for any other table.
fn as_matrix(table: &mut Table, known: Known, draft: &mut Draft) -> Result<Option<Mapping>> {
    let (options, Known { layout, header: has_header, .. }) = (draft.options, known);
    let start = options.matrix_start.as_deref().map(cell_called).transpose()?;
    let is_said = layout == Some(Layout::Matrix);
    if start.is_some() || is_said && options.source.is_some() && !options.more_targets.is_empty() {
        match start.zip(table.sample().first()) {
            None => settle::header(table, has_header.or(Some(true)), draft),
            Some(((line, _), top)) if top.line >= line => {}
            Some(_) if has_header == Some(false) => table.skipped += 1,
            Some(_) => table.take_header_shifted(0),
        }
        describe(table, draft);
        let Chosen { source, mut targets, .. } = Chosen::of(draft, layout)?;
        if let Some((_, first)) = start.filter(|_| targets.len() < 2) {
            targets = (first..table.width()).filter(|&at| !is_total(table.name(at))).collect();
        }
        require(!targets.is_empty(), || "the matrix cannot start past the last column".into())?;
        targets.sort_unstable();
        draft.understood.certainty = Certainty::Stated;
        let beside = targets[0].saturating_sub(1);
        let is_side = |&at: &usize| beside == 0 || guess::start::are_distinct(table.sample(), at);
        let source =
            source.or([beside].into_iter().chain(0..beside).find(is_side)).unwrap_or(beside);
        return Ok(Some(Mapping { layout: Layout::Matrix, ..Mapping::of(source, targets) }));
    }
    let has_ends = options.source.is_some() || options.target.is_some();
    let is_other = layout.is_some() || has_ends || options.count_line == Some(true);
    match is_said || !is_other && !table.is_own_export() {
        true => settle::matrix(table, known, draft),
        false => Ok(None),
    }
}

fn read_body(table: &mut Table, layout: Option<Layout>, draft: &mut Draft) -> Result<Found> {
    if table.header.is_none() && draft.options.header.is_none() {
        comments::adopt_header(table, &mut draft.notices);
    }
    describe(table, draft);
    let mapping = settle::mapping(table, layout, draft)?;
    mapping.record(draft);
    let is_repost = |row: &Row| row.texts().any(|text| text.starts_with("RT @"));
    draft.hints.captions.extend(table.sample().iter().any(is_repost).then(|| "retweet".into()));
    // What the page itself wrote lists edges, whatever they weigh.
    let is_weight_chosen = matches!(draft.options.weight, ColumnChoice::Column(_));
    draft.may_list_absent_ties = !table.is_own_export() || is_weight_chosen;
    edges::read(table, &mapping, draft)
}

fn describe(table: &Table, draft: &mut Draft) {
    let width = table.width().max(2);
    let cells = |row: &Row| (0..width).map(|column| shortened(row.cell(column))).collect();
    draft.understood.rows = table.sample().iter().take(PREVIEW_ROWS).map(cells).collect();
    draft.understood.columns = (0..width).map(|column| table.name(column).into()).collect();
    draft.understood.header = table.header.is_some();
}
