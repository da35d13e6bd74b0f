//! A pass over OpenDocument sheets before calamine's. A few bytes can repeat a cell a billion times,
//! and calamine lays every one out. Nor does it pass on all that a sheet says of its cells.

use super::{page::Marks, quota::Quota};
use crate::model::error::Result;
use quick_xml::events::{BytesStart, Event};

/// What calamine keeps for a cell and its formula, be they empty or not.
pub const CELL_BYTES: u64 = 56;

/// The count in the attribute whose name ends so, or else 1.
fn repeats(element: &BytesStart, name: &str) -> u32 {
    let found = element.attributes().flatten().find(|attribute| attribute.key.0.ends_with(name));
    let count = found.and_then(|attribute| attribute.value.trim().parse::<u64>().ok());
    count.unwrap_or(1).try_into().unwrap_or(u32::MAX)
}

/// The marks of each sheet, if all fit the quota. Damage is left for calamine to report.
pub fn marks_of(content: &str, mut quota: Quota) -> Result<Vec<Marks>> {
    let (mut reader, mut sheets) = (quick_xml::Reader::from_str(content), Vec::<Marks>::new());
    let mut spend = |count: u64, each: u64| quota.spend(count.saturating_mul(each));
    // The places that the last cell fills, and the extent of its sheet so far.
    let (mut rows, mut columns, mut width, mut area) = (0..0_u32, 0..0_u32, 0, 0);
    let (mut cell_start, mut copies) = (0, 0_u64);
    loop {
        let start = reader.buffer_position();
        let (element, is_empty) = match reader.read_event() {
            Ok(Event::Start(element)) => (element, false),
            Ok(Event::Empty(element)) => (element, true),
            Ok(Event::End(end)) if end.local_name().into_inner().ends_with("table-cell") => {
                spend(copies.saturating_sub(1), start - cell_start)?;
                continue;
            }
            Ok(Event::Eof) | Err(_) => return Ok(sheets),
            _ => continue,
        };
        let after = |end: u32, name| end..end.saturating_add(repeats(&element, name));
        match (element.local_name().into_inner(), sheets.last_mut()) {
            ("table", _) => {
                sheets.push(Marks::default());
                (rows, width, area) = (0..0, 0, 0);
            }
            ("table-row", _) => (rows, columns) = (after(rows.end, "rows-repeated"), 0..0),
            ("table-cell" | "covered-table-cell", Some(marks)) => {
                columns = after(columns.end, "columns-repeated");
                (cell_start, copies) = (start, rows.len() as u64 * columns.len() as u64);
                if !is_empty || element.contains("value") || element.contains("formula") {
                    width = columns.end.max(width);
                    let before =
                        std::mem::replace(&mut area, u64::from(rows.end) * u64::from(width));
                    spend(area - before, CELL_BYTES)?;
                    spend(copies.saturating_sub(1), element.len() as u64)?;
                }
                let attribute = |name: &str| Some(element.try_get_attribute(name).ok()??.value);
                let rest = content.get(reader.buffer_position() as usize..).unwrap_or_default();
                let places = rows.clone().flat_map(|row| columns.clone().map(move |at| (row, at)));
                match attribute("office:value-type").as_deref() {
                    _ if copies == 0 => {}
                    Some("percentage") => marks.percentages.extend(places),
                    // LibreOffice gives no type to a formula whose result is empty text either,
                    // but then it writes an empty paragraph.
                    None if rest.starts_with("<text:p") => {}
                    None if attribute("table:formula").is_some() => marks.formulas.extend(places),
                    _ => {}
                }
                if let Some(last) = after(rows.start, "rows-spanned").skip(1).next_back() {
                    marks.last_rows.insert((rows.start, columns.start), last);
                }
            }
            ("s", _) => spend(repeats(&element, ":c").into(), copies)?,
            _ => {}
        }
    }
}
