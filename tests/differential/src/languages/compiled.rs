//! The generated scanners of the languages, each behind two plain functions.

use super::handles::{Payload, Steered, Streamed};
use crate::Subject;
use std::io::Read;

/// A compiled scanner of a language.
pub struct LanguageScanner {
    /// A lexer for a text, which is a partial one if the flag says so.
    pub(super) lexer: for<'s> fn(&'s [u8], bool) -> Box<dyn Steered<'s> + 's>,
    /// A stream with the given `read_ahead`.
    pub(super) stream: for<'r> fn(&'r mut dyn Read, usize) -> Box<dyn Streamed + 'r>,
}

/// The type of a variant's field.
#[allow(dead_code, reason = "a few random languages may have no field")]
trait Field {
    fn payload(&self) -> Payload;
}

macro_rules! text_fields {
    ($($text:ty),*) => {$(
        impl Field for $text {
            fn payload(&self) -> Payload {
                Payload::Text(AsRef::<[u8]>::as_ref(self).to_vec())
            }
        }
    )*};
}
text_fields!(&str, &[u8], String, Vec<u8>);

impl Field for usize {
    fn payload(&self) -> Payload {
        Payload::Length(*self)
    }
}

impl Field for u8 {
    fn payload(&self) -> Payload {
        Payload::Length((*self).into())
    }
}

impl Field for (Vec<u8>, [usize; 4]) {
    fn payload(&self) -> Payload {
        assert_eq!(self.1, [self.0.len(), 1, 2, 3]);
        self.0.payload()
    }
}

/// What a user might have under the name of our `skip`. The scanner must not take it for ours, and so
/// goes another way.
#[allow(dead_code, reason = "only some seeds use it")]
pub(crate) mod own {
    pub fn skip<'s, T: fa_runtime::Scan<'s>>(_: &mut fa_runtime::Lexer<'s, T>) -> fa_runtime::Skip {
        fa_runtime::Skip
    }
}

/// Defines `SCANNER` for the `Token` beside it.
macro_rules! steerable {
    (
        $s:lifetime, $token:ty, [$($number:literal $variant:ident $(($field:ident))?,)*],
        $source:expr, $stream_takes:ident $(, modes $($mode:ident)+)?
    ) => {
        use crate::languages::handles::{Owned, Payload, State, Streamed, Taken, Tokens};
        use crate::languages::lexers::{Extras, Generated, Handle};
        use fa_judge::Change;
        #[allow(unused_imports)]
        use super::own;

        pub const SCANNER: super::LanguageScanner = super::LanguageScanner {
            lexer: |text, partial| {
                let source = $source(text).unwrap();
                Box::new(Handle::<Token>::new(match partial {
                    true => fa_runtime::Lexer::new_partial(source),
                    false => fa_runtime::Lexer::new(source),
                }))
            },
            stream: |reader, ahead| Box::new(Stream::new(reader).read_ahead(ahead)),
        };

        impl<$s> Generated<$s> for $token {
            fn parts(&self) -> (u16, Payload) {
                match self {
                    $(Self::$variant $(($field))? => ($number, steerable!(@payload $($field)?)),)*
                    #[allow(unreachable_patterns)]
                    _ => panic!("skipped text has made a token"),
                }
            }

            fn state<'a>(lexer: &'a fa_runtime::Lexer<$s, Self>) -> State<'a> {
                let (mode, mode_depth) = steerable!(@mode lexer $($($mode)+)?);
                State { slice: lexer.slice().as_ref(), log: lexer.extras.log(), mode, mode_depth }
            }

            fn remaining(lexer: &fa_runtime::Lexer<$s, Self>) -> usize {
                lexer.remainder().len()
            }

            fn change_mode(_lexer: &mut fa_runtime::Lexer<$s, Self>, _change: Change) -> bool {
                steerable!(@change _lexer _change $($($mode)+)?)
            }
        }

        type Stream<'r> =
            fa_runtime::Stream<steerable!(@static $stream_takes), &'r mut dyn std::io::Read>;

        impl Tokens for Stream<'_> {
            fn take(&mut self) -> Option<Taken> {
                steerable!(@$stream_takes self)
            }

            fn state(&mut self) -> State<'_> {
                let (mode, mode_depth) = steerable!(@mode self $($($mode)+)?);
                State { log: self.extras().log(), slice: self.slice().as_ref(), mode, mode_depth }
            }

            fn change_mode(&mut self, _change: Change) -> bool {
                steerable!(@change self _change $($($mode)+)?)
            }
        }

        impl Owned for Stream<'_> {
            fn give_back(&mut self, length: usize) {
                fa_runtime::Stream::give_back(self, length);
            }

            fn pass_over(&mut self, token: std::ops::Range<usize>, length: usize) -> std::ops::Range<usize> {
                std::io::Read::read_exact(&mut self.raw(), &mut vec![0; length]).unwrap();
                if length == 0 { token } else { token.end + length..token.end + length }
            }
        }

        impl Streamed for Stream<'_> {
            fn batch(&mut self, visit: &mut dyn FnMut(&mut dyn Owned)) -> bool {
                let Some(mut batch) = self.batch::<Token>().unwrap() else { return false };
                visit(&mut batch);
                true
            }
        }
    };
    (@payload) => { Payload::Nothing };
    (@payload $field:ident) => { super::Field::payload($field) };
    (@mode $owner:tt) => { (0, 0) };
    (@mode $owner:tt $($mode:ident)+) => { ($owner.mode() as usize, $owner.mode_depth()) };
    (@change $owner:tt $change:ident) => { panic!("the scanner has no modes") };
    (@change $owner:tt $change:ident $($mode:ident)+) => {{
        let modes = [$(TokenMode::$mode),+];
        match $change {
            Change::Push(mode) => $owner.push_mode(modes[mode]).is_ok(),
            Change::Pop => $owner.pop_mode().is_ok(),
            Change::Switch(mode) => {
                $owner.set_mode(modes[mode]);
                true
            }
        }
    }};
    (@static by_iterator) => { Token };
    (@static by_batches) => { Token<'static> };
    (@by_iterator $stream:tt) => {{
        let (token, span) = $stream.next()?.unwrap();
        Some(Token::taken(&token, span.start as usize..span.end as usize))
    }};
    (@by_batches $stream:tt) => {
        loop {
            if let Some(taken) = Tokens::take(&mut $stream.batch::<Token>().unwrap()?) {
                return Some(taken);
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/language_modules.rs"));

/// Two for each seed in turn: `match`, and then `table`.
pub static LANGUAGES: &[Subject<LanguageScanner>] =
    &include!(concat!(env!("OUT_DIR"), "/language_subjects.rs"));
