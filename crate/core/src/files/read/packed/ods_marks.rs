//! What an OpenDocument sheet says of its cells that calamine does not pass on.

use super::ods_extent::repeats;
use super::page::Marks;
use quick_xml::events::Event;

/// Those of each sheet. The content's extent must have been checked, since repeats are laid out.
pub(super) fn of(content: &str) -> Vec<Marks> {
    let (mut reader, mut sheets) = (quick_xml::Reader::from_str(content), Vec::<Marks>::new());
    let (mut rows, mut column) = (0..0_u32, 0_u32);
    loop {
        let element = match reader.read_event() {
            Ok(Event::Start(element) | Event::Empty(element)) => element,
            Ok(Event::Eof) | Err(_) => return sheets,
            _ => continue,
        };
        let count = |name| u32::try_from(repeats(&element, name)).unwrap_or(u32::MAX);
        let attribute = |name: &str| Some(element.try_get_attribute(name).ok()??.value);
        let rest = content.get(reader.buffer_position() as usize..).unwrap_or_default();
        match (element.local_name().into_inner(), sheets.last_mut()) {
            ("table", _) => {
                sheets.push(Marks::default());
                rows = 0..0;
            }
            ("table-row", _) => {
                (rows, column) = (rows.end..rows.end.saturating_add(count("rows-repeated")), 0)
            }
            ("table-cell" | "covered-table-cell", Some(marks)) => {
                let columns = column..column.saturating_add(count("columns-repeated"));
                let places =
                    rows.clone().flat_map(|row| columns.clone().map(move |column| (row, column)));
                match attribute("office:value-type").as_deref() {
                    _ if columns.is_empty() => {}
                    Some("percentage") => marks.percentages.extend(places),
                    // LibreOffice gives no type to a formula whose result is empty text either,
                    // but then it writes an empty paragraph.
                    None if rest.starts_with("<text:p") => {}
                    None if attribute("table:formula").is_some() => marks.formulas.extend(places),
                    _ => {}
                }
                if let spanned @ 2.. = count("rows-spanned") {
                    let last = rows.start.saturating_add(spanned - 1);
                    marks.last_rows.insert((rows.start, column), last);
                }
                column = columns.end;
            }
            _ => {}
        }
    }
}
