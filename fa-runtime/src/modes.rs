//! Start conditions, and the stack that nests them.

use crate::engine::Ahead;
use crate::lexer::Ending;
use crate::outlook::Offset;
use crate::{Lexer, Scan, Span};
use core::fmt::{self, Display};

/// How many modes can be suspended without allocating.
const INLINE_DEPTH: usize = 32;

/// How many pushed modes can be open at once: 65,536 with the `alloc` feature, and 32 without or
/// on a 16-bit target.
pub const MODE_DEPTH_LIMIT: usize = match 1_usize.checked_shl(16) {
    Some(limit) if cfg!(feature = "alloc") => limit,
    _ => INLINE_DEPTH,
};

/// Why the mode could not change. It stays as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ModeError {
    /// A pop with no push before it.
    NothingToPop,
    /// A push past [`MODE_DEPTH_LIMIT`].
    NestedTooDeep,
}

impl Display for ModeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NothingToPop => formatter.write_str("nothing is open that this could close"),
            Self::NestedTooDeep => {
                write!(formatter, "nested deeper than {MODE_DEPTH_LIMIT} levels")
            }
        }
    }
}

impl core::error::Error for ModeError {}

/// A generated mode enum.
pub trait Mode: Copy + 'static {
    const INITIAL: Self;
    /// By index. Older code does not list them, and then a list can record only the first.
    const ALL: &'static [Self] = &[];

    fn index(self) -> usize;
}

/// A [`ModeStack`], or `()` for a scanner without modes.
pub trait Modes: Clone + Default {
    const EXIST: bool = false;
    /// How many of the modes `from_levels` can make.
    const COUNT: usize = 1;

    fn index(&self) -> usize;

    /// How many modes are suspended.
    fn depth(&self) -> usize {
        0
    }

    /// The index of the mode at a level, from 0 for the outermost to `depth` for the current one.
    fn level(&self, _level: usize) -> usize {
        0
    }

    /// How many of the suspended modes have stayed so since the last call.
    fn take_kept(&mut self) -> usize {
        0
    }

    /// Makes the next `take_kept` give 0.
    fn forget_kept(&mut self) {}

    /// The modes with these indices, outermost first. Those lack their notes, so it is `None` if there
    /// were some and they are `needed`.
    fn from_levels(_levels: &[usize], _needed: bool) -> Option<Self> {
        None
    }
}

impl Modes for () {
    #[inline(always)]
    fn index(&self) -> usize {
        0
    }
}

/// What a stack keeps of the token that pushed each mode: an [`Opener`], or `()`.
pub trait Note: Copy + Default + 'static {
    fn of(token: [Offset; 2]) -> Self;
}

impl Note for () {
    #[inline(always)]
    fn of(_: [Offset; 2]) {}
}

/// Where that token is.
#[derive(Clone, Copy, Debug, Default)]
pub struct Opener([Offset; 2]);

impl Note for Opener {
    #[inline]
    fn of(token: [Offset; 2]) -> Self {
        Self(token)
    }
}

#[derive(Clone, Debug)]
pub struct ModeStack<M, N = ()> {
    pub(crate) current: M,
    pub(crate) depth: usize,
    /// No more than the least depth since a `TokenList` last asked.
    kept: u8,
    inline: [M; INLINE_DEPTH],
    /// For each suspended mode, of the token that suspended it.
    notes: [N; INLINE_DEPTH],
    #[cfg(feature = "alloc")]
    spilled: alloc::vec::Vec<(M, N)>,
}

impl<M: Mode, N: Note> Default for ModeStack<M, N> {
    #[inline]
    fn default() -> Self {
        Self {
            current: M::INITIAL,
            depth: 0,
            kept: 0,
            inline: [M::INITIAL; INLINE_DEPTH],
            notes: [N::default(); INLINE_DEPTH],
            #[cfg(feature = "alloc")]
            spilled: alloc::vec::Vec::new(),
        }
    }
}

impl<M: Mode, N: Note> Modes for ModeStack<M, N> {
    const EXIST: bool = true;
    const COUNT: usize = if M::ALL.is_empty() { 1 } else { M::ALL.len() };

    #[inline(always)]
    fn index(&self) -> usize {
        self.current.index()
    }

    #[inline(always)]
    fn depth(&self) -> usize {
        self.depth
    }

    #[inline]
    fn level(&self, level: usize) -> usize {
        let mode = self.inline.get(level).copied();
        #[cfg(feature = "alloc")]
        let mode = mode.or_else(|| Some(self.spilled.get(level - INLINE_DEPTH)?.0));
        mode.filter(|_| level < self.depth).unwrap_or(self.current).index()
    }

    #[inline]
    fn take_kept(&mut self) -> usize {
        core::mem::replace(&mut self.kept, self.depth as u8).into()
    }

    fn forget_kept(&mut self) {
        self.kept = 0;
    }

    fn from_levels(levels: &[usize], needed: bool) -> Option<Self> {
        if needed && size_of::<N>() > 0 && levels.len() > 1 {
            return None;
        }
        let mut modes = levels.iter().map(|&index| *M::ALL.get(index).unwrap_or(&M::INITIAL));
        let mut stack = Self { current: modes.next()?, ..Self::default() };
        modes.try_for_each(|mode| stack.push(mode, N::default())).ok()?;
        Some(stack)
    }
}

impl<M: Mode, N: Note> ModeStack<M, N> {
    #[inline]
    pub(crate) fn push(&mut self, mode: M, note: N) -> Result<(), ModeError> {
        match self.inline.get_mut(self.depth) {
            Some(slot) => (*slot, self.notes[self.depth]) = (self.current, note),
            #[cfg(feature = "alloc")]
            None if self.depth < MODE_DEPTH_LIMIT => self.spilled.push((self.current, note)),
            None => return Err(ModeError::NestedTooDeep),
        }
        self.depth += 1;
        self.current = mode;
        Ok(())
    }

    #[inline]
    pub(crate) fn pop(&mut self) -> Result<M, ModeError> {
        self.depth = self.depth.checked_sub(1).ok_or(ModeError::NothingToPop)?;
        self.kept = self.kept.min(self.depth as u8);
        let resumed = self.inline.get(self.depth).copied();
        #[cfg(feature = "alloc")]
        let resumed = resumed.or_else(|| Some(self.spilled.pop()?.0));
        Ok(core::mem::replace(&mut self.current, resumed.unwrap_or(M::INITIAL)))
    }

    pub(crate) fn suspended(&self) -> impl DoubleEndedIterator<Item = M> + '_ {
        let modes = self.inline[..self.depth.min(INLINE_DEPTH)].iter().copied();
        #[cfg(feature = "alloc")]
        let modes = modes.chain(self.spilled.iter().map(|level| level.0));
        modes
    }
}

impl<M> ModeStack<M, Opener> {
    /// Where the token is that pushed the current mode.
    pub(crate) fn opener(&self) -> Option<[Offset; 2]> {
        let opener = self.notes.get(self.depth.checked_sub(1)?);
        #[cfg(feature = "alloc")]
        let opener = opener.or_else(|| Some(&self.spilled.last()?.1));
        Some(opener?.0)
    }
}

/// The mode methods of a type that holds a mode stack in the named field, and has a `discard_ahead` and a
/// `token_offsets`.
macro_rules! mode_methods {
    ($($stack:ident).+) => {
        /// The mode in which the next token is scanned.
        #[inline]
        pub fn mode(&self) -> M {
            self.$($stack).+.current
        }

        /// Replaces the current mode, as `switch` does.
        #[inline]
        pub fn set_mode(&mut self, mode: M) {
            let left = core::mem::replace(&mut self.$($stack).+.current, mode);
            self.leave_mode(left);
        }

        /// Suspends the current mode and enters `mode`.
        ///
        /// # Errors
        ///
        /// Past [`MODE_DEPTH_LIMIT`](crate::MODE_DEPTH_LIMIT).
        #[inline]
        pub fn push_mode(&mut self, mode: M) -> Result<(), $crate::ModeError> {
            let (left, note) = (self.mode(), N::of(self.token_offsets()));
            self.$($stack).+.push(mode, note).map(|()| self.leave_mode(left))
        }

        /// Resumes the mode that was last suspended, and returns the one left.
        ///
        /// # Errors
        ///
        /// If none is suspended.
        #[inline]
        pub fn pop_mode(&mut self) -> Result<M, $crate::ModeError> {
            self.$($stack).+.pop().inspect(|&left| self.leave_mode(left))
        }

        #[inline]
        fn leave_mode(&mut self, left: M) {
            if left.index() != self.mode().index() {
                self.discard_ahead();
            }
        }

        /// How many modes are suspended. At the end of the input, how many were left open.
        #[inline]
        pub fn mode_depth(&self) -> usize {
            self.$($stack).+.depth
        }

        /// The suspended modes, outermost first.
        pub fn suspended_modes(&self) -> impl DoubleEndedIterator<Item = M> {
            self.$($stack).+.suspended()
        }
    };
}
#[cfg(feature = "std")]
pub(crate) use mode_methods;

/// For a scan that found no token: whether that is the end of the input, met for the first time, with
/// one of `must_close` still open.
#[inline]
pub fn left_open<'s, T, M: Mode, N: Note>(lexer: &mut Lexer<'s, T>, must_close: &[usize]) -> bool
where
    T: Scan<'s, Modes = ModeStack<M, N>>,
{
    let is_first = lexer.ending < Ending::Faulted && !lexer.place.is_partial();
    let mut open = lexer.modes.suspended().chain([lexer.modes.current]);
    let is_left_open = is_first && open.any(|mode| must_close.contains(&mode.index()));
    if is_left_open {
        lexer.ending = Ending::Faulted;
    }
    is_left_open
}

/// For scanners with `#[scan(modes(...))]`. `M` is the generated mode enum.
impl<'source, Token: Scan<'source, Modes = ModeStack<M, N>>, M: Mode, N: Note>
    Lexer<'source, Token>
{
    mode_methods!(modes);

    #[inline]
    fn discard_ahead(&mut self) {
        self.ahead.discard();
    }

    #[inline]
    fn token_offsets(&self) -> [Offset; 2] {
        self.outlook.whole_offsets(self.place.token())
    }
}

/// For scanners with `#[scan(must_close(...))]`.
impl<'source, Token: Scan<'source, Modes = ModeStack<M, Opener>>, M: Mode> Lexer<'source, Token> {
    /// Where the token is that pushed the current mode, or `None` if no mode is suspended.
    ///
    /// ```
    /// use fa_runtime::Scan;
    ///
    /// #[derive(Scan)]
    /// #[scan(modes(Code, Text), must_close(Text), skip " ")]
    /// enum Token {
    ///     #[token("'", push(Text))]
    ///     #[token("'", mode(Text), pop)]
    ///     Quote,
    /// }
    ///
    /// let mut lexer = Token::lexer("'' '");
    /// assert!(lexer.any(|token| token.is_err()));
    /// assert_eq!(lexer.opened_at(), Some(3..4));
    /// ```
    #[allow(clippy::unnecessary_cast, reason = "an offset is a `usize` only without `std`")]
    pub fn opened_at(&self) -> Option<Span> {
        self.show_behind();
        self.modes.opener().map(|[start, end]| start as usize..end as usize)
    }
}
