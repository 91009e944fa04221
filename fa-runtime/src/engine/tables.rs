//! An automaton as data, and how input is read as its symbols.

use super::action::{Action, REJECT};
use crate::IS_OPTIMISED;

/// Little-endian integers of 1, 2, 4, 8, 16 or 32 bits each. Byte strings compile far quicker
/// than arrays of numbers.
#[derive(Clone, Copy, Debug)]
pub struct Ints {
    bytes: &'static [u8],
    bits: usize,
}

impl Ints {
    pub const EMPTY: Self = Self::new(&[], 8);

    // Generated code calls it while scanning, where it must fold away.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn new(bytes: &'static [u8], bits: usize) -> Self {
        let is_addressable =
            bytes.len() as u64 * 8 <= (usize::MAX as u64).saturating_mul(bits as u64);
        assert!(is_addressable, "this scanner's tables are too large for this target");
        Self { bytes, bits }
    }

    /// The integer at `index`, or 0 past the end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn get(&self, index: usize) -> usize {
        match self.bits {
            8 if index < self.bytes.len() => self.bytes[index] as usize,
            8 => 0,
            16 if !IS_OPTIMISED && index < self.bytes.len() >> 1 => {
                self.bytes[index << 1] as usize | (self.bytes[index << 1 | 1] as usize) << 8
            }
            16 => {
                self.bytes.as_chunks().0.get(index).map_or(0, |&two| u16::from_le_bytes(two).into())
            }
            32 => (self.bytes.as_chunks().0.get(index))
                .map_or(0, |&four| u32::from_le_bytes(four) as usize),
            bits => {
                // Shifts, since `index * bits` could pass a 16-bit `usize`.
                let byte = self.bytes.get(index >> (3 - bits.trailing_zeros() % 4));
                usize::from(byte.map_or(0, |&byte| byte)) >> (index % 8 * bits % 8)
                    & ((1 << bits) - 1)
            }
        }
    }
}

/// What one step of the automaton consumes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// A character of a `str`.
    Text,
    Bytes,
    /// A byte; one beyond ASCII also tells whether it starts or ends a word character.
    MarkedBytes,
}

/// A small number for each character, through three levels of 4,096, 64 and 1 characters.
#[derive(Clone, Copy, Debug)]
pub struct WideTable {
    pub top: Ints,
    pub middle: Ints,
    pub leaves: Ints,
    /// For text, the symbol of each number. For marked bytes, whose numbers say "word character",
    /// the symbols of the high bytes: unmarked, of a word character, then of another.
    pub symbols: Ints,
}

impl WideTable {
    pub const EMPTY: Self =
        Self { top: Ints::EMPTY, middle: Ints::EMPTY, leaves: Ints::EMPTY, symbols: Ints::EMPTY };

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn number(&self, character: u32) -> usize {
        let (high, low) = ((character >> 6) as usize, character as usize & 63);
        let leaf = self.middle.get(self.top.get(high >> 6) << 6 | high & 63);
        self.leaves.get(leaf << 6 | low)
    }
}

/// One way for a state to accept, if its conditions hold.
#[derive(Clone, Copy, Debug)]
pub struct Choice {
    /// A bit for each side that may lie ahead.
    pub ahead: u8,
    /// Entries of the automaton that must, and must not, match what follows.
    pub followed_by: Option<usize>,
    pub not_followed_by: Option<usize>,
    pub action: Action,
}

/// How many kinds of neighbour assertions tell apart. Side 0 is the edge of the input.
const SIDES: usize = 7;

const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// A state is the offset of its row; 0 is the dead state.
pub(crate) type State = usize;

#[derive(Clone, Copy, Debug)]
pub struct Tables {
    pub encoding: Encoding,
    /// The symbol of each byte that is a unit by itself.
    pub narrow: &'static [u8; 256],
    pub wide: WideTable,
    /// For each symbol, its side from ahead, and 16 times its side from behind. One more entry
    /// says that a byte-order mark is skipped.
    pub sides: Ints,
    /// The start state for each entry (the modes, then the contexts) and each side behind it.
    pub starts: Ints,
    pub symbol_count: usize,
    /// For each state: a target for each symbol; what it accepts; and twice its run's number,
    /// plus 1 if any target is live.
    pub rows: Ints,
    /// A state that accepts `first_choice + i` accepts the first of `choices[i]` that holds.
    pub first_choice: Action,
    pub choices: &'static [&'static [Choice]],
    /// For each list of choices and each ASCII byte ahead, the action; `CAREFUL` if more bytes count.
    pub verdicts: Ints,
    /// For each mode, the keywords that `ſ` or the Kelvin sign can be part of. See `folded`.
    pub folded: &'static [&'static [u8]],
}

impl Tables {
    /// For the stub that stands in for a scanner with errors.
    pub const EMPTY: Self = Self {
        encoding: Encoding::Bytes,
        narrow: &[0; 256],
        wide: WideTable::EMPTY,
        sides: Ints::EMPTY,
        starts: Ints::EMPTY,
        symbol_count: 0,
        rows: Ints::EMPTY,
        first_choice: 0,
        choices: &[],
        verdicts: Ints::EMPTY,
        folded: &[],
    };

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn next(&self, state: State, symbol: usize) -> State {
        self.rows.get(state + symbol)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn accept(&self, state: State) -> Action {
        self.rows.get(state + self.symbol_count) as Action
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn run_number(&self, state: State) -> usize {
        self.rows.get(state + self.symbol_count + 1) >> 1
    }

    /// As `start`, for the slow paths.
    #[inline(never)]
    pub(crate) fn start_apart(&self, entry: usize, input: &[u8], pos: usize) -> State {
        // With a width that is not known here, each look-up would be hundreds of bytes of code.
        #[inline(never)]
        fn get(ints: &Ints, index: usize) -> usize {
            ints.get(index)
        }
        let before = self.before(input, pos, get(&self.sides, self.symbol_count) != 0);
        let behind = before.and_then(|before| self.symbol_apart(input, before));
        get(&self.starts, entry * SIDES + behind.map_or(0, |it| get(&self.sides, it.0) >> 4))
    }

    #[inline]
    pub(crate) fn can_go_on(&self, state: State) -> bool {
        self.rows.get(state + self.symbol_count + 1) & 1 == 1
    }

    #[inline]
    pub(crate) fn row_width(&self) -> usize {
        self.symbol_count + 2
    }

    /// The choices of a state that accepts `accept`, if it has any.
    #[inline]
    pub(crate) fn choices_for(&self, accept: Action) -> Option<&'static [Choice]> {
        let index = accept.checked_sub(self.first_choice).filter(|_| accept != REJECT)?;
        self.choices.get(index as usize).copied()
    }

    /// The symbol at `pos`, and its width in bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn symbol(&self, input: &[u8], pos: usize) -> Option<(usize, usize)> {
        let lead = *input.get(pos)?;
        if lead < 0x80 || self.encoding == Encoding::Bytes {
            Some((self.narrow[usize::from(lead)].into(), 1))
        } else if self.encoding == Encoding::Text {
            let (character, width) = decode(input.get(pos..)?)?;
            Some((self.wide.symbols.get(self.wide.number(character)), width))
        } else {
            Some((self.marked_symbol(input, pos), 1))
        }
    }

    /// As `symbol`, for the slow paths, which would each hold the code for any kind of table.
    #[inline]
    pub(crate) fn symbol_apart(&self, input: &[u8], pos: usize) -> Option<(usize, usize)> {
        #[inline(never)]
        fn wide(tables: &Tables, input: &[u8], pos: usize) -> Option<(usize, usize)> {
            tables.symbol(input, pos)
        }
        match *input.get(pos)? {
            byte @ ..0x80 => Some((self.narrow[usize::from(byte)].into(), 1)),
            _ => wide(self, input, pos),
        }
    }

    fn marked_symbol(&self, input: &[u8], pos: usize) -> usize {
        let byte = input[pos];
        let candidate = |width: usize| match byte {
            0xC0.. => input.get(pos..pos + width),
            _ => input.get((pos + 1).checked_sub(width)?..=pos),
        };
        let character = (2..=4).find_map(|width| {
            let text = core::str::from_utf8(candidate(width)?).ok()?;
            text.chars().next().filter(|character| character.len_utf8() == width)
        });
        let mark = character.map_or(0, |character| 2 - self.wide.number(character.into()));
        self.with_mark(byte, mark)
    }

    /// The symbol of a high `byte` with this mark.
    pub(crate) fn with_mark(&self, byte: u8, mark: usize) -> usize {
        self.wide.symbols.get(mark * 128 + usize::from(byte & 0x7F))
    }

    pub(crate) fn side_ahead(&self, symbol: usize) -> usize {
        self.sides.get(symbol) & 15
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn side_behind(&self, input: &[u8], pos: usize) -> usize {
        let Some(before) = self.before(input, pos, self.skips_mark()) else { return 0 };
        self.symbol(input, before).map_or(0, |(symbol, _)| self.sides.get(symbol) >> 4)
    }

    /// Where the unit that ends at `pos` starts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn before(&self, input: &[u8], pos: usize, skips_mark: bool) -> Option<usize> {
        let is_after_mark = skips_mark && input.get(..pos) == Some(BYTE_ORDER_MARK);
        let mut before = pos.checked_sub(1).filter(|_| !is_after_mark)?;
        while self.encoding == Encoding::Text
            && before > 0
            && matches!(input.get(before), Some(0x80..0xC0))
        {
            before -= 1;
        }
        Some(before)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn start(&self, entry: usize, input: &[u8], pos: usize) -> State {
        self.starts.get(entry * SIDES + self.side_behind(input, pos))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn skips_mark(&self) -> bool {
        self.sides.get(self.symbol_count) != 0
    }

    /// Where `input` starts, for tokens and assertions.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn origin(&self, input: &[u8]) -> usize {
        if self.skips_mark() && input.starts_with(BYTE_ORDER_MARK) {
            BYTE_ORDER_MARK.len()
        } else {
            0
        }
    }

    /// How many more bytes, on each side, can change what a byte is taken for.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn slack(&self) -> usize {
        if self.encoding == Encoding::MarkedBytes || self.skips_mark() { 3 } else { 0 }
    }

    /// Whether `input` is too short to tell where it starts.
    #[inline]
    pub(crate) fn may_become_mark(&self, input: &[u8]) -> bool {
        self.skips_mark()
            && input.len() < BYTE_ORDER_MARK.len()
            && BYTE_ORDER_MARK.starts_with(input)
    }

    /// The start of `input` whose symbols cannot change when more input comes.
    #[inline]
    pub(crate) fn settled<'a>(&self, input: &'a [u8]) -> &'a [u8] {
        if self.may_become_mark(input) {
            return &[];
        }
        if self.encoding != Encoding::MarkedBytes {
            return input;
        }
        let is_cut_short = |&start: &usize| {
            let tail = core::str::from_utf8(&input[start..]);
            tail.is_err_and(|error| error.valid_up_to() == 0 && error.error_len().is_none())
        };
        let tail = (input.len().saturating_sub(3)..input.len()).find(is_cut_short);
        &input[..tail.unwrap_or(input.len())]
    }
}

/// The character beyond ASCII at the start of valid UTF-8, and its width.
#[cfg_attr(not(debug_assertions), inline(always))]
fn decode(bytes: &[u8]) -> Option<(u32, usize)> {
    let add = |high: u32, byte: u8| high << 6 | u32::from(byte & 0x3F);
    Some(match *bytes {
        [a @ ..0xE0, b, ..] => (add(u32::from(a & 0x1F), b), 2),
        [a @ ..0xF0, b, c, ..] => (add(add(u32::from(a & 0x0F), b), c), 3),
        [a, b, c, d, ..] => (add(add(add(u32::from(a & 0x07), b), c), d), 4),
        _ => return None,
    })
}
