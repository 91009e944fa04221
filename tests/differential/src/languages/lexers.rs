//! The handles of a `Lexer` and a `Batch`, for any token type. This is compiled for each scanner.

use super::handles::{Owned, Payload, State, Steered, Taken, Tokens, Wrapper};
use fa_judge::{Change, Kind, Log};
use fa_runtime::{Batch, Checkpoint, Lexer, Lookahead, Scan, SpannedIter};
use std::ops::Range;

/// The extras of a scanner, which are `()` if no callback has an effect.
pub trait Extras: Clone + Default {
    fn log(&self) -> Log;
}

impl Extras for () {
    fn log(&self) -> Log {
        Log::default()
    }
}

impl Extras for Log {
    fn log(&self) -> Log {
        *self
    }
}

/// What differs from one generated enum to the next.
pub trait Generated<'s>: Scan<'s, Error = (), Extras: Extras> + 's {
    /// The number of the variant, and what it holds.
    fn parts(&self) -> (u16, Payload);
    fn state<'a>(lexer: &'a Lexer<'s, Self>) -> State<'a>;
    fn change_mode(lexer: &mut Lexer<'s, Self>, change: Change) -> bool;
    fn remaining(lexer: &Lexer<'s, Self>) -> usize;

    fn taken(token: &Result<Self, ()>, span: Range<usize>) -> Taken {
        let Ok(token) = token else {
            return Taken { kind: Kind::Error, span, payload: Payload::Nothing };
        };
        let (variant, payload) = token.parts();
        Taken { kind: Kind::Variant(variant), span, payload }
    }
}

enum Wrapped<'s, T: Scan<'s>> {
    Bare(Lexer<'s, T>),
    Spanned(SpannedIter<'s, T>),
    Lookahead(Lookahead<'s, T>),
}

/// A lexer, and its last checkpoint.
pub struct Handle<'s, T: Scan<'s>> {
    wrapped: Wrapped<'s, T>,
    checkpoint: Option<Checkpoint<'s, T>>,
}

impl<'s, T: Generated<'s>> Handle<'s, T> {
    pub fn new(lexer: Lexer<'s, T>) -> Self {
        Self { wrapped: Wrapped::Bare(lexer), checkpoint: None }
    }

    fn lexer(&self) -> &Lexer<'s, T> {
        match &self.wrapped {
            Wrapped::Bare(lexer) => lexer,
            Wrapped::Spanned(lexer) => lexer,
            Wrapped::Lookahead(lexer) => lexer,
        }
    }

    fn lexer_mut(&mut self) -> &mut Lexer<'s, T> {
        match &mut self.wrapped {
            Wrapped::Bare(lexer) => lexer,
            Wrapped::Spanned(lexer) => lexer,
            Wrapped::Lookahead(lexer) => lexer,
        }
    }

    /// Moves the lexer out. A clone would not do, since it may drop what was scanned ahead.
    fn take_lexer(&mut self) -> Lexer<'s, T> {
        let stand_in = Lexer::new(self.lexer().source());
        std::mem::replace(self.lexer_mut(), stand_in)
    }
}

impl<'s, T: Generated<'s>> Tokens for Handle<'s, T> {
    /// Every token of a `Lexer` is taken here.
    fn take(&mut self) -> Option<Taken> {
        let (token, span) = match &mut self.wrapped {
            Wrapped::Bare(lexer) => (lexer.next()?, lexer.span()),
            Wrapped::Spanned(lexer) => lexer.next()?,
            Wrapped::Lookahead(lexer) => (lexer.next()?, lexer.span()),
        };
        Some(T::taken(&token, span))
    }

    fn state(&mut self) -> State<'_> {
        T::state(self.lexer())
    }

    fn change_mode(&mut self, change: Change) -> bool {
        T::change_mode(self.lexer_mut(), change)
    }
}

impl<'s, T: Generated<'s>> Steered<'s> for Handle<'s, T> {
    fn span(&self) -> Range<usize> {
        self.lexer().span()
    }

    fn queued(&self) -> usize {
        fa_runtime::__private::testing::queued(self.lexer())
    }

    fn bump(&mut self, length: usize) {
        self.lexer_mut().bump(length);
    }

    fn seek(&mut self, offset: usize) {
        self.lexer_mut().seek(offset).expect("the offset is a boundary");
    }

    fn fork(&self) -> Box<dyn Steered<'s> + 's> {
        Box::new(Self::new(self.lexer().clone()))
    }

    fn checkpoint(&mut self) {
        self.checkpoint = Some(self.lexer().checkpoint());
    }

    fn rewind(&mut self) {
        let Some(checkpoint) = self.checkpoint.take() else { panic!("there is no checkpoint") };
        self.lexer_mut().rewind(&checkpoint);
        self.checkpoint = Some(checkpoint);
    }

    fn morph(&mut self) {
        *self.lexer_mut() = self.take_lexer().morph();
    }

    fn wrap(&mut self, wrapper: Wrapper) {
        let lexer = self.take_lexer();
        self.wrapped = match wrapper {
            Wrapper::Bare => Wrapped::Bare(lexer),
            Wrapper::Spanned => Wrapped::Spanned(lexer.spanned()),
            Wrapper::Lookahead => Wrapped::Lookahead(lexer.lookahead()),
        };
    }

    fn peek(&mut self) -> Option<Taken> {
        let Wrapped::Lookahead(lexer) = &mut self.wrapped else {
            self.wrap(Wrapper::Lookahead);
            return self.peek();
        };
        let span = lexer.peek_span();
        Some(T::taken(lexer.peek()?, span))
    }
}

impl<'s, T: Generated<'s>> Tokens for Batch<'s, T> {
    fn take(&mut self) -> Option<Taken> {
        let (token, span) = self.next()?;
        Some(T::taken(&token, span.start as usize..span.end as usize))
    }

    fn state(&mut self) -> State<'_> {
        T::state(self)
    }

    fn change_mode(&mut self, change: Change) -> bool {
        T::change_mode(self, change)
    }
}

impl<'s, T: Generated<'s>> Owned for Batch<'s, T> {
    fn give_back(&mut self, length: usize) {
        Lexer::give_back(self, length);
    }

    fn pass_over(&mut self, token: Range<usize>, length: usize) -> Range<usize> {
        let length = length.min(T::remaining(self));
        self.bump(length);
        token.start..token.end + length
    }
}
