//! Scanning input that is read piece by piece.

mod batch;
mod buffer;
mod error;
mod held;
mod iterator;
mod raw;
mod refill;
mod rest;

pub use batch::Batch;
pub use error::{StreamError, StreamErrorKind};

use crate::engine::{Ahead, Memory, Place, Probe};
use crate::lexer::{Ending, shortened};
use crate::modes::{Mode, ModeStack, Note, Opener, mode_methods};
use crate::outlook::{Outlook, Overreach, Window};
use crate::{Lexer, Scan, Source};
use buffer::Buffer;
use core::fmt::{self, Debug};
use core::ops::Range;
use core::panic::AssertUnwindSafe;
use held::Gather;
use refill::{Starved, Waiting};
use std::io::Read;

const DEFAULT_TOKEN_LIMIT: usize = 16 << 20;

type Failures<'a, Token> = <<Token as Scan<'a>>::Memory as Memory>::Failures;

/// The tokens of a reader. They are those of the whole input, however it is cut into reads, and
/// memory stays within a small multiple of the longest token and its look-ahead.
///
/// It is an iterator if the tokens borrow nothing. [`batch`](Self::batch) works for all tokens.
///
/// ```
/// use fa_runtime::{Scan, Stream};
///
/// #[derive(Scan, Debug, PartialEq)]
/// #[scan(skip " +")]
/// enum Token {
///     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
///     Number(u32),
/// }
///
/// let mut stream = Stream::<Token, _>::new(&b"12 345"[..]);
/// assert_eq!(stream.next().unwrap()?, (Ok(Token::Number(12)), 0..2));
/// assert_eq!(stream.next().unwrap()?, (Ok(Token::Number(345)), 3..6));
/// assert!(stream.next().is_none());
/// # Ok::<(), fa_runtime::StreamError>(())
/// ```
///
/// # What a callback sees
///
/// `slice`, `span` (counted from the start of the stream), the extras and the modes are as ever.
/// `remainder` and `bump` need [`read_ahead`](Self::read_ahead). Without it they, and `source` and
/// `morph` in any case, end the stream with [`StreamErrorKind::CallbackOverreach`], and the
/// callback's token is not given.
pub struct Stream<Token: Scan<'static, Source: Gather>, R> {
    buffer: Buffer<R, Token::Source>,
    window: Window,
    carry: Carry<Token::Extras, Token::Modes, Failures<'static, Token>>,
    /// The iterator's queue. It is empty unless the status is `Ready`.
    ahead: <Token::Memory as Memory>::Ahead,
    /// How much of the buffer the automaton may read.
    scannable: usize,
    /// Whether the reader may have more.
    is_partial: bool,
    token_limit: usize,
    /// How far a long token is known to go on. It outlives a read that would block.
    probe: Option<Probe>,
    starved: Starved,
    /// What the reader gave last, to be reported once the buffer is drained. It is only ever moved out,
    /// so no panic can leave it half changed.
    failure: AssertUnwindSafe<Option<StreamError>>,
}

/// What outlives each lexer over the buffer.
struct Carry<Extras, Modes, Failures> {
    start: usize,
    end: usize,
    ending: Ending,
    status: Status,
    /// `None` while a batch has them.
    extras: Option<Extras>,
    modes: Modes,
    failures: Failures,
}

impl<Extras, Modes, Failures> Carry<Extras, Modes, Failures> {
    /// Where the text starts that has not been given or dropped.
    fn pending_start(&self) -> usize {
        if self.ending == Ending::Gathering { self.start } else { self.end }
    }

    /// Makes any text that `more` has gathered part of what follows the last token.
    fn ungather(&mut self) {
        if self.ending == Ending::Gathering {
            (self.end, self.ending) = (self.start, Ending::Unseen);
        }
    }
}

#[derive(Clone, Copy)]
enum Status {
    /// The buffer may hold more tokens.
    Ready,
    Drained(Drain),
    /// `raw` has taken bytes, and the buffer need not be valid up to the place where it stopped.
    AfterRaw,
    /// An overreach at this offset is still to be reported.
    Overreached(Overreach, u64),
    Finished,
}

/// A scan that needed more input.
#[derive(Clone, Copy, Default)]
struct Drain {
    /// Where it started, and in which mode.
    end: usize,
    mode: usize,
    /// How long the buffer must be, if it found a token whose callback waits; otherwise 0.
    awaited: usize,
}

impl<Token: Scan<'static, Source: Gather>, R: Read> Stream<Token, R> {
    /// A stream at the start of `reader`, which needs no buffering of its own.
    pub fn new(reader: R) -> Self
    where
        Token::Extras: Default,
    {
        Self::with_extras(reader, Default::default())
    }

    /// As [`new`](Self::new), with the given extras.
    pub fn with_extras(reader: R, extras: Token::Extras) -> Self {
        let carry = Carry {
            start: 0,
            end: 0,
            ending: Ending::Unseen,
            status: Status::Drained(Drain::default()),
            extras: Some(extras),
            modes: Default::default(),
            failures: Default::default(),
        };
        let (buffer, window) = (Buffer::new(reader), Window::default());
        Self {
            buffer,
            window,
            carry,
            ahead: Ahead::starting_at(0),
            scannable: 0,
            is_partial: true,
            token_limit: DEFAULT_TOKEN_LIMIT,
            probe: None,
            starved: Starved::default(),
            failure: AssertUnwindSafe(None),
        }
    }

    /// Sets how many bytes may be held for one token, skipped text included, before the stream
    /// gives up on finding its end. The default is 16 MiB.
    #[must_use]
    pub fn token_limit(mut self, bytes: usize) -> Self {
        self.token_limit = bytes;
        self
    }

    /// Lets callbacks see `bytes` bytes after their token; set it before the first token.
    ///
    /// `remainder` then gives that much, less any cut character, or up to the end of the input.
    /// A `bump` to within four bytes of that bound fails the stream, since the callback may have
    /// wanted more. A token with a callback waits until that much input has come after it. In a
    /// [`batch`](Self::batch) the others do too, unless the reader fails or would block.
    #[must_use]
    pub fn read_ahead(mut self, bytes: usize) -> Self {
        self.window.read_ahead = bytes;
        self
    }

    /// The text of the last token, until the stream is next asked for one.
    pub fn slice(&self) -> <Token::Source as Source>::Slice<'_> {
        let held: &Token::Source = &self.buffer.held;
        held.slice(self.carry.start..self.carry.end).unwrap_or_else(|| held.__empty())
    }

    /// Makes the last token `n` bytes shorter, as [`Lexer::give_back`] does.
    ///
    /// # Panics
    ///
    /// If [`slice`](Self::slice) has fewer bytes, or would then end inside a character.
    #[track_caller]
    pub fn give_back(&mut self, n: usize) {
        let (held, carry): (&Token::Source, _) = (&self.buffer.held, &mut self.carry);
        carry.end = shortened(held, carry.start..carry.end, n);
        if n > 0 {
            self.ahead.discard();
        }
    }

    /// The reader.
    pub fn get_ref(&self) -> &R {
        &self.buffer.reader
    }

    /// The reader, as to write an answer to a socket. What is read from it directly passes the stream by,
    /// and comes after what the stream holds already; [`raw`](Self::raw) gives the input in order.
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.buffer.reader
    }

    /// The state that callbacks share.
    ///
    /// # Panics
    ///
    /// If a [`Batch`] was leaked.
    pub fn extras(&mut self) -> &mut Token::Extras {
        self.carry.extras.as_mut().expect("a leaked batch has the extras")
    }

    /// The tokens that can be had before the next read, or `None` at the end. A batch may be
    /// empty, and need not be used up. `Borrowed` is the token type again; it is named apart so
    /// that it can borrow from the stream.
    ///
    /// ```
    /// use fa_runtime::{Scan, Stream};
    ///
    /// #[derive(Scan)]
    /// #[scan(skip " +")]
    /// enum Token<'s> {
    ///     #[regex("[a-z]+")]
    ///     Word(&'s str),
    /// }
    ///
    /// let mut stream = Stream::<Token, _>::new(&b"one three"[..]);
    /// let mut letters = 0;
    /// while let Some(batch) = stream.batch::<Token>()? {
    ///     for (token, _span) in batch {
    ///         let Ok(Token::Word(word)) = token else { continue };
    ///         letters += word.len();
    ///     }
    /// }
    /// assert_eq!(letters, 8);
    /// # Ok::<(), fa_runtime::StreamError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Any [`StreamError`], once every token that does not depend on the failure has been given.
    #[inline]
    pub fn batch<'a, Borrowed>(&'a mut self) -> Result<Option<Batch<'a, Borrowed>>, StreamError>
    where
        Borrowed: Scan<
                'a,
                Source = Token::Source,
                Extras = Token::Extras,
                Modes = Token::Modes,
                Memory: Memory<Failures = Failures<'static, Token>>,
            >,
    {
        self.ahead = Ahead::starting_at(self.carry.end);
        self.note_overreach();
        self.note_if_used_up(Borrowed::__ENDS_QUIETLY);
        self.lend(Waiting::AllWhileReading)
    }

    /// A batch that leaves the iterator's queue as it is.
    #[inline]
    fn lend<'a, Borrowed>(
        &'a mut self,
        waiting: Waiting,
    ) -> Result<Option<Batch<'a, Borrowed>>, StreamError>
    where
        Borrowed: Scan<
                'a,
                Source = Token::Source,
                Extras = Token::Extras,
                Modes = Token::Modes,
                Memory: Memory<Failures = Failures<'static, Token>>,
            >,
    {
        let waiting = if Borrowed::__CALLBACKS.is_some() { waiting } else { Waiting::All };
        if !matches!(self.carry.status, Status::Ready)
            && !self.prepare(Borrowed::__TABLES, waiting)?
        {
            return Ok(None);
        }
        let carry = &mut self.carry;
        let Some(extras) = carry.extras.take() else { return Ok(None) };
        let source: &Token::Source = &self.buffer.held;
        let mut place = Place::new(&source.__bytes()[..self.scannable], self.is_partial);
        place.jump(carry.start, carry.end);
        place.memory = Memory::from_failures(carry.failures);
        let lexer = Lexer {
            extras,
            source,
            place,
            ending: carry.ending,
            outlook: Outlook::through(&self.window),
            modes: core::mem::take(&mut carry.modes),
            ahead: Ahead::starting_at(carry.end),
        };
        Ok(Some(Batch { lexer: Some(lexer), window: &self.window, carry }))
    }
}

/// For scanners with `#[scan(modes(...))]`. `M` is the generated mode enum.
impl<Token, R, M: Mode, N: Note> Stream<Token, R>
where
    Token: Scan<'static, Source: Gather, Modes = ModeStack<M, N>>,
{
    mode_methods!(carry.modes);

    #[inline]
    fn discard_ahead(&mut self) {
        self.ahead.discard();
    }

    #[inline]
    fn token_offsets(&self) -> [u64; 2] {
        [self.carry.start, self.carry.end].map(|place| self.window.base + place as u64)
    }
}

/// For scanners with `#[scan(must_close(...))]`.
impl<Token: Scan<'static, Source: Gather, Modes = ModeStack<M, Opener>>, R, M> Stream<Token, R> {
    /// Where the token is that pushed the current mode, as for [`Lexer::opened_at`].
    pub fn opened_at(&self) -> Option<Range<u64>> {
        self.carry.modes.opener().map(|[start, end]| start..end)
    }
}

impl<Token: Scan<'static, Source: Gather>, R> Debug for Stream<Token, R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let offset = self.window.base + self.carry.end as u64;
        formatter.debug_struct("Stream").field("offset", &offset).finish_non_exhaustive()
    }
}
