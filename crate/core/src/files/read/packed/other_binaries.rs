//! Names the binary files that cannot be read.

use crate::model::error::{Error, Result};

pub(super) fn refuse(bytes: &[u8]) -> Result<()> {
    let archive = |kind| format!("a {kind} archive: unpack it and open the graph inside");
    let what = match bytes {
        [b'%', b'P', b'D', b'F', b'-', ..] => "a PDF, not a graph".into(),
        [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => {
            "a picture, not a graph file".into()
        }
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => archive("bzip2"),
        [0xfd, b'7', b'z', b'X', b'Z', ..] => archive("xz"),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => archive("Zstandard"),
        [b'7', b'z', 0xbc, 0xaf, ..] => archive("7z"),
        _ if bytes.get(257..262) == Some(b"ustar") && bytes[..257].contains(&0) => archive("tar"),
        _ => return Ok(()),
    };
    Err(Error::Invalid(format!("this is {what}")))
}
