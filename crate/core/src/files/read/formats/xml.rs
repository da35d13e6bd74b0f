//! Walks the elements of an XML file. Custom entities are never expanded, nor is anything fetched.

use super::declared::Attributes;
use super::entities::unescape;
use super::lines::{Lines, MAX_DEPTH, too_deep};
use crate::files::read::reading::Format;
use crate::files::read::wording::{at_line, quoted};
use crate::model::error::{Error, Result};
use quick_xml::events::{BytesStart, Event};

pub(super) struct Element {
    /// Without its namespace.
    pub name: String,
    pub line: usize,
    pub attributes: Attributes,
}

pub(super) enum Tag {
    Open(Element),
    /// The element's name, and its own text.
    Close(String, String),
}

pub(super) struct Walker<'a> {
    reader: quick_xml::Reader<&'a [u8]>,
    lines: Lines<'a>,
    /// The name, line and text so far of each open element.
    open: Vec<(String, usize, String)>,
}

pub(super) fn recognise(text: &str) -> Result<Format> {
    let root = match Walker::new(text).next()? {
        Some(Tag::Open(root)) => root.name,
        _ => return Err(Error::Invalid("the XML file is empty".into())),
    };
    let cause = match root.as_str() {
        "graphml" => return Ok(Format::Graphml),
        "gexf" => return Ok(Format::Gexf),
        "html" => "this is a web page: download the raw file instead".into(),
        _ => format!("this XML file holds {}, and is neither GraphML nor GEXF", quoted(&root)),
    };
    Err(Error::Invalid(cause))
}

impl<'a> Walker<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut reader = quick_xml::Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().allow_dangling_amp = true;
        Self { reader, lines: Lines::new(text), open: Vec::new() }
    }

    /// The name of the innermost element that is open.
    pub fn inside(&self) -> &str {
        self.open.last().map_or("", |(name, ..)| name)
    }

    fn add_text(&mut self, part: &str) {
        if let Some((.., text)) = self.open.last_mut() {
            *text += if text.is_empty() { part.trim_start() } else { part };
        }
    }

    pub fn next(&mut self) -> Result<Option<Tag>> {
        loop {
            let line = self.lines.at(self.reader.buffer_position() as usize);
            match self.reader.read_event().map_err(|error| damaged(line, error))? {
                Event::Start(_) if self.open.len() == MAX_DEPTH => return Err(too_deep(line)),
                Event::Start(start) => {
                    let element = element(&start, line)?;
                    self.open.push((element.name.clone(), line, String::new()));
                    return Ok(Some(Tag::Open(element)));
                }
                Event::End(_) => {
                    return Ok(self.open.pop().map(|(name, _, text)| Tag::Close(name, text)));
                }
                Event::Text(part) => self.add_text(&part),
                Event::CData(part) => self.add_text(&part),
                Event::GeneralRef(entity) => self.add_text(&unescape(&format!("&{};", &*entity))),
                Event::Eof => {
                    let Some((name, line, _)) = self.open.pop() else { return Ok(None) };
                    let cause =
                        format!("{} is never closed: the file may be cut short", quoted(&name));
                    return Err(at_line(line, cause));
                }
                _ => {}
            }
        }
    }
}

fn damaged(line: usize, error: impl std::fmt::Display) -> Error {
    let cause: String = error.to_string().chars().take(200).collect();
    at_line(line, format!("the XML is damaged or cut short ({cause})"))
}

fn element(start: &BytesStart, line: usize) -> Result<Element> {
    let mut attributes = Attributes::default();
    for attribute in start.attributes().with_checks(false) {
        let attribute = attribute.map_err(|error| damaged(line, error))?;
        attributes.0.push((attribute.key.0.into(), unescape(&attribute.value)));
    }
    Ok(Element { name: start.local_name().into_inner().to_lowercase(), line, attributes })
}
