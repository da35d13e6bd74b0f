//! Keeps a name that steers the direction of text from reordering the text around it.

use std::borrow::Cow;

const OPEN: char = '\u{2068}';
const CLOSE: char = '\u{2069}';
/// Shows nothing, and parts the added marks from a name's own.
const SEAM: char = '\u{2060}';

fn is_isolate_mark(character: char) -> bool {
    matches!(character, '\u{2066}'..=CLOSE)
}

fn steers_direction(character: char) -> bool {
    is_isolate_mark(character)
        || matches!(character, '\u{202a}'..='\u{202e}' | '\u{200e}' | '\u{200f}' | '\u{61c}')
}

/// `name` as it is, unless it holds a bidirectional control. The readers undo this.
pub fn isolated(name: &str) -> Cow<'_, str> {
    if !name.contains(steers_direction) {
        return name.into();
    }
    if !name.contains(is_isolate_mark) {
        return format!("{OPEN}{name}{CLOSE}").into();
    }
    // Each unpaired mark in the name gets a partner, or it would pair with the isolate around it.
    let (mut opens, mut closes) = (1, 1);
    for mark in name.chars().filter(|&character| is_isolate_mark(character)) {
        match mark {
            CLOSE if closes == 1 => opens += 1,
            CLOSE => closes -= 1,
            _ => closes += 1,
        }
    }
    let (before, after) = (OPEN.to_string().repeat(opens), CLOSE.to_string().repeat(closes));
    format!("{before}{SEAM}{name}{SEAM}{after}").into()
}

/// The name that [`isolated`] was given.
pub(crate) fn unisolated(text: &str) -> &str {
    let Some(inner) = text.strip_prefix(OPEN).and_then(|rest| rest.strip_suffix(CLOSE)) else {
        return text;
    };
    let seamed = inner.trim_start_matches(OPEN).trim_end_matches(CLOSE).strip_prefix(SEAM);
    let is_plain = inner.contains(steers_direction) && !inner.contains(is_isolate_mark);
    seamed.and_then(|rest| rest.strip_suffix(SEAM)).unwrap_or(if is_plain { inner } else { text })
}
