//! The classes of bytes by which a block is cut, in the forms that the kernels read.

/// Some ASCII bytes, and either all the others or none.
#[derive(Clone, Copy, Debug)]
pub struct Class {
    pub(super) has_wide: bool,
    /// For each low nibble, a bit for each high nibble: of the members, or if it has the wide bytes,
    /// of the bytes that are not members. Either way only ASCII need be looked up.
    pub(super) rows: [u8; 16],
    /// If no two members share a low nibble: the member for each, or 0x80. That is a quicker test.
    pub(super) by_nibble: Option<[u8; 16]>,
    /// The first and last of each stretch of members. At most every other ASCII byte starts one.
    ranges: [[u8; 2]; 65],
    range_count: usize,
}

impl Class {
    pub const EMPTY: Self = Self::new([0; 2], false);

    /// The class with a bit of `ascii` for each ASCII member.
    pub const fn new(ascii: [u64; 2], has_wide: bool) -> Self {
        let (mut rows, mut by_nibble, mut is_sparse) = ([0; 16], [0x80; 16], !has_wide);
        let (mut ranges, mut range_count) = ([[0x80, 0xFF]; 65], has_wide as usize);
        let mut members = ascii[0] as u128 | (ascii[1] as u128) << 64;
        while members != 0 {
            let byte = members.trailing_zeros() as u8;
            let low = (byte % 16) as usize;
            is_sparse &= rows[low] == 0;
            rows[low] |= 1 << (byte / 16);
            by_nibble[low] = byte;
            if range_count == 0 || ranges[range_count - 1][1] != byte.wrapping_sub(1) || byte == 0 {
                ranges[range_count][0] = byte;
                range_count += 1;
            }
            ranges[range_count - 1][1] = byte;
            members &= members - 1;
        }
        if has_wide {
            rows = (!u128::from_ne_bytes(rows)).to_ne_bytes();
        }
        let by_nibble = if is_sparse { Some(by_nibble) } else { None };
        Self { has_wide, rows, by_nibble, ranges, range_count }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn ranges(&self) -> &[[u8; 2]] {
        &self.ranges[..self.range_count]
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn is_empty(&self) -> bool {
        self.range_count == 0
    }
}

/// What becomes of a run of blanks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blanks {
    Dropped,
    Pieces,
}

/// The kinds of piece. A byte that is in none of them is a piece by itself.
#[derive(Clone, Copy, Debug)]
pub struct Classes {
    /// A run of these is a piece.
    pub word: Class,
    /// So is a run of these at the start of a piece, even if more of a word follows.
    pub digit: Class,
    pub blank: Class,
    pub blanks: Blanks,
    /// A byte of `opens` and one of `continues` after it are in one piece.
    pub opens: Class,
    pub continues: Class,
    /// A byte of `lead` and the run of `tail` after it are a piece.
    pub lead: Class,
    pub tail: Class,
    /// Text from one of these to the next is a piece, unless it holds the other or one of `stop`.
    pub quotes: [Option<u8>; 2],
    pub stop: Class,
}

/// The shapes of word beyond a run of `Classes::word`. They stand apart because code for `v2` names
/// each field of `Classes`.
#[derive(Clone, Copy, Debug)]
pub struct Affixes {
    /// One of these is within a word if the word's next byte is none of `not_after_joint`.
    pub joint: Class,
    pub not_after_joint: Class,
    /// One of these after a word is its last byte.
    pub suffix: Class,
    /// One of these and the run of `marked` after it are a piece, unless that run starts with one of
    /// `not_after_mark`.
    pub mark: Class,
    pub marked: Class,
    pub not_after_mark: Class,
    /// A word that starts with one of these goes on only through `narrow`.
    pub narrow_first: Class,
    pub narrow: Class,
}

impl Affixes {
    pub const NONE: Self = Self {
        joint: Class::EMPTY,
        not_after_joint: Class::EMPTY,
        suffix: Class::EMPTY,
        mark: Class::EMPTY,
        marked: Class::EMPTY,
        not_after_mark: Class::EMPTY,
        narrow_first: Class::EMPTY,
        narrow: Class::EMPTY,
    };
}
