//! The memory that an OpenDocument sheet will take. A few bytes of it can repeat a cell a billion
//! times, and calamine lays every one out.

use quick_xml::events::{BytesStart, Event};

/// What calamine keeps for a cell and its formula, be they empty or not.
pub(super) const CELL_BYTES: u64 = 56;

/// The count in the attribute whose name ends so, or else 1.
pub(super) fn repeats(element: &BytesStart, name: &str) -> u64 {
    let attribute =
        element.attributes().flatten().find(|attribute| attribute.key.0.ends_with(name));
    attribute.and_then(|attribute| attribute.value.trim().parse().ok()).unwrap_or(1)
}

/// In bytes. Damage ends the count, and is left for calamine to report.
pub(super) fn of(content: &str) -> u64 {
    let mut reader = quick_xml::Reader::from_str(content);
    let [mut rows, mut row_repeats, mut columns, mut height, mut width] = [0_u64; 5];
    let (mut total, mut cell) = (0_u64, (0, 0_u64));
    let mut add = |count: u64, each: u64| total = total.saturating_add(count.saturating_mul(each));
    loop {
        let start = reader.buffer_position();
        let (element, is_empty) = match reader.read_event() {
            Ok(Event::Start(element)) => (element, false),
            Ok(Event::Empty(element)) => (element, true),
            Ok(Event::End(end)) if end.local_name().into_inner().ends_with("table-cell") => {
                // Its text is copied into each repeat.
                add(cell.1.saturating_sub(1), start.saturating_sub(cell.0));
                continue;
            }
            Ok(Event::Eof) | Err(_) => break,
            _ => continue,
        };
        match element.local_name().into_inner() {
            "table" => {
                add(height.saturating_mul(width), CELL_BYTES);
                (rows, height, width) = (0, 0, 0);
            }
            "table-row" => {
                row_repeats = repeats(&element, "rows-repeated");
                (rows, columns) = (rows.saturating_add(row_repeats), 0);
            }
            "table-cell" | "covered-table-cell" => {
                let count = repeats(&element, "columns-repeated");
                columns = columns.saturating_add(count);
                cell = (start, count.saturating_mul(row_repeats));
                if !is_empty || element.contains("value") || element.contains("formula") {
                    (height, width) = (rows, width.max(columns));
                    add(cell.1.saturating_sub(1), element.len() as u64);
                }
            }
            "s" => add(repeats(&element, ":c"), cell.1),
            _ => {}
        }
    }
    total.saturating_add(height.saturating_mul(width).saturating_mul(CELL_BYTES))
}
