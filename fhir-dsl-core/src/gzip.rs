//! Recognising gzip, and inflating it within a limit.

use std::io::{self, Read};

use flate2::bufread::MultiGzDecoder;

/// Whether the bytes start as gzip does.
pub fn starts(bytes: &[u8]) -> bool {
    bytes.starts_with(&[0x1f, 0x8b])
}

/// The content of every member, or `None` if that is more than `limit` bytes. A small file can hold a thousand times
/// its size.
pub fn inflate(zipped: &[u8], limit: usize) -> io::Result<Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    let length = MultiGzDecoder::new(zipped).take((limit as u64).saturating_add(1)).read_to_end(&mut bytes)?;
    Ok((length <= limit).then_some(bytes))
}
