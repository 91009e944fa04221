//! Reading a file as people save it.

use fa_runtime::Positions;
use std::path::Path;

/// The text of a file in UTF-8, or in UTF-16 with a byte-order mark. The mark is dropped.
pub fn read(path: &Path) -> Result<String, String> {
    let name = path.display();
    let bytes = std::fs::read(path).map_err(|error| format!("cannot read {name}: {error}"))?;
    let (decoded, encoding) = match &bytes[..] {
        [0xFF, 0xFE, rest @ ..] => (utf16(rest, u16::from_le_bytes), "UTF-16"),
        [0xFE, 0xFF, rest @ ..] => (utf16(rest, u16::from_be_bytes), "UTF-16"),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => (utf8(rest), "UTF-8"),
    };
    decoded.map_err(|valid| {
        let place = Positions::new(&valid).at(valid.len()).expect("the end is in the text");
        format!("{name}:{}:{}: this is not valid {encoding}", place.line, place.column)
    })
}

/// The error is the text before the fault.
fn utf8(bytes: &[u8]) -> Result<String, String> {
    let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid()).to_owned();
    if valid.len() == bytes.len() { Ok(valid) } else { Err(valid) }
}

/// The error is the text before the fault.
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    let valid: String = char::decode_utf16(units).map_while(Result::ok).collect();
    if 2 * valid.encode_utf16().count() == bytes.len() { Ok(valid) } else { Err(valid) }
}
