//! The classes of bytes by which a block is cut, in the forms that the kernels read.

/// Some ASCII bytes, and either all the others or none.
#[derive(Clone, Copy, Debug)]
pub struct Class {
    /// For each low nibble, a bit for each high nibble.
    pub(super) rows: [u8; 16],
    pub(super) has_wide: bool,
    /// If no two members share a low nibble: the member for each, or 0x80. That is a quicker test.
    #[cfg_attr(any(feature = "forbid_unsafe", not(target_arch = "x86_64")), allow(dead_code))]
    pub(super) by_nibble: Option<[u8; 16]>,
    /// Its bit in [`Shapes::table`]; 0 if it is empty.
    pub(super) bit: u8,
}

impl Class {
    pub const EMPTY: Self = Self::new([0; 2], false);

    /// The class with a bit of `ascii` for each ASCII member.
    pub const fn new(ascii: [u64; 2], has_wide: bool) -> Self {
        let mut members = ascii[0] as u128 | (ascii[1] as u128) << 64;
        let bit = (members != 0 || has_wide) as u8;
        let (mut rows, mut by_nibble, mut is_sparse) = ([0; 16], [0x80; 16], !has_wide);
        while members != 0 {
            let byte = members.trailing_zeros() as usize;
            is_sparse &= rows[byte % 16] == 0;
            rows[byte % 16] |= 1 << (byte / 16);
            by_nibble[byte % 16] = byte as u8;
            members &= members - 1;
        }
        Self { rows, has_wide, by_nibble: if is_sparse { Some(by_nibble) } else { None }, bit }
    }

    /// Gives the class the bit numbered `number` in `table`.
    const fn enter(&mut self, number: u32, table: &mut [u8; 256]) {
        self.bit <<= number;
        let mut low = 0;
        while low < 16 {
            let mut row = self.rows[low] as usize | if self.has_wide { 0xFF00 } else { 0 };
            while row != 0 {
                table[row.trailing_zeros() as usize * 16 + low] |= self.bit;
                row &= row - 1;
            }
            low += 1;
        }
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

/// [`Classes`], and a table of them for the kernels that cannot shuffle bytes.
#[derive(Clone, Copy, Debug)]
pub struct Shapes {
    pub(super) classes: Classes,
    /// For each byte, a bit for each class that holds it.
    pub(super) table: [u8; 256],
}

impl Shapes {
    pub const fn new(mut classes: Classes) -> Self {
        let Classes { word, digit, blank, opens, continues, lead, tail, stop, .. } = &mut classes;
        let all = [word, digit, blank, opens, continues, lead, tail, stop];
        let (mut table, mut number) = ([0; 256], 0);
        while number < all.len() {
            all[number].enter(number as u32, &mut table);
            number += 1;
        }
        Self { classes, table }
    }
}
