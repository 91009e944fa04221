//! What is left of a stream's input, for someone else to read.

use super::{Gather, Status, Stream, StreamErrorKind};
use crate::Scan;
use std::io::{self, Cursor, Read};

impl<Token: Scan<'static, Source: Gather>, R: Read> Stream<Token, R> {
    /// All that follows the last token: what the stream holds, valid UTF-8 or not, and then the reader.
    /// Text that has been skipped since, in a call that gave no token, is not part of it.
    ///
    /// ```
    /// use fa_runtime::{Scan, Stream};
    /// use std::io::Read;
    ///
    /// #[derive(Scan)]
    /// enum Header {
    ///     #[regex("P5 (?<width>[0-9]+)\n")]
    ///     Image { width: usize },
    /// }
    ///
    /// let mut stream = Stream::<Header, _>::new(&b"P5 2\n\xFF\x00"[..]);
    /// let (Ok(Header::Image { width }), _) = stream.next().unwrap()? else { panic!() };
    /// let mut row = vec![0; width];
    /// stream.into_rest().read_exact(&mut row)?;
    /// assert_eq!(row, [0xFF, 0]);
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn into_rest(mut self) -> impl Read {
        if let Status::Overreached(offset) = self.carry.status {
            self.go_back_to(offset);
        }
        let (held, reader) = self.buffer.into_parts();
        let mut held = Cursor::new(held);
        held.set_position(self.carry.end as u64);
        let failure = self.failure.and_then(|failure| match failure.kind {
            StreamErrorKind::Io(error) => Some(error),
            _ => None,
        });
        held.chain(Unreported(failure)).chain(reader)
    }

    /// Makes a token that was scanned but not given, from `offset` on, part of the rest.
    pub(super) fn go_back_to(&mut self, offset: u64) {
        let start = (offset - self.window.base) as usize;
        (self.carry.start, self.carry.end) = (start, start);
    }
}

/// A failure of the reader that the stream had not come to yet.
struct Unreported(Option<io::Error>);

impl Read for Unreported {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        self.0.take().map_or(Ok(0), Err)
    }
}
