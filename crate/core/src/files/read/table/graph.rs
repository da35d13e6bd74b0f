//! Reads a table as a graph: its cells, a mapping for them, and then its edges.

use super::count_line::{Counts, Found};
use super::mapping::Mapping;
use super::{Row, Table, comments, edges, guess, header, matrix, tidy};
use crate::files::read::draft::Draft;
use crate::files::read::options::ColumnChoice;
use crate::files::read::reading::{Layout, PREVIEW_ROWS};
use crate::files::read::wording::shortened;
use crate::model::error::Result;

/// What is settled by where a table came from, such as a sheet.
#[derive(Clone, Copy, Default)]
pub(in crate::files::read) struct Known {
    pub separator: Option<char>,
    pub layout: Option<Layout>,
    pub header: Option<bool>,
}

pub(in crate::files::read) fn read_graph(
    text: &str,
    known: Known,
    draft: &mut Draft,
) -> Result<()> {
    let options = draft.options;
    let opened = Table::open(text, known.separator.or(options.separator), header::is_header)?;
    let tidied = tidy::rewrite(&opened).filter(|_| options.separator.is_none());
    let mut table = match &tidied {
        Some(tidied) => {
            draft.notices.push(tidied.notice.into());
            Table::open(&tidied.text, tidied.separator, header::is_header)?
        }
        None => opened,
    };
    let is_as_written = known.separator.is_none() && tidied.is_none();
    draft.understood.separator = is_as_written.then_some(table.dialect.separator as char);
    draft.understood.stated_directed = comments::stated_direction(&table)?;
    let layout =
        options.layout.or(known.layout).or(tidied.as_ref().and_then(|tidied| tidied.layout));

    let has_header = options.header.or(known.header);

    describe(&table, draft);
    if let Some(mapping) = guess::matrix(&mut table, layout, has_header, draft)? {
        describe(&table, draft);
        record(&mapping, draft);
        return matrix::read(&table, &mapping, draft);
    }
    header::settle(&mut table, has_header, &mut draft.notices);
    let is_forced = options.count_line == Some(true);
    let counts = match options.count_line {
        Some(true) => Some(Counts::required(&table)?),
        None if table.header.is_none() && layout != Some(Layout::Lists) => {
            Counts::suspected(&table)
        }
        _ => None,
    };
    if let Some((counts, first)) = counts.zip(table.sample().first()) {
        // Only the whole file can tell, and a suspect is nearly always guilty: read on without it.
        let (line, notices, understood) =
            (first.line, draft.notices.len(), draft.understood.clone());
        table.skipped += 1;
        draft.understood.count_line = true;
        let found = read_body(&mut table, layout, draft)?;
        if is_forced || draft.understood.layout == Layout::Edges && counts.fit(found) {
            draft.notices.push(counts.notice(line, found));
            return Ok(());
        }
        table.skipped -= 1;
        *draft.understood = understood;
        draft.notices.truncate(notices);
        draft.restart();
    }
    read_body(&mut table, layout, draft).map(drop)
}

fn read_body(table: &mut Table, layout: Option<Layout>, draft: &mut Draft) -> Result<Found> {
    if table.header.is_none() && draft.options.header.is_none() {
        comments::adopt_header(table, &mut draft.notices);
    }
    describe(table, draft);
    let mapping = guess::mapping(table, layout, draft)?;
    record(&mapping, draft);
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

pub(super) fn record(mapping: &Mapping, draft: &mut Draft) {
    let understood = &mut draft.understood;
    (understood.layout, understood.mark) = (mapping.layout, mapping.mark);
    (understood.source, understood.target) = (mapping.source, mapping.targets[0]);
    understood.targets = mapping.targets.clone();
    understood.reversed = mapping.reversed != draft.options.reverse;
}
