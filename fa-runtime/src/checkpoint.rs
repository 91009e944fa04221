//! Going back to where a lexer was.

use crate::engine::{Ahead, Place};
use crate::lexer::{Ending, Shown};
use crate::outlook::Outlook;
use crate::{Lexer, Scan};
use core::fmt::{self, Debug};

/// All the state of a lexer at one time. See [`Lexer::checkpoint`].
pub struct Checkpoint<'source, Token: Scan<'source>> {
    // A lexer's fields, but for what it has cut ahead.
    extras: Token::Extras,
    source: &'source Token::Source,
    place: Place<'source, Token::Memory>,
    ending: Ending,
    outlook: Outlook<'source>,
    modes: Token::Modes,
}

impl<'source, Token: Scan<'source, Extras: Clone>> Lexer<'source, Token> {
    /// Saves the place, the span, the modes and the extras, for [`rewind`](Self::rewind).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn checkpoint(&self) -> Checkpoint<'source, Token> {
        let Self { extras, source, place, ending, outlook, modes, .. } = self.clone();
        Checkpoint { extras, source, place, ending, outlook, modes }
    }

    /// Goes back, or forward, to `checkpoint`. That holds its input too: if it was taken in other
    /// text, the lexer goes on in that text. After an edit, use [`seek`](Self::seek).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn rewind(&mut self, checkpoint: &Checkpoint<'source, Token>) {
        let Checkpoint { extras, source, place, ending, outlook, modes } = checkpoint.clone();
        self.ahead.restart_at(place.end);
        (self.source, self.place, self.ending, self.outlook) = (source, place, ending, outlook);
        (self.modes, self.extras) = (modes, extras);
    }
}

impl<'source, Token: Scan<'source, Extras: Clone>> Clone for Checkpoint<'source, Token> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn clone(&self) -> Self {
        let (extras, place, modes) = (self.extras.clone(), self.place.clone(), self.modes.clone());
        Self { extras, place, modes, ..*self }
    }
}

impl<'source, Token: Scan<'source, Source: Debug, Extras: Debug>> Debug
    for Checkpoint<'source, Token>
{
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let span = self.outlook.offsets(self.place.token());
        formatter.debug_tuple("Checkpoint").field(&Shown(&self.source, span, &self.extras)).finish()
    }
}
