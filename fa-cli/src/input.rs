//! A file, or standard input.

use crate::outcome::{Failure, tell};
use fa_gen::inspect::{Scanner, decode};
use std::borrow::Cow;
use std::io::{self, Read};
use std::path::Path;

pub struct Input {
    /// What messages call it.
    pub name: String,
    pub bytes: Vec<u8>,
}

impl Input {
    /// Reads `path`, or standard input if that is `-` or not given.
    pub fn read(path: Option<&Path>) -> Result<Self, Failure> {
        let (name, bytes) = match path.filter(|&path| path != Path::new("-")) {
            Some(path) => (path.display().to_string(), std::fs::read(path)),
            None => {
                let mut bytes = Vec::new();
                ("<stdin>".to_owned(), io::stdin().read_to_end(&mut bytes).map(|_| bytes))
            }
        };
        let bytes = bytes.map_err(|error| Failure::new(format!("cannot read {name}: {error}")))?;
        Ok(Self { name, bytes })
    }

    /// What `scanner` is given: bytes as they are, or text that is decoded unless it is to be `raw`.
    pub fn for_scanner(&self, scanner: &Scanner, raw: bool) -> Result<Cow<'_, [u8]>, Failure> {
        Ok(match (scanner.reads_bytes(), raw) {
            (true, _) => self.bytes.as_slice().into(),
            (false, true) => self.raw_text()?.as_bytes().into(),
            (false, false) => self.text()?.into_bytes().into(),
        })
    }

    /// The text, from UTF-8 or UTF-16, with no byte-order mark and LF for each CRLF.
    pub fn text(&self) -> Result<String, Failure> {
        let (text, guess) = decode(&self.name, &self.bytes)?;
        guess.iter().for_each(|note| tell(format!("note: {note}")));
        Ok(text)
    }

    /// The text exactly as it is, which must be UTF-8.
    pub fn raw_text(&self) -> Result<&str, Failure> {
        std::str::from_utf8(&self.bytes).map_err(|error| match decode(&self.name, &self.bytes) {
            Ok((_, None)) => {
                Failure::new(format!("{} is UTF-16, and `--raw` takes UTF-8", self.name))
            }
            Ok((_, Some(_))) => {
                Failure::new(format!("{}: {error}, and `--raw` takes UTF-8", self.name))
            }
            Err(error) => error.into(),
        })
    }
}
