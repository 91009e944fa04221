//! Bytes between tokens, which are taken without being scanned.

use super::{Gather, Status, Stream, StreamError, StreamErrorKind};
use crate::Scan;
use std::io::{self, BufRead, Read};

impl<Token: Scan<'static, Source: Gather>, R: Read> Stream<Token, R> {
    /// Lends a reader of what follows the last token, valid UTF-8 or not. Scanning then goes on after the
    /// bytes that were consumed, and spans still count from the start of the stream. The stream's buffer
    /// does not grow, however much is read.
    ///
    /// ```
    /// use fa_runtime::{Scan, Stream};
    /// use std::io::Read;
    ///
    /// #[derive(Scan, Debug, PartialEq)]
    /// enum Header {
    ///     #[regex("(?<length>[0-9]+):")]
    ///     Blob { length: usize },
    /// }
    ///
    /// let mut stream = Stream::<Header, _>::new(&b"2:\xFF\x000:"[..]);
    /// assert_eq!(stream.next().unwrap()?, (Ok(Header::Blob { length: 2 }), 0..2));
    /// let mut body = [0; 2];
    /// stream.raw().read_exact(&mut body)?;
    /// assert_eq!(body, [0xFF, 0]);
    /// assert_eq!(stream.next().unwrap()?, (Ok(Header::Blob { length: 0 }), 4..6));
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn raw(&mut self) -> impl BufRead {
        self.note_overreach();
        self.carry.ungather();
        Raw(self)
    }

    /// Any failure of the reader that is still to be reported.
    pub(super) fn take_io_failure(&mut self) -> Option<io::Error> {
        let is_io = |failure: &mut StreamError| matches!(failure.kind, StreamErrorKind::Io(_));
        self.failure.take_if(is_io).map(io::Error::from)
    }

    /// Leaves the last token behind, and goes on from `end`.
    fn move_raw_to(&mut self, end: usize) {
        (self.carry.start, self.carry.end) = (end, end);
        if let Status::Ready | Status::Drained(_) = self.carry.status {
            self.carry.status = Status::AfterRaw;
        }
    }
}

struct Raw<'a, Token: Scan<'static, Source: Gather>, R>(&'a mut Stream<Token, R>);

impl<Token: Scan<'static, Source: Gather>, R: Read> BufRead for Raw<'_, Token, R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        let stream = &mut *self.0;
        if stream.carry.end >= stream.buffer.held.raw().len() && stream.is_partial {
            if let Some(error) = stream.take_io_failure() {
                return Err(error);
            }
            let forgotten = stream.buffer.held.drop_all_but_a_character();
            stream.window.slide(forgotten);
            stream.scannable = 0;
            stream.move_raw_to(stream.buffer.held.raw().len());
            stream.buffer.read_raw()?;
        }
        Ok(stream.buffer.held.raw().get(stream.carry.end..).unwrap_or_default())
    }

    fn consume(&mut self, amount: usize) {
        if amount > 0 {
            let end = self.0.carry.end.saturating_add(amount);
            self.0.move_raw_to(end.min(self.0.buffer.held.raw().len()));
        }
    }
}

impl<Token: Scan<'static, Source: Gather>, R: Read> Read for Raw<'_, Token, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if buffer.is_empty() {
            return Ok(0);
        }
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}
