//! The one form in which names are compared.

use std::borrow::Cow;
use unicode_normalization::UnicodeNormalization;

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
    let visible = name.chars().filter(|&character| !is_invisible(character));
    let spaced = visible.map(|c| if c.is_whitespace() || c.is_control() { ' ' } else { c });
    spaced.nfc().collect::<String>().trim().to_owned().into()
}

/// A column's name without its case, spaces and punctuation. Only its start counts.
pub(super) fn key(name: &str) -> String {
    const LONGEST: usize = 100;
    name.chars()
        .take(LONGEST)
        .nfc()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// Whether a column's name holds `word` on its own, as "Unit cost" and "unit_cost" hold "cost".
pub(super) fn has_word(name: &str, word: &str) -> bool {
    name.split(|c: char| !c.is_alphanumeric()).any(|part| key(part) == word)
}

/// The whole number that pandas writes as "7.0" and NumPy as "7.000000e+00".
pub(super) fn whole_number(name: &str) -> Option<u64> {
    // "7.000" is seven thousand in much of the world.
    name.split_once('.').filter(|(_, fraction)| fraction.len() != 3)?;
    let value: f64 = name.parse().ok()?;
    (value.fract() == 0.0 && (0.0..1e15).contains(&value)).then_some(value as u64)
}
