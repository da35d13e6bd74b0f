//! The one form in which names are compared.

use crate::model::network::unisolated;
use std::borrow::Cow;
use unicode_normalization::UnicodeNormalization;

/// Stands for a sheet's formula that was saved without its result.
pub(super) const UNCOMPUTED: &str = "#FORMULA!";
/// These start as comments do, but are cells.
pub(super) const SPREADSHEET_ERRORS: [&str; 11] = [
    "#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!",
    "#ERROR!", UNCOMPUTED,
];
/// Spelled out, since "Na" and "Nan" are names.
pub(super) const PLACEHOLDERS: &[&str] = &[
    "NA", "N/A", "n/a", "N/a", "<NA>", "NaN", "nan", "NULL", "null", "\\N", "None", "none", "NONE",
    "nobody", "Nobody", "no one", "No one", "-", "–", "—", "?", ".",
];

/// True of what people and programs write for a missing value.
pub(super) fn is_placeholder(text: &str) -> bool {
    PLACEHOLDERS.contains(&text) || SPREADSHEET_ERRORS.contains(&text)
}

/// True of a cell that holds something.
pub(super) fn is_name(cell: &str) -> bool {
    !cell.is_empty() && !is_placeholder(cell)
}

/// Marks that show nothing and come along with copied text.
fn is_invisible(character: char) -> bool {
    matches!(character, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}')
        || matches!(character, '\u{fffe}' | '\u{ffff}')
}

/// Trimmed, in Unicode form NFC, and with a plain space for every other kind of blank.
pub(super) fn clean(name: &str) -> Cow<'_, str> {
    if name.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return name.trim_ascii().into();
    }
    let visible = unisolated(name.trim()).chars().filter(|&character| !is_invisible(character));
    let spaced = visible.map(|c| if c.is_whitespace() || c.is_control() { ' ' } else { c });
    spaced.nfc().collect::<String>().trim().to_owned().into()
}

/// A column's name without its case, spaces and punctuation. Only its start counts.
pub(super) fn key(name: &str) -> String {
    const LONGEST: usize = 100;
    let letters = name.chars().take(LONGEST).nfc().filter(|c| c.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}

/// The words and numbers of a heading, in lower case: "srcUser_2" has "src", "user" and "2".
pub(super) fn words(name: &str) -> Vec<String> {
    const LONGEST: usize = 200;
    let (mut words, mut previous) = (Vec::<String>::new(), ' ');
    for character in name.chars().take(LONGEST).nfc() {
        let starts_word = !previous.is_alphanumeric()
            || previous.is_lowercase() && character.is_uppercase()
            || previous.is_numeric() != character.is_numeric();
        previous = character;
        match words.last_mut() {
            _ if !character.is_alphanumeric() => {}
            Some(word) if !starts_word => word.extend(character.to_lowercase()),
            _ => words.push(character.to_lowercase().collect()),
        }
    }
    words
}

/// The whole number that pandas writes as "7.0" and NumPy as "7.000000e+00".
pub(super) fn whole_number(name: &str) -> Option<u64> {
    // "7.000" is seven thousand in much of the world.
    name.split_once('.').filter(|(_, fraction)| fraction.len() != 3)?;
    let value: f64 = name.parse().ok()?;
    (value.fract() == 0.0 && (0.0..1e15).contains(&value)).then_some(value as u64)
}

/// The sums and means that people add along a matrix's edges.
pub(super) fn is_total(name: &str) -> bool {
    ["total", "totals", "sum", "grandtotal", "summe"].contains(&key(name).as_str())
}

/// How a name is spelled: "Aa Aa" for "Ana Diaz", and "a9" for "user17".
pub(super) fn shape(name: &str) -> Vec<char> {
    const LONGEST: usize = 100;
    let class = |character: char| match character {
        _ if character.is_numeric() => '9',
        _ if character.is_alphabetic() && character >= '\u{250}' => 'я',
        _ if character.is_uppercase() => 'A',
        _ if character.is_alphabetic() => 'a',
        _ => character,
    };
    let mut shape: Vec<_> = name.chars().take(LONGEST).map(class).collect();
    shape.dedup();
    shape
}

/// Whether a list parted by spaces holds the word.
pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// Whether a heading holds one of the words, singular or plural, as "Unit costs" holds "cost".
pub(super) fn has_any_word(name: &str, list: &str) -> bool {
    let is_known =
        |word: &String| is_among(word, list) || is_among(word.trim_end_matches('s'), list);
    words(name).iter().any(is_known)
}
