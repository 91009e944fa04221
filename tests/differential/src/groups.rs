//! Generated scanners whose tokens hold the spans of their groups.

use crate::Subject;
use fa_judge::{Input, Spans};
use std::io::Read;
use std::ops::Range;

/// Each token that is no error: its groups, and its own span.
pub type Found = Vec<(Spans, Range<usize>)>;

/// A compiled scanner with groups.
pub struct GroupScanner {
    /// Scans a whole input.
    pub lex: fn(&Input) -> Found,
    /// Scans a stream in the given mode.
    pub stream: fn(&mut dyn Read, usize) -> Found,
}

/// A group as a closure gets it.
trait Group {
    /// Where it is, given the text of its token and the start of that.
    fn span(self, token: &[u8], start: usize) -> Option<Range<usize>>;
}

impl<T: AsRef<[u8]> + ?Sized> Group for &T {
    fn span(self, token: &[u8], start: usize) -> Option<Range<usize>> {
        let start = start + (self.as_ref().as_ptr().addr() - token.as_ptr().addr());
        Some(start..start + self.as_ref().len())
    }
}

impl<T: Group> Group for Option<T> {
    fn span(self, token: &[u8], start: usize) -> Option<Range<usize>> {
        self?.span(token, start)
    }
}

/// The body of each rule's closure.
macro_rules! spans {
    ($lex:ident $(, $group:ident)*) => {
        vec![$(super::Group::span($group, $lex.slice().as_ref(), $lex.span().start)),*]
    };
}

/// Defines `SCANNER` for the `Token` beside it.
macro_rules! grouped {
    ($source:expr, modes $($mode:ident)+) => {
        pub const SCANNER: super::GroupScanner = super::GroupScanner {
            lex: |input| {
                let mut lexer = fa_runtime::Lexer::<Token>::new($source(&input.text[..]).unwrap());
                lexer.seek(input.start).unwrap();
                lexer.set_mode([$(TokenMode::$mode),+][input.mode]);
                let mut found = Vec::new();
                while let Some(token) = lexer.next() {
                    if let Ok(Token::V0(spans)) = token {
                        found.push((spans, lexer.span()));
                    }
                }
                found
            },
            stream: |reader, mode| {
                let mut stream = fa_runtime::Stream::<Token, _>::new(reader);
                stream.set_mode([$(TokenMode::$mode),+][mode]);
                let mut found = Vec::new();
                for item in stream {
                    if let (Ok(Token::V0(spans)), span) = item.unwrap() {
                        found.push((spans, span.start as usize..span.end as usize));
                    }
                }
                found
            },
        };
    };
}

include!(concat!(env!("OUT_DIR"), "/grouped_modules.rs"));

/// Two for each seed in turn: `match`, and then `table`.
pub static GROUPED: &[Subject<GroupScanner>] =
    &include!(concat!(env!("OUT_DIR"), "/grouped_subjects.rs"));
