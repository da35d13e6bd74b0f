//! Works out what parts the columns of a table.

use super::rows::{Dialect, Row, Rows};
use crate::files::read::{headings::names_people, number::is_number};
use crate::model::error::{Result, require};

/// How many rows the guesses about a table's shape rest on.
pub(super) const SAMPLE_ROWS: usize = 200;
/// A sorted list takes longer to show that its columns share names.
pub(super) const EVIDENCE_ROWS: usize = 1000;
const SAMPLE_CELLS: usize = 200_000;
/// A header may lie under this many rows of titles and notes.
pub const MAX_TITLE_ROWS: usize = 12;
/// Those that are rarest inside names come first.
const MARKS: [u8; 4] = [b'\t', b';', b',', b'|'];

/// The first rows, up to any that cannot be read.
pub(super) fn sample<'a>(rows: &mut Rows<'a>, most: usize) -> Vec<Row<'a>> {
    let (mut sample, mut row, mut cells) = (Vec::new(), Row::default(), 0);
    while sample.len() < most && cells < SAMPLE_CELLS && rows.read(&mut row) == Ok(true) {
        cells += row.cells.len();
        sample.push(row.clone());
    }
    sample
}

/// Excel's `sep=;` line: the separator, and the text from that line's end on.
pub(super) fn split_hint(text: &str) -> (Option<char>, &str) {
    let first = text.lines().next().unwrap_or_default();
    match first.trim_matches(['"', ' ']).as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator, ..] if separator.is_ascii() => {
            (Some(*separator as char), &text[first.len()..])
        }
        _ => (None, text),
    }
}

pub fn detect(text: &str, chosen: Option<char>, is_header: fn(&Row) -> bool) -> Result<Dialect> {
    let separator = match chosen {
        Some(mark) => {
            let is_usable = mark.is_ascii() && !"\"'\r\n".contains(mark);
            require(is_usable, || format!("{mark:?} cannot be a separator"))?;
            mark as u8
        }
        None => guess_separator(text, is_header),
    };
    let dialect = Dialect { separator, hash_is_text: true };
    let is_tag = |cell: &str| cell.len() > 1 && cell.starts_with('#');
    let rows = sample(&mut Rows::new(text, dialect), SAMPLE_ROWS);
    let has_tags = rows.iter().any(|row| is_tag(row.cell(1)));
    // A spreadsheet heads its column of row numbers with "#".
    let heads_numbers = rows.first().is_some_and(|row| row.cell(0) == "#" && is_header(row));
    Ok(Dialect { separator, hash_is_text: has_tags || heads_numbers })
}

fn guess_separator(text: &str, is_header: fn(&Row) -> bool) -> u8 {
    let split = |separator| {
        let read = |hash_is_text| {
            sample(&mut Rows::new(text, Dialect { separator, hash_is_text }), SAMPLE_ROWS)
        };
        Some(read(false)).filter(|rows| !rows.is_empty()).unwrap_or_else(|| read(true))
    };
    let by_blanks = split(b' ');
    let by_marks = MARKS.map(|mark| (mark, split(mark)));
    // Further down, people called Source and Target may stand in a list.
    let parts_all =
        |rows: &[Row]| rows.iter().all(|row| row.cells.len() > 1 || row.ends_with_separator);
    let has_rival = by_marks.iter().any(|(_, rows)| parts_all(rows));
    let headed = by_marks.iter().find(|(_, rows)| {
        let place = rows.iter().take(MAX_TITLE_ROWS).position(is_header);
        place.is_some_and(|place| place == 0 || !has_rival || parts_all(&rows[place..]))
    });
    // As in "name,friends" above "Ana,Bo;Cy".
    let names_columns = |(_, rows): &&(u8, Vec<Row>)| {
        let is_heading = |row: &Row| row.texts().filter(|name| names_people(name)).count() > 1;
        rows.first().is_some_and(is_heading) && rows.iter().skip(1).any(|row| row.cells.len() > 1)
    };
    if let Some((mark, _)) = headed.or_else(|| by_marks.iter().find(names_columns)) {
        return *mark;
    }
    let has_attributes = |row: &Row| row.cells.len() == 3 && row.cell(2).starts_with("{'");
    // As in `Diaz, Ana|Lund, Bo`.
    let has_bar_in_names =
        |row: &Row| row.texts().take(2).any(|name| name.contains('|')) && !row.has_quotes;
    let fits = |(mark, rows): &&(u8, Vec<Row>)| {
        let is_split = |row: &&Row| row.cells.len() > 1 || row.ends_with_separator;
        let splits_most = 2 * rows.iter().filter(is_split).count() >= rows.len().max(1);
        splits_most
            && !is_only_in_quotes(text, *mark)
            && (rows.iter().all(|row| is_split(&row))
                || !lists_within_commas(&by_marks[2].1, *mark))
            && match mark {
                b'\t' => !mixes_tabs_and_spaces(rows, &by_blanks),
                b',' => {
                    !has_only_decimal_commas(&by_blanks)
                        && !by_blanks.iter().any(has_attributes)
                        && !rows.iter().all(has_bar_in_names)
                }
                _ => true,
            }
    };
    by_marks.iter().find(fits).map_or(b' ', |(mark, _)| *mark)
}

/// As the semicolon in `Ana,Bo;Cy`, where commas part every row alike.
fn lists_within_commas(by_commas: &[Row], mark: u8) -> bool {
    let fits = |row: &Row| {
        row.cells.len() == by_commas[0].cells.len() && !row.cell(0).contains(char::from(mark))
    };
    matches!(mark, b';' | b'|')
        && by_commas.first().is_some_and(|row| row.cells.len() > 1)
        && by_commas.iter().all(fits)
}

/// As the commas in `"Diaz, Ana" "Lund, Bo"`.
fn is_only_in_quotes(text: &str, mark: u8) -> bool {
    let is_bare = |line: &str| {
        let quote = if line.starts_with('\'') && line.ends_with('\'') { '\'' } else { '"' };
        line.split(quote).step_by(2).any(|outside| outside.contains(char::from(mark)))
    };
    !text.lines().filter(|line| !line.starts_with("# ")).take(SAMPLE_ROWS).any(is_bare)
}

/// As in `1 2<tab>0.5`, or where some rows have tabs and others spaces.
fn mixes_tabs_and_spaces(by_tabs: &[Row], by_blanks: &[Row]) -> bool {
    let cells = || by_tabs.iter().flat_map(Row::texts);
    let is_numeric = cells().flat_map(str::split_whitespace).all(is_number);
    let is_even = by_blanks.windows(2).all(|pair| pair[0].cells.len() == pair[1].cells.len());
    is_numeric && cells().any(|cell| cell.contains(' '))
        || is_even && by_tabs.iter().any(|row| row.cells.len() == 1)
}

/// As in `a b 0,5`.
fn has_only_decimal_commas(by_blanks: &[Row]) -> bool {
    by_blanks.iter().all(|row| {
        let is_plain = |column| !row.cell(column).contains(',');
        is_plain(0)
            && row.texts().skip(1).all(|cell| !cell.contains(',') || is_number(cell))
            && (is_plain(1) || row.cells.len() == 2 && row.cell(1).starts_with("0,"))
    })
}
