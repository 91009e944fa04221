//! Why a stream could not go on.

use crate::outlook::Overreach;
use std::{error, fmt, io};

/// A failure of the stream itself, as opposed to text that is no token.
#[derive(Debug)]
pub struct StreamError {
    pub(super) kind: StreamErrorKind,
    offset: u64,
    /// For `CallbackOverreach`.
    overreach: Option<Overreach>,
}

/// What stopped a stream.
#[derive(Debug)]
#[non_exhaustive]
pub enum StreamErrorKind {
    /// The reader failed. After `WouldBlock` or `TimedOut` the stream can be asked again, and
    /// nothing is lost. After any other error it is at its end.
    Io(io::Error),
    /// The input of a `str` scanner is not UTF-8, or ends inside a character.
    InvalidUtf8,
    /// A token, with the look-ahead that it needs, passed the limit that is given here.
    TokenTooLong(usize),
    /// A callback, or the holder of a batch, wanted input that the stream does not hold for it. The
    /// error's message says what it asked for. See
    /// [`Stream::read_ahead`](super::Stream::read_ahead).
    CallbackOverreach,
}

impl StreamError {
    pub(super) fn new(kind: StreamErrorKind, offset: u64) -> Self {
        Self { kind, offset, overreach: None }
    }

    pub(super) fn overreach(cause: Overreach, offset: u64) -> Self {
        Self { kind: StreamErrorKind::CallbackOverreach, offset, overreach: Some(cause) }
    }

    /// What went wrong.
    pub fn kind(&self) -> &StreamErrorKind {
        &self.kind
    }

    /// Where: the first byte not read, the first bad byte, or the start of the token.
    pub fn offset(&self) -> u64 {
        self.offset
    }

    /// Whether the reader would block or has timed out. Nothing is then lost, and the stream can be asked again.
    pub fn is_temporary(&self) -> bool {
        use io::ErrorKind::{TimedOut, WouldBlock};
        matches!(&self.kind, StreamErrorKind::Io(error) if matches!(error.kind(), WouldBlock | TimedOut))
    }
}

impl fmt::Display for StreamError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let offset = self.offset;
        match &self.kind {
            StreamErrorKind::Io(error) => {
                write!(formatter, "cannot read at byte {offset}: {error}")
            }
            StreamErrorKind::InvalidUtf8 => write!(formatter, "invalid UTF-8 at byte {offset}"),
            StreamErrorKind::TokenTooLong(limit) => {
                write!(
                    formatter,
                    "the token at byte {offset} is longer than the limit of {limit} bytes"
                )
            }
            StreamErrorKind::CallbackOverreach => {
                let (who, what) = self.overreach.map_or(("a callback", "wanted more input"), blame);
                write!(formatter, "{who} at or before byte {offset} {what}")
            }
        }
    }
}

/// Who overreached, and how.
fn blame(cause: Overreach) -> (&'static str, &'static str) {
    match cause {
        Overreach::NoReadAhead => (
            "a callback",
            "used `remainder` or `bump`; give the stream a `read_ahead` of as many bytes as it needs",
        ),
        Overreach::PastReadAhead => ("a callback", "wanted more input than `read_ahead` allows"),
        Overreach::PastMemory => {
            ("a `bump`", "went past the input that is in memory; take such text with `Stream::raw`")
        }
        Overreach::WholeInput => {
            ("a call of `source` or `morph`", "needs the whole input, which a stream does not have")
        }
        Overreach::Scan => (
            "a callback",
            "called `next` on the lexer or a clone of it, and that needed input which had not come; \
             use a mode or `followed_by`, or a new lexer over `remainder`",
        ),
        Overreach::Offset => ("a call of `span`", "has an offset that does not fit a `usize`"),
        Overreach::Replaced => ("an assignment", "put another lexer in place of the stream's own"),
    }
}

impl error::Error for StreamError {}

/// The reader's own error, or else one of kind `InvalidData`.
impl From<StreamError> for io::Error {
    fn from(error: StreamError) -> Self {
        match error.kind {
            StreamErrorKind::Io(error) => error,
            _ => Self::new(io::ErrorKind::InvalidData, error),
        }
    }
}
