//! Lines and columns for offsets.

use crate::engine::{Haystack, vector};

/// A place in the input, as people count. Lines and all columns count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Position {
    /// The line. LF, CRLF and CR each end one.
    pub line: usize,
    /// The column in characters.
    pub column: usize,
    /// The column in bytes.
    pub byte_column: usize,
    /// The column in UTF-16 units, as editors that speak LSP count.
    pub utf16_column: usize,
}

impl Position {
    fn line_start(line: usize) -> Self {
        Self { line, column: 1, byte_column: 1, utf16_column: 1 }
    }

    #[inline]
    fn right(self, bytes: usize, characters: usize, utf16: usize) -> Self {
        Self {
            line: self.line,
            column: self.column + characters,
            byte_column: self.byte_column + bytes,
            utf16_column: self.utf16_column + utf16,
        }
    }
}

/// A stretch of ASCII within one line, where columns follow from offsets.
#[derive(Clone, Copy, Debug)]
struct Stretch {
    start: usize,
    end: usize,
    position: Position,
}

/// Finds the lines and columns of offsets, reading only as far as the line that it is asked about.
///
/// Offsets in rising order cost constant time each, amortised. Going back reads about 1 kB again,
/// or, without the `alloc` feature, everything before the offset.
///
/// ```
/// let mut positions = fa_runtime::Positions::new("one\r\n😀 two");
/// let two = positions.at(10).unwrap();
/// assert_eq!((two.line, two.column, two.byte_column, two.utf16_column), (2, 3, 6, 4));
/// ```
#[derive(Clone, Debug)]
pub struct Positions<'source> {
    text: Haystack<'source>,
    /// Where the first column is: 0, or after a byte-order mark.
    origin: usize,
    here: Stretch,
    /// Stretches already passed, about `SPACING` bytes apart.
    #[cfg(feature = "alloc")]
    marks: alloc::vec::Vec<Stretch>,
}

impl<'source> Positions<'source> {
    #[cfg(feature = "alloc")]
    const SPACING: usize = 1024;
    const ORIGIN: Stretch = Stretch {
        start: 0,
        end: 0,
        position: Position { line: 1, column: 1, byte_column: 1, utf16_column: 1 },
    };

    /// For a `str` or bytes. In bytes, each that cannot continue a UTF-8 sequence is a character.
    pub fn new<S: AsRef<[u8]> + ?Sized>(source: &'source S) -> Self {
        Self {
            text: Haystack::new(source.as_ref()),
            origin: 0,
            here: Self::ORIGIN,
            #[cfg(feature = "alloc")]
            marks: alloc::vec::Vec::new(),
        }
    }

    /// Counts no column for a byte-order mark at the start, as editors do. Offsets still count its bytes.
    ///
    /// ```
    /// let mut positions = fa_runtime::Positions::new("\u{FEFF}ab").skip_bom();
    /// assert_eq!((positions.at(3).unwrap().column, positions.offset(1, 1)), (1, Some(3)));
    /// ```
    #[must_use]
    pub fn skip_bom(self) -> Self {
        const MARK: &[u8] = "\u{FEFF}".as_bytes();
        let origin = if self.text.bytes().starts_with(MARK) { MARK.len() } else { 0 };
        let here = Stretch { start: origin, end: origin, ..Self::ORIGIN };
        Self { origin, here, ..Self::new(self.text.bytes()) }
    }

    /// The position of byte `offset`, unless that is past the end of the input. Both bytes of a CRLF are
    /// where their line ends.
    #[inline]
    pub fn at(&mut self, mut offset: usize) -> Option<Position> {
        if offset < self.here.start || offset > self.here.end {
            offset = offset.max(self.origin);
            self.travel(offset)?;
        }
        let distance = offset - self.here.start;
        Some(self.here.position.right(distance, distance, distance))
    }

    /// The offset of a line and a column in characters: the way back from [`at`](Self::at).
    ///
    /// A column past the end of the line gives that end, as in LSP. A line past the input gives `None`,
    /// and so does a 0.
    ///
    /// ```
    /// let mut positions = fa_runtime::Positions::new("one\r\n😀 two");
    /// assert_eq!((positions.offset(2, 3), positions.offset_utf16(2, 4)), (Some(10), Some(10)));
    /// assert_eq!((positions.offset(1, 99), positions.offset(3, 1)), (Some(3), None));
    /// ```
    pub fn offset(&mut self, line: usize, column: usize) -> Option<usize> {
        self.find(line, column, |position| position.column)
    }

    /// As [`offset`](Self::offset), for a column in UTF-16 units. One within a character gives its start.
    pub fn offset_utf16(&mut self, line: usize, column: usize) -> Option<usize> {
        self.find(line, column, |position| position.utf16_column)
    }

    fn find(
        &mut self,
        line: usize,
        column: usize,
        column_of: fn(Position) -> usize,
    ) -> Option<usize> {
        let is_reached =
            |position: Position| (position.line, column_of(position)) <= (line, column);
        self.leap(|stretch| is_reached(stretch.position));
        let bytes = self.text.bytes();
        while self.here.end < bytes.len() && is_reached(self.position_after()) {
            self.next_stretch();
        }
        let Stretch { start, end, position } = self.here;
        let distance = column.checked_sub(column_of(position)).filter(|_| position.line == line)?;
        let offset = start + distance.min(end - start);
        let is_within_crlf = bytes[..offset].ends_with(b"\r") && bytes[offset..].starts_with(b"\n");
        Some(offset - usize::from(is_within_crlf))
    }

    fn travel(&mut self, offset: usize) -> Option<()> {
        if offset > self.text.bytes().len() {
            return None;
        }
        self.leap(|stretch| stretch.start <= offset);
        while offset > self.here.end {
            self.next_stretch();
        }
        Some(())
    }

    /// Goes to the last known stretch that `is_reached`, or else to the first.
    fn leap(&mut self, is_reached: impl Fn(&Stretch) -> bool) {
        if !is_reached(&self.here) {
            self.here = Stretch { start: self.origin, end: self.origin, ..Self::ORIGIN };
        }
        #[cfg(feature = "alloc")]
        if self.marks.last().is_some_and(|last| last.start > self.here.start)
            && let [.., mark] = self.marks[..self.marks.partition_point(is_reached)]
            && mark.start > self.here.start
        {
            self.here = mark;
        }
    }

    /// The position of the next stretch, of which there must be one.
    fn position_after(&self) -> Position {
        let Stretch { start, end, position } = self.here;
        let position = position.right(end - start, end - start, end - start);
        match self.text.bytes()[end..] {
            [b'\r', b'\n', ..] => position,
            [b'\r' | b'\n', ..] => Position::line_start(position.line + 1),
            [0x80..0xC0, ..] => position.right(1, 0, 0),
            [0xF0..=0xFF, ..] => position.right(1, 1, 2),
            _ => position.right(1, 1, 1),
        }
    }

    fn next_stretch(&mut self) {
        let (start, position) = (self.here.end + 1, self.position_after());
        let end = vector::skip::<true>(&self.text, start, |bytes| {
            bytes.is(b'\n') | bytes.is(b'\r') | bytes.within(0x80, 0xFF)
        });
        self.here = Stretch { start, end, position };
        #[cfg(feature = "alloc")]
        if end >= self.marks.last().map_or(0, |last| last.end) + Self::SPACING {
            self.marks.push(self.here);
        }
    }
}
