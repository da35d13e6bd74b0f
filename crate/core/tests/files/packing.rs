//! Writes zips and workbooks for the tests to read.

use std::io::{Cursor, Write};
use zip::write::{SimpleFileOptions, ZipWriter};

pub fn zipped<Content: AsRef<[u8]>>(files: &[(&str, Content)]) -> Vec<u8> {
    packed(files, SimpleFileOptions::default())
}

/// Uncompressed, so that a change to its bytes is a change to its files.
pub fn stored<Content: AsRef<[u8]>>(files: &[(&str, Content)]) -> Vec<u8> {
    packed(files, SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored))
}

fn packed<Content: AsRef<[u8]>>(files: &[(&str, Content)], options: SimpleFileOptions) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        writer.start_file(*name, options).unwrap();
        writer.write_all(content.as_ref()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

pub type Cells = Vec<Vec<String>>;

pub fn cells(text: &str) -> Cells {
    text.lines().map(|line| line.split(',').map(String::from).collect()).collect()
}

pub fn sheet_xml(rows: &Cells) -> String {
    let cell = |text: &String| match text.parse::<f64>() {
        _ if text.is_empty() => "<c/>".into(),
        _ if text.starts_with("<c") => text.clone(),
        // A spreadsheet keeps 15 digits of a number, so longer ids are kept as text.
        Ok(number) if number.abs() < 1e15 => format!("<c><v>{text}</v></c>"),
        _ => format!("<c t=\"inlineStr\"><is><t>{}</t></is></c>", quick_xml::escape::escape(text)),
    };
    rows.iter()
        .map(|row| format!("<row>{}</row>", row.iter().map(cell).collect::<String>()))
        .collect()
}

pub fn xlsx(sheets: &[(&str, Cells)]) -> Vec<u8> {
    xlsx_of_xml(&sheets.iter().map(|(name, rows)| (*name, sheet_xml(rows))).collect::<Vec<_>>())
}

/// Each sheet is the XML of its rows, and perhaps of its merged cells. The styles 1, 3 and 4 are
/// percentages, and the style 2 is a duration.
pub fn xlsx_of_xml(sheets: &[(&str, String)]) -> Vec<u8> {
    const KINDS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |id: usize, kind: &str, target: &str| {
        format!(r#"<Relationship Id="r{id}" Type="{KINDS}/{kind}" Target="{target}"/>"#)
    };
    let each = |write: &dyn Fn(usize) -> String| (0..sheets.len()).map(write).collect::<String>();
    let names = each(&|id| format!(r#"<sheet name="{}" r:id="r{id}"/>"#, sheets[id].0));
    let links = each(&|id| link(id, "worksheet", &format!("worksheets/{id}.xml")));
    let paths: Vec<_> = (0..sheets.len()).map(|id| format!("xl/worksheets/{id}.xml")).collect();
    let mut files = vec![
        (
            "_rels/.rels",
            format!(
                "<Relationships>{}</Relationships>",
                link(0, "officeDocument", "xl/workbook.xml")
            ),
        ),
        (
            "xl/workbook.xml",
            format!(r#"<workbook xmlns:r="{KINDS}"><sheets>{names}</sheets></workbook>"#),
        ),
        ("xl/styles.xml", r##"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0\ %"/><numFmt numFmtId="165" formatCode="#%"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="46"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>"##.into()),
        ("xl/_rels/workbook.xml.rels", format!("<Relationships>{links}</Relationships>")),
    ];
    let bodies = sheets.iter().map(|(_, xml)| {
        let (rows, merges) = xml.split_at(xml.find("<mergeCells").unwrap_or(xml.len()));
        format!("<worksheet><sheetData>{rows}</sheetData>{merges}</worksheet>")
    });
    files.extend(paths.iter().map(String::as_str).zip(bodies));
    zipped(&files)
}
