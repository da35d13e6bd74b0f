//! Gzip.

use super::quota::Quota;
use crate::model::error::Result;
use flate2::bufread::MultiGzDecoder;

pub(super) fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(&[0x1f, 0x8b])
}

pub(super) fn gunzip(bytes: &[u8], quota: &mut Quota) -> Result<Vec<u8>> {
    let mut content = Vec::new();
    let consumed = |decoder: &MultiGzDecoder<&[u8]>| (bytes.len() - decoder.get_ref().len()) as u64;
    quota.copy(&mut MultiGzDecoder::new(bytes), &mut content, "gzip", consumed)?;
    Ok(content)
}
