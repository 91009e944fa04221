//! What is left of a stream's input, for someone else to read.

use super::{Gather, Stream};
use crate::Scan;
use std::io::{self, Cursor, Read};
use std::vec::Vec;

impl<Token: Scan<'static, Source: Gather>, R: Read> Stream<Token, R> {
    /// All that follows the last token: what the stream holds, valid UTF-8 or not, and then the reader.
    /// Text that has been skipped since, in a call that gave no token, is not part of it.
    ///
    /// This ends the stream. To take some bytes and then go on scanning, use [`raw`](Self::raw).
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
        self.carry.ungather();
        let failure = self.take_io_failure();
        let (held, reader) = self.buffer.into_parts();
        let mut held = Cursor::new(held);
        held.set_position(self.carry.end as u64);
        Leftover { held, failure }.chain(reader)
    }
}

/// What a stream held, and then any failure of its reader that it had not come to yet.
struct Leftover {
    held: Cursor<Vec<u8>>,
    failure: Option<io::Error>,
}

impl Read for Leftover {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.held.read(buffer)?;
        if count > 0 || buffer.is_empty() {
            return Ok(count);
        }
        // A chain keeps its first reader for as long as its second.
        self.held = Cursor::default();
        self.failure.take().map_or(Ok(0), Err)
    }
}
