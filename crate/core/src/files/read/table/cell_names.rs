//! Several names in one cell.

use crate::files::read::name::is_placeholder;

/// A sheet's line breaks arrive as this, so that each of its rows stays on one line.
pub const LINE_BREAK: char = '\u{2028}';
/// In the order in which they are tried.
pub(super) const MARKS: [char; 8] = ['|', ';', '\n', ',', '、', '/', ' ', '@'];

pub(super) fn is_mark(character: char, mark: char) -> bool {
    character == mark || mark == '\n' && character == LINE_BREAK
}

/// True of the `{'weight': 0.3}` that networkx writes.
pub(super) fn is_dictionary(cell: &str) -> bool {
    cell.starts_with("{'") || cell == "{}"
}

/// What is inside Python's `['Bo', 'Cy']`, R's `c("Bo", "Cy")` or PostgreSQL's `{Bo,Cy}`.
pub(super) fn inside_brackets(cell: &str) -> Option<&str> {
    let pairs = [("[", ']'), ("{", '}'), ("c(", ')'), ("(", ')')];
    pairs.iter().find_map(|(open, close)| cell.strip_prefix(open)?.strip_suffix(*close))
}

/// The names in "Bo and Cy", "Bo & Cy", or the "and Cy" that follows a comma.
pub(super) fn parted_by_and(piece: &str) -> impl Iterator<Item = &str> {
    let piece = piece.strip_prefix("and ").or(piece.strip_prefix("& ")).unwrap_or(piece);
    piece.split(" and ").flat_map(|part| part.split(" & ")).map(str::trim)
}

/// Loosely, as evidence: whatever the mark, and without brackets, quotes or at signs.
pub(super) fn possible_names(cell: &str) -> impl Iterator<Item = &str> {
    let is_spaced = cell.bytes().all(|byte| byte == b' ' || byte.is_ascii_digit());
    let parts = cell.split(move |c| {
        matches!(c, '|' | ';' | ',' | '\n' | '、' | LINE_BREAK) || c == ' ' && is_spaced
    });
    let mentioned = cell.contains(" @").then(|| names_in(cell, '@')).into_iter().flatten();
    (parts.chain(mentioned))
        .map(|part| part.trim_matches([' ', '[', ']', '{', '}', '\'', '"', '@']))
        .map(|part| part.strip_suffix(".0").unwrap_or(part))
        .filter(|part| !part.is_empty() && !is_placeholder(part))
}

/// The next handle in a post, such as "Bo" in "thanks, @Bo!", and the text after it.
fn next_handle(mut text: &str) -> Option<(&str, &str)> {
    loop {
        let (before, after) = text.split_once('@')?;
        let end = after.find(|c: char| !c.is_alphanumeric() && !"_.-".contains(c));
        let (handle, rest) = after.split_at(end.unwrap_or(after.len()));
        if !before.ends_with(char::is_alphanumeric) {
            return Some((handle.trim_end_matches(['.', '-']), rest));
        }
        text = rest;
    }
}

/// The names that `mark` parts, or that follow it if it is `@`. A name in quotes may hold the mark.
pub(super) fn names_in(cell: &str, mark: char) -> impl Iterator<Item = &str> {
    let mut rest = inside_brackets(cell).unwrap_or(cell);
    std::iter::from_fn(move || {
        if mark == '@' {
            return next_handle(rest).inspect(|(_, after)| rest = after).map(|(name, _)| name);
        }
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == mark);
        let quote = rest.chars().next()?;
        let closed = rest.strip_prefix(['\'', '"']).and_then(|inner| inner.split_once(quote));
        let ends_name = |(_, after): &(&str, &str)| {
            after.trim().is_empty()
                || after.starts_with(mark)
                || after.trim_start().starts_with(mark)
        };
        let name;
        (name, rest) = closed
            .filter(ends_name)
            .or_else(|| rest.split_once(|c| is_mark(c, mark)))
            .unwrap_or((rest, ""));
        Some(name.trim())
    })
}
