//! Reads an edge list.

use super::columns::Columns;
use super::count_line::{Counts, Found};
use super::ids::Ids;
use super::vocabulary::{direction_in, points_back};
use super::{Row, Table, comments, header, shapes};
use crate::files::read::draft::Draft;
use crate::files::read::reading::PREVIEW_ROWS;
use crate::files::read::weights::Weights;
use crate::files::read::wording::{Tally, shortened};
use crate::model::error::Result;

pub(in crate::files::read) fn read_edges(text: &str, draft: &mut Draft) -> Result<()> {
    let options = draft.options;
    let mut table = Table::open(text, options.separator, header::is_header)?;
    header::settle(&mut table, options.header, &mut draft.notices);
    draft.understood.separator = Some(table.dialect.separator as char);
    draft.understood.header = table.header.is_some();
    draft.understood.stated_directed = comments::stated_direction(&table)?;

    let is_forced = options.count_line == Some(true);
    let counts = match options.count_line {
        Some(true) => Some(Counts::required(&table)?),
        None if table.header.is_none() => Counts::suspected(&table),
        _ => None,
    };
    if let Some((counts, first)) = counts.zip(table.sample().first()) {
        // Only the whole file can tell, and a suspect is nearly always guilty: read on without it.
        let (line, notices) = (first.line, draft.notices.len());
        table.skipped += 1;
        draft.understood.count_line = true;
        let found = read_body(&mut table, draft)?;
        if is_forced || counts.fit(found) {
            draft.notices.push(counts.notice(line, found));
            return Ok(());
        }
        table.skipped -= 1;
        draft.understood.count_line = false;
        draft.notices.truncate(notices);
        draft.restart();
    }
    read_body(&mut table, draft).map(drop)
}

fn describe(table: &Table, draft: &mut Draft) {
    let width = table.width().max(2);
    let cells = |row: &Row| (0..width).map(|column| shortened(row.cell(column))).collect();
    draft.understood.rows = table.sample().iter().take(PREVIEW_ROWS).map(cells).collect();
    draft.understood.columns = (0..width).map(|column| table.name(column).into()).collect();
}

fn read_body(table: &mut Table, draft: &mut Draft) -> Result<Found> {
    if table.header.is_none() && draft.options.header.is_none() {
        comments::adopt_header(table, &mut draft.notices);
    }
    describe(table, draft);
    let columns =
        Columns::find(table, &draft.understood.columns, draft.options, &mut draft.notices)?;
    (draft.understood.source, draft.understood.target) = (columns.source, columns.target);
    shapes::refuse_other_tables(table, &columns)?;
    draft.weights = columns.weights.iter().map(|&c| Weights::new(c, table.name(c))).collect();

    let mut ids = Ids::new(table, &columns);
    let width = shapes::usual_width(table).max(columns.source.max(columns.target) + 1);
    let (mut rows, mut row) = (table.body()?, Row::default());
    let (mut isolated, mut headers, mut wide) = <(Tally, Tally, Tally)>::default();
    while rows.read(&mut row)? {
        let (source, target, line) = (row.cell(columns.source), row.cell(columns.target), row.line);
        if table.repeats_header(&row) {
            headers.add(line);
        } else if !source.is_empty() && !target.is_empty() {
            if row.cells.len() > width {
                shapes::check_wide_row(&row, width, table)?;
                wide.add(line);
            }
            if columns.direction.is_none() && columns.attributes.is_none() {
                ids.edge([source, target], line, draft)?;
            } else {
                let (left, right) =
                    (ids.node(source, line, draft)?, ids.node(target, line, draft)?);
                let arrow = columns.direction.map_or("", |column| row.cell(column));
                let ends = if points_back(arrow) { (right, left) } else { (left, right) };
                draft.edge(ends, direction_in(arrow), line)?;
            }
            match columns.attributes {
                Some(column) => draft.attributes(&python_attributes(row.cell(column)), line),
                None => draft.weights.iter_mut().for_each(|w| w.push(row.cell(w.column), line)),
            }
        } else if row.ends_with_separator
            && row.cells.len() == columns.source + 1
            && target.is_empty()
        {
            ids.node(source, line, draft)?;
            isolated.add(line);
        } else {
            return Err(shapes::lone_node(&row));
        }
    }
    ids.flush(draft)?;
    let notices = [
        ids.drops_decimals
            .then(|| "Names such as 7.0 were read as whole numbers, such as 7.".into()),
        isolated
            .told("row")
            .map(|told| format!("Read {told} with no target as a node with no edge.")),
        headers.told("repeated header").map(|told| format!("Skipped {told}.")),
        wide.told("row").map(|told| format!("Found more columns than usual in {told}.")),
        rows.skipped_comments(),
    ];
    draft.notices.extend(notices.into_iter().flatten());
    let (nodes, edges) = (ids.node_count as u64, draft.edge_count as u64);
    Ok(Found { nodes, edges, largest_id: ids.largest_id })
}

/// The names and values in `{'weight': 0.3, 'kind': 'friend'}`.
fn python_attributes(cell: &str) -> Vec<(&str, &str)> {
    let entries =
        cell.trim_matches(['{', '}']).split(',').filter_map(|entry| entry.split_once("':"));
    entries
        .map(|(name, value)| (name.trim_matches([' ', '\'']), value.trim_matches([' ', '\''])))
        .collect()
}
