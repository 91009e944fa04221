//! Checks a stream of JSON lines and sums one field, to show streaming.
//!
//! No line is held whole: memory is bounded by the longest token.

mod record;
mod token;

use fa_runtime::{Stream, StreamError};
use record::Record;
use std::io::Read;
use token::Token;

/// The longest string or number that is read.
const TOKEN_LIMIT: usize = 1 << 20;

/// What the good lines came to.
#[derive(Debug, Default, PartialEq)]
pub struct Summary {
    /// How many there were, blank ones aside.
    pub records: u64,
    /// The sum of the field, over those where it is a number.
    pub sum: f64,
}

/// A line that is not one JSON value.
#[derive(Debug, PartialEq)]
pub struct BadLine {
    /// Its number, from 1.
    pub line: u64,
    /// Where in the stream its first mistake is.
    pub offset: u64,
    /// What the mistake is.
    pub message: String,
}

/// Sums the top-level `field`, whose name is compared as it is written, escapes and all. Each bad
/// line goes to `report` and is left out.
///
/// # Errors
///
/// If the reader fails, the input is not UTF-8, or a token is longer than 1 MiB.
pub fn summarise(
    reader: impl Read,
    field: &str,
    mut report: impl FnMut(BadLine),
) -> Result<Summary, StreamError> {
    let mut stream = Stream::<Token, _>::new(reader).token_limit(TOKEN_LIMIT);
    let mut summary = Summary::default();
    let mut line = 1;
    // `None` for the rest of a bad line.
    let mut current = Some(Record::default());
    while let Some(batch) = stream.batch::<Token>()? {
        for (token, span) in batch {
            let ends_line = matches!(token, Ok(Token::Newline | Token::End));
            let outcome = match (token, &mut current) {
                (_, None) => Ok(()),
                (_, Some(record)) if ends_line => summary.add(record).map_err(str::to_owned),
                (Ok(token), Some(record)) => record.take(token, field).map_err(str::to_owned),
                (Err(error), Some(_)) => Err(error.kind().to_string()),
            };
            if let Err(message) = outcome {
                report(BadLine { line, offset: span.start, message });
                current = None;
            }
            if ends_line {
                line += 1;
                current = Some(Record::default());
            }
        }
    }
    Ok(summary)
}

impl Summary {
    fn add(&mut self, record: &Record) -> Result<(), &'static str> {
        if record.is_complete() {
            self.records += 1;
            self.sum += record.number.unwrap_or(0.0);
        } else if !record.is_blank() {
            return Err(record.expectation());
        }
        Ok(())
    }
}
