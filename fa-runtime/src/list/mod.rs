//! All the tokens of a text in compact arrays, which an edit brings up to date.

mod columns;
mod edit;
mod error;
mod fill;
mod iter;
mod notes;
#[cfg_attr(feature = "forbid_unsafe", path = "safe_room.rs")]
mod room;
mod stacks;
mod starts;

pub use error::TokenListError;
pub use iter::TokenListIter;

use crate::{Lexer, Scan, Source, Span};
use columns::Columns;
use core::fmt::{self, Debug};
use core::ops::Range;
use edit::Change;
use fill::Filler;
use stacks::Stacks;

type Item<T> = Result<T, <T as Scan<'static>>::Error>;

/// All the tokens of a text, for parsers that index their tokens and for editors.
///
/// It is for enums whose tokens borrow nothing, and it does not hold the text. A token takes its own
/// size and six bytes for its span, and one more if the enum has modes.
///
/// ```
/// use fa_runtime::{Scan, TokenList};
///
/// #[derive(Scan, Debug, PartialEq)]
/// #[scan(skip " ")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
///     #[regex("[0-9]+")]
///     Number,
/// }
/// use Token::{Number, Word};
///
/// let mut list = TokenList::<Token>::new("take 12 more")?;
/// assert_eq!(list.tokens(), [Ok(Word), Ok(Number), Ok(Word)]);
/// assert_eq!((list.span(1), list.index_at(9)), (5..7, Some(2)));
///
/// // The two bytes `12` become the five bytes `a few`.
/// let new = list.edit("take a few more", 5..7, 5)?;
/// assert_eq!(list.tokens(), [Ok(Word), Ok(Word), Ok(Word), Ok(Word)]);
/// assert_eq!(new, 1..4);
/// # Ok::<_, fa_runtime::TokenListError>(())
/// ```
pub struct TokenList<T: Scan<'static>> {
    columns: Columns<Item<T>>,
    stacks: Stacks,
    text_length: usize,
}

impl<T, S, E, X> TokenList<T>
where
    T: for<'s> Scan<'s, Source = S, Error = E, Extras = X>,
    S: Source + ?Sized,
{
    /// Scans all of `text`.
    ///
    /// # Errors
    ///
    /// If the text has 4 GiB or more. Text that is no token is not an error here: it is an `Err` in the list.
    pub fn new(text: &S) -> Result<Self, TokenListError>
    where
        X: Default,
    {
        Ok(Self::with_extras(text, X::default())?.0)
    }

    /// As [`new`](Self::new), with the given extras. It gives them back as the callbacks have left them.
    ///
    /// # Errors
    ///
    /// If the text has 4 GiB or more.
    pub fn with_extras(text: &S, extras: X) -> Result<(Self, X), TokenListError> {
        let (text_length, mut stacks) = (checked_length(text.len())?, Stacks::default());
        let mut filler = Filler::<T>::new(Lexer::with_extras(text, extras), &mut stacks);
        filler.scan_to(usize::MAX);
        let (columns, extras) = filler.finish();
        Ok((Self { columns, stacks, text_length }, extras))
    }
}

impl<T, S, E> TokenList<T>
where
    T: for<'s> Scan<'s, Source = S, Error = E, Extras = ()>,
    S: Source + ?Sized,
{
    /// Brings the list up to date after an edit, in which the bytes at `old` were replaced by `inserted` bytes,
    /// giving `new_text`. The list becomes what [`new`](Self::new) would make of `new_text`.
    ///
    /// It gives the range of the tokens that are new. Those before the range are as they were. So are
    /// those after it, but for their spans, which have moved with the text. A token at either end of the
    /// range may well equal the one that it has replaced.
    ///
    /// A callback must give the same result whenever it sees the same, since it is not run again for
    /// text that the edit cannot affect.
    ///
    /// # Errors
    ///
    /// If `old` is not within the old text, if the lengths do not add up, if the edit starts or ends
    /// inside a character, or if `new_text` has 4 GiB or more. The list then stays as it was, and so it
    /// does if a callback panics.
    pub fn edit(
        &mut self,
        new_text: &S,
        old: Span,
        inserted: usize,
    ) -> Result<Range<usize>, TokenListError> {
        let change = Change::new(self.text_length, new_text, old, inserted)?;
        let new = edit::edit::<T>(&mut self.columns, &mut self.stacks, new_text, change)?;
        self.text_length = new_text.len();
        Ok(new)
    }
}

impl<T: Scan<'static>> TokenList<T> {
    /// How many tokens there are, errors included.
    #[inline]
    pub fn len(&self) -> usize {
        self.tokens().len()
    }

    /// Whether there is no token.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.tokens().is_empty()
    }

    /// The tokens, in order.
    #[inline]
    pub fn tokens(&self) -> &[Result<T, T::Error>] {
        &self.columns.tokens
    }

    /// Where the token at `index` is.
    ///
    /// # Panics
    ///
    /// If `index` is not less than [`len`](Self::len), as indexing a slice does.
    #[inline]
    #[track_caller]
    pub fn span(&self, index: usize) -> Span {
        self.columns.span(index)
    }

    /// The index of the token that holds the byte at `offset`. It is `None` in skipped text, and past the end.
    pub fn index_at(&self, offset: usize) -> Option<usize> {
        let holds = |&index: &usize| self.span(index).contains(&offset);
        match self.columns.is_erratic {
            true => (0..self.len()).find(holds),
            false => Some(self.columns.first_ending_after(offset))
                .filter(|index| *index < self.len() && holds(index)),
        }
    }

    /// A clone of each token with its span, as [`Lexer::spanned`] would give them.
    #[inline]
    pub fn iter(&self) -> TokenListIter<'_, T> {
        TokenListIter::new(self)
    }
}

fn checked_length(length: usize) -> Result<usize, TokenListError> {
    u32::try_from(length).map(|_| length).map_err(|_| TokenListError::TooLong { length })
}

impl<T: Scan<'static> + Clone> Clone for TokenList<T> {
    fn clone(&self) -> Self {
        Self { columns: self.columns.clone(), stacks: self.stacks.clone(), ..*self }
    }
}

/// Lists are equal if their tokens and spans are.
impl<T: Scan<'static> + PartialEq> PartialEq for TokenList<T> {
    fn eq(&self, other: &Self) -> bool {
        self.tokens() == other.tokens() && (0..self.len()).all(|at| self.span(at) == other.span(at))
    }
}

impl<T: Scan<'static, Error: Eq> + Eq> Eq for TokenList<T> {}

impl<T: Scan<'static> + Debug> Debug for TokenList<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tokens = self.tokens().iter().enumerate();
        formatter.debug_list().entries(tokens.map(|(at, token)| (token, self.span(at)))).finish()
    }
}
