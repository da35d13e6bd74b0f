//! The entities with which XML, GML and Pajek spell characters.

/// Those of ISO 8859-1, which GML prescribes, in order from U+00A0.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg \
    macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 \
    iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute \
    Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml \
    Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml \
    igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute \
    ucirc uuml yacute thorn yuml";
const OTHER_NAMES: &str = "OElig oelig Scaron scaron Zcaron zcaron Ccaron ccaron Yuml ndash mdash lsquo rsquo ldquo rdquo";
const OTHER_CHARACTERS: &str = "ŒœŠšŽžČčŸ–—‘’“”";

fn resolve(entity: &str) -> Option<String> {
    let standard = quick_xml::escape::unescape(&format!("&{entity};")).map(String::from).ok();
    standard.or_else(|| {
        let latin = LATIN_1.split(' ').zip('\u{a0}'..);
        let mut named = latin.chain(OTHER_NAMES.split(' ').zip(OTHER_CHARACTERS.chars()));
        named.find(|(name, _)| *name == entity).map(|(_, character)| character.into())
    })
}

/// Resolves the usual entities and character numbers, and leaves any other `&` as it is.
pub(super) fn unescape(text: &str) -> String {
    let mut pieces = text.split('&');
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |all, piece| {
        match piece.split_once(';').and_then(|(entity, rest)| Some((resolve(entity)?, rest))) {
            Some((character, rest)) => all + &character + rest,
            None => all + "&" + piece,
        }
    })
}
