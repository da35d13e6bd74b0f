//! Several names in one cell.

/// A sheet's line breaks arrive as this, so that each of its rows stays on one line.
pub(in crate::files::read) const LINE_BREAK: char = '\u{2028}';
/// In the order in which they are tried.
pub(super) const MARKS: [char; 7] = ['|', ';', '\n', ',', '、', '/', ' '];

pub(super) fn is_mark(character: char, mark: char) -> bool {
    character == mark || mark == '\n' && character == LINE_BREAK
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

/// The names that `mark` parts. A name in quotes may hold the mark.
pub(super) fn names_in(cell: &str, mark: char) -> impl Iterator<Item = &str> {
    let mut rest = inside_brackets(cell).unwrap_or(cell);
    std::iter::from_fn(move || {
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
