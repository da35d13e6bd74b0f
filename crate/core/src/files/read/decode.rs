//! Turns bytes into text whose lines end in a line feed. UTF-8 is not copied.

use super::wording::{at_line, quoted};
use crate::model::error::{Error, Result, require};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use memchr::{memchr, memchr_iter};
use std::borrow::Cow;

pub(super) fn decode<'a>(
    mut bytes: Cow<'a, [u8]>,
    chosen: Option<&str>,
    notices: &mut Vec<String>,
) -> Result<(Cow<'a, str>, &'static Encoding)> {
    let is_utf32 = bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff");
    require(!is_utf32, || "the file is in UTF-32: save it as UTF-8".into())?;
    let chosen = chosen.map(encoding_called).transpose()?;
    let mark = Encoding::for_bom(&bytes);
    match (&mut bytes, mark.map_or(0, |(_, length)| length)) {
        (Cow::Borrowed(slice), length) => *slice = &slice[length..],
        (Cow::Owned(vector), length) => drop(vector.drain(..length)),
    }
    let known = mark.map(|(encoding, _)| encoding).or(chosen).or_else(|| unmarked_utf16(&bytes));
    let known = known.or_else(|| declared(&bytes)).or_else(|| is_utf8(&bytes).then_some(UTF_8));
    let encoding = known.unwrap_or_else(|| code_page(&bytes));
    let text = convert(bytes, encoding)?;
    if let Some((before, _)) = text.split_once('\0') {
        let line = before.matches('\n').count() + 1;
        return Err(at_line(line, "there is a zero byte here: the file is binary or damaged"));
    }
    if known.is_none() {
        let example = quoted(text.lines().find(|line| !line.is_ascii()).unwrap_or_default().trim());
        let name = encoding.name().replace("windows", "Windows");
        let advice = format!("If {example} looks wrong, choose another encoding.");
        notices.push(format!("The file is not UTF-8, so it was read as {name}. {advice}"));
    }
    let text = without_fence(with_line_feeds(text));
    require(!text.trim_start().is_empty(), || "the file is empty".into())?;
    Ok((text, encoding))
}

/// The likeliest code page. A few Western names fit some others by chance, and stay Western.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    const MOST_LINES: usize = 2000;
    let lines = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    let sample = lines.take(MOST_LINES).collect::<Vec<_>>().concat();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    let guess = detector.guess(None, Utf8Detection::Deny);
    let [text, western] =
        [guess, WINDOWS_1252].map(|page| page.decode_without_bom_handling(&sample).0);

    // These are rare in French and Italian, so the detector takes them for other letters.
    let rare = if guess.name() == "windows-1250" { "ï" } else { "ïîëìù" };
    let is_latin = text.chars().all(|c| !c.is_alphabetic() || c < '\u{370}');
    // The second byte of a Japanese or Chinese character may be a letter of ASCII.
    let is_dense = 4 * sample.iter().filter(|byte| !byte.is_ascii()).count() > sample.len();
    let is_borne_out = match guess.name() {
        // Icelandic has the letters that Turkish replaces, beside these.
        "windows-1254" => !western.contains(['á', 'é', 'í', 'ó', 'ú']),
        _ if is_latin => {
            western.chars().zip(text.chars()).any(|(a, b)| a != b && !rare.contains(a))
        }
        _ => is_dense || sample.windows(2).any(|pair| !pair[0].is_ascii() && !pair[1].is_ascii()),
    };
    if is_borne_out { guess } else { WINDOWS_1252 }
}

fn encoding_called(name: &str) -> Result<&'static Encoding> {
    let advice = "try utf-8, windows-1252, macintosh or shift_jis";
    let unknown = || Error::Invalid(format!("{} is not a known encoding: {advice}", quoted(name)));
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or_else(unknown)
}

/// Separators, digits and line ends put a zero in every other byte of UTF-16.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(1024)];
    let zeros = |first| start.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > 4 * even + start.len() / 16 => Some(UTF_16LE),
        (even, odd) if even > 4 * odd + start.len() / 16 => Some(UTF_16BE),
        _ => None,
    }
}

/// The code page in an XML declaration. An editor that saves as UTF-8 leaves that stale.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let rest = bytes.strip_prefix(b"<?xml")?;
    let declaration = str::from_utf8(&rest[..memchr(b'>', rest)?]).ok()?;
    let name = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    let encoding = Encoding::for_label_no_replacement(name.as_bytes())?.output_encoding();
    (encoding != UTF_8 && str::from_utf8(bytes).is_err()).then_some(encoding)
}

/// Also true of UTF-8 with a stray byte, which no code page would read well.
fn is_utf8(bytes: &[u8]) -> bool {
    if Encoding::utf8_valid_up_to(bytes) == bytes.len() {
        return true;
    }
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    sound >= broken && memchr(0, bytes).is_none()
}

fn convert<'a>(bytes: Cow<'a, [u8]>, encoding: &'static Encoding) -> Result<Cow<'a, str>> {
    let broken = |before: &[u8]| {
        let cause = format!("the text is not valid {}: choose its encoding", encoding.name());
        at_line(memchr_iter(b'\n', before).count() + 1, cause)
    };
    if encoding != UTF_8 {
        let (text, has_errors) = encoding.decode_without_bom_handling(&bytes);
        return match text.split_once(char::REPLACEMENT_CHARACTER) {
            Some((before, _)) if has_errors => Err(broken(before.as_bytes())),
            _ => Ok(text.into_owned().into()),
        };
    }
    match bytes {
        Cow::Borrowed(slice) => str::from_utf8(slice)
            .map(Cow::from)
            .map_err(|error| broken(&slice[..error.valid_up_to()])),
        Cow::Owned(vector) => String::from_utf8(vector)
            .map(Cow::from)
            .map_err(|error| broken(&error.as_bytes()[..error.utf8_error().valid_up_to()])),
    }
}

/// Also drops the end-of-file mark of DOS.
fn with_line_feeds(text: Cow<'_, str>) -> Cow<'_, str> {
    let bytes = text.as_bytes();
    let has_lone_return = memchr_iter(b'\r', bytes).any(|at| bytes.get(at + 1) != Some(&b'\n'));
    if has_lone_return || text.trim_end().ends_with('\x1a') {
        return text.replace("\r\n", "\n").replace(['\r', '\x1a'], "\n").into();
    }
    text
}

/// Text copied from a chat or a README may bring its Markdown fence along.
fn without_fence(text: Cow<'_, str>) -> Cow<'_, str> {
    let inside = text.trim_end().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    match inside.and_then(|inside| Some(&inside[inside.find('\n')?..])) {
        Some(lines) => lines.to_owned().into(),
        None => text,
    }
}
