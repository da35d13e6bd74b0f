//! A name from a file must not steer the terminal, or reorder the text around it.

use unicode_bidi::BidiClass::{self, AL, FSI, L, LRE, LRI, LRO, PDF, PDI, R, RLE, RLI, RLO};
use unicode_bidi::bidi_class;

const LEFT_TO_RIGHT_MARK: char = '\u{200e}';

fn is_override(class: BidiClass) -> bool {
    matches!(class, LRE | RLE | LRO | RLO | PDF)
}

fn is_isolate(class: BidiClass) -> bool {
    matches!(class, LRI | RLI | FSI | PDI)
}

/// Few terminals know Unicode's isolates, so a mark ends each right-to-left name instead. Without
/// it, the numbers after the name would change places.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for (at, letter) in text.char_indices() {
        let class = bidi_class(letter);
        if is_override(class) || letter.is_control() && letter != '\n' {
            shown.push(char::REPLACEMENT_CHARACTER);
        } else if !is_isolate(class) {
            shown.push(letter);
        }
        let is_accent = class == BidiClass::NSM && ends_right_to_left(&text[..at]);
        if (matches!(class, R | AL) || is_accent) && !goes_on(&text[at + letter.len_utf8()..]) {
            shown.push(LEFT_TO_RIGHT_MARK);
        }
    }
    shown
}

fn ends_right_to_left(before: &str) -> bool {
    let mut classes = before.chars().rev().take(8).map(bidi_class);
    matches!(classes.find(|&class| class != BidiClass::NSM), Some(R | AL))
}

/// Whether a name continues, at once or after one space, hyphen or the like.
fn goes_on(rest: &str) -> bool {
    let mut classes = rest.chars().take_while(|&letter| letter != '\n').map(bidi_class);
    match classes.next() {
        Some(R | AL | BidiClass::NSM) => true,
        Some(L) | None => false,
        Some(_) => matches!(classes.next(), Some(R | AL)),
    }
}

/// The same JSON, with the characters that steer a terminal spelt out.
pub fn printable_json(json: &str) -> String {
    let mut shown = String::with_capacity(json.len());
    for letter in json.chars() {
        let steers = |class| is_override(class) || is_isolate(class) || letter.is_control();
        if letter > '~' && steers(bidi_class(letter)) {
            shown += &format!("\\u{:04x}", letter as u32);
        } else {
            shown.push(letter);
        }
    }
    shown
}
