//! Time stays linear when a callback or a parser steps over a comment or a quote that is never
//! closed, again and again. A lexer that scans ahead must not follow each to the end of the input.

use crate::support::growth::{Case, assert_linear};
use fa_runtime::{Lexer, Scan, Stream};

/// Several times as far as a lexer may scan ahead, so that such a bound shows as linear.
const SIZE: usize = 20_000;

scanner! {
    #[scan(modes(Code, Raw), allow(unused_mode), skip " +")]
    enum Token {
        #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
        Comment,
        #[regex(r#""([^"\\]|\\.)*""#)]
        Text,
        #[regex("[a-z_]+")]
        Name,
        #[regex("[/*=;]")]
        Operator,
        /// The parser steps over what follows. To a string, this escapes the next quote.
        #[token("\\")]
        Escape,
        #[token("@", |lex| lex.bump(lex.remainder().find(' ').unwrap_or(0)))]
        #[token("%", |lex| lex.set_mode(TokenMode::Raw))]
        Stepper,
        #[regex("[^ ]+", mode(Raw), switch(Code))]
        Raw,
    }
}

const COMMENT: &str = "/*";
const QUOTE: &str = "\"";

const STATEMENT: &str = "running_total = next_value; ";
const STATEMENT_TOKENS: usize = 4;

/// Statements between steps: too few for a lexer to start scanning ahead, just enough, and many.
const DENSE: usize = 1;
const MIDDLING: usize = 12;
const SPARSE: usize = 35;

/// About `size` bytes with `step` after every few `statements`, and how many steps there are.
fn text(step: &str, statements: usize, size: usize) -> (String, usize) {
    let unit = format!("{}{step} ", STATEMENT.repeat(statements));
    let steps = size / unit.len();
    (unit.repeat(steps), steps)
}

fn by_callback(stepper: &str, opener: &str, statements: usize, size: usize) {
    let (text, steps) = text(&format!("{stepper}\\{opener}"), statements, size);
    let found = Token::lexer(&text).flatten().filter(|token| *token != Token::Raw).count();
    assert_eq!(found, steps * (statements * STATEMENT_TOKENS + 1));
}

fn in_a_stream(opener: &str, statements: usize, size: usize) {
    let (text, steps) = text(&format!("@\\{opener}"), statements, size);
    let stream = Stream::<Token, _>::new(text.as_bytes()).read_ahead(16);
    let found = stream.flat_map(|item| item.unwrap().0).count();
    assert_eq!(found, steps * (statements * STATEMENT_TOKENS + 1));
}

/// A way to step over so many bytes.
type Step = fn(&mut Lexer<'_, Token>, usize);

const BUMP: Step = |lexer, length| lexer.bump(length);
const SEEK: Step = |lexer, length| lexer.seek(lexer.span().end + length).unwrap();
const SET_MODE: Step = |lexer, _| {
    lexer.set_mode(TokenMode::Raw);
    assert_eq!(lexer.next(), Some(Ok(Token::Raw)));
};

fn by_parser(step: Step, opener: &str, statements: usize, size: usize) {
    let (text, steps) = text(&format!("\\{opener}"), statements, size);
    let (mut lexer, mut found) = (Token::lexer(&text), 0);
    while let Some(token) = lexer.next() {
        match token.unwrap() {
            Token::Escape => step(&mut lexer, opener.len()),
            _ => found += 1,
        }
    }
    assert_eq!(found, steps * statements * STATEMENT_TOKENS);
}

const CASES: &[Case] = &[
    ("a callback bumps over comments, dense", |size| by_callback("@", COMMENT, DENSE, size)),
    ("a callback bumps over comments, sparse", |size| by_callback("@", COMMENT, SPARSE, size)),
    ("a callback bumps over quotes, middling", |size| by_callback("@", QUOTE, MIDDLING, size)),
    ("a callback's mode takes comments, middling", |size| {
        by_callback("%", COMMENT, MIDDLING, size)
    }),
    ("a callback in a stream, sparse", |size| in_a_stream(COMMENT, SPARSE, size)),
    ("bump over comments, middling", |size| by_parser(BUMP, COMMENT, MIDDLING, size)),
    ("bump over quotes, dense", |size| by_parser(BUMP, QUOTE, DENSE, size)),
    ("seek over comments, dense", |size| by_parser(SEEK, COMMENT, DENSE, size)),
    ("seek over quotes, sparse", |size| by_parser(SEEK, QUOTE, SPARSE, size)),
    ("set_mode for comments, sparse", |size| by_parser(SET_MODE, COMMENT, SPARSE, size)),
    ("set_mode for quotes, dense", |size| by_parser(SET_MODE, QUOTE, DENSE, size)),
];

/// What an unbounded scan ahead would do, at the rarest of the steps. A shorter text shows it.
const QUADRATIC: Case = ("following each comment to the end", |size| {
    let follow: Step = |lexer, length| {
        assert_eq!(Token::lexer(lexer.remainder()).next(), Some(Ok(Token::Operator)));
        lexer.bump(length);
    };
    by_parser(follow, COMMENT, SPARSE, size / 5);
});

#[test]
fn stepping_over_what_is_never_closed_takes_linear_time() {
    let test = concat!(module_path!(), "::stepping_over_what_is_never_closed_takes_linear_time");
    assert_linear(test, SIZE, CASES, QUADRATIC);
}
