//! Numbers, times and ticks as spreadsheets and scripts spell them.

use super::name::is_name;
use unicode_normalization::UnicodeNormalization;

/// A finite number, with a decimal point or comma, perhaps as a percentage.
pub(super) fn parse(text: &str) -> Option<f64> {
    let value: f64 = text.parse().ok().or_else(|| {
        let text = text.trim();
        // How NumPy's scalars print inside networkx's attribute lists.
        let call = text.strip_prefix("np.").and_then(|rest| rest.split_once('('));
        let text = call.map_or(text, |(_, argument)| argument.trim_end_matches(')'));
        let plain = text.nfkc().collect::<String>().replace(',', ".").replace('−', "-");
        match plain.strip_suffix('%') {
            // Moving the exponent rounds once, as the decimal would; dividing rounds twice.
            Some(percent) => format!("{}e-2", percent.trim_end()).parse().ok(),
            None => plain.parse().ok(),
        }
    })?;
    value.is_finite().then_some(value + 0.0)
}

/// The number that `text` spells in the one usual way: "007" and "+7" are other names.
#[inline]
pub(super) fn plain_number(text: &str) -> Option<u64> {
    let digits = text.as_bytes();
    if digits.is_empty() || digits.len() > 18 || digits.len() > 1 && digits[0] == b'0' {
        return None;
    }
    digits.iter().try_fold(0, |number: u64, byte| {
        byte.is_ascii_digit().then(|| number * 10 + u64::from(byte - b'0'))
    })
}

pub(super) fn is_number(text: &str) -> bool {
    parse(text).is_some()
}

pub(super) fn is_fraction(text: &str) -> bool {
    parse(text).is_some_and(|value| value.fract() != 0.0)
}

/// An answer in a column of ticks.
pub(super) fn yes_or_no(text: &str) -> Option<bool> {
    const YES: &[&str] =
        &["yes", "y", "true", "t", "x", "✓", "✔", "ja", "oui", "sí", "si", "wahr", "vrai"];
    const NO: &[&str] = &["no", "n", "false", "f", "nein", "non", "falsch", "faux"];
    let is_one_of = |words: &[&str]| words.iter().any(|word| text.eq_ignore_ascii_case(word));
    (is_one_of(YES) || is_one_of(NO)).then(|| is_one_of(YES))
}

/// As [`yes_or_no`], where 1 is yes too, and 0 or a blank is no.
pub(super) fn tick(cell: &str) -> Option<bool> {
    let by_word = || ["inactive", "active"].iter().position(|word| cell.eq_ignore_ascii_case(word));
    let number =
        if is_name(cell) { parse(cell).or(by_word().map(|at| at as f64)) } else { Some(0.0) };
    yes_or_no(cell).or(number.filter(|n| [0.0, 1.0].contains(n)).map(|n| n == 1.0))
}

/// A date or a time of day, in any of the usual spellings.
pub(super) fn is_time(cell: &str) -> bool {
    const MONTHS: [&str; 12] =
        ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
    let numbers = |text: &str, marks: &[char]| {
        text.split(marks).map(|n| n.parse().ok()).collect::<Option<Vec<u16>>>()
    };
    let start = cell.split([' ', 'T']).next().unwrap_or_default();
    let is_date =
        matches!(
            numbers(start, &['-', '/', '.']).as_deref(),
            Some([1800..=2100, 1..=12, 1..=31] | [1..=31, 1..=31, _])
        ) || matches!(numbers(start, &['-', '/']).as_deref(), Some([1800..=2100, 1..=12]));
    let is_clock =
        matches!(numbers(start, &[':']).as_deref(), Some([0..=24, 0..60] | [_, 0..60, 0..60]));
    let parts = || cell.split([' ', '-', ',']);
    let is_month = |part: &str| {
        part.get(..3).is_some_and(|start| MONTHS.iter().any(|m| m.eq_ignore_ascii_case(start)))
    };
    is_date
        || is_clock
        || parts().filter(|part| part.parse::<u16>().is_ok()).count() >= 2 && parts().any(is_month)
}

/// More than half.
pub(super) fn is_most(part: usize, whole: usize) -> bool {
    2 * part > whole
}
