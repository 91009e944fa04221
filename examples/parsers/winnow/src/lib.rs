//! Queries over log lines of `key=value` pairs, parsed by winnow.
//!
//! ```text
//! level = error or (ms > 250 and not path = '/health')
//! ```

mod token;

use fa_runtime::{Describe, Scan};
use report::Problem;
use token::Token;
use winnow::combinator::{alt, cut_err, delimited, preceded, separated, terminated};
use winnow::error::{ContextError, ErrMode};
use winnow::prelude::*;
use winnow::stream::TokenSlice;
use winnow::token::any;

/// A query has no more tokens, since the parser recurses on brackets.
const TOKEN_LIMIT: usize = 200;

/// What a line must be like.
#[derive(Clone, Debug, PartialEq)]
pub enum Query<'s> {
    /// It has this key with this text.
    Is(&'s str, &'s str),
    /// It has this key, with a number that compares so to this one.
    Compares(&'s str, std::cmp::Ordering, f64),
    /// It is not like this.
    Not(Box<Self>),
    /// It is like all of these.
    All(Vec<Self>),
    /// It is like one of these.
    Any(Vec<Self>),
}

impl<'s> Query<'s> {
    /// The query that `text` spells.
    ///
    /// # Errors
    ///
    /// Its first mistake.
    pub fn parse(text: &'s str) -> Result<Self, Problem> {
        // The parser gets bare tokens. An error's offset is then an index into `spans`.
        let scanned = Token::lexer(text)
            .triples()
            .map(|it| it.map(|(start, token, end)| (token, start..end)));
        let (tokens, spans): (Vec<_>, Vec<_>) = scanned
            .collect::<Result<_, _>>()
            .map_err(|error| Problem { span: error.span(), message: error.kind().to_string() })?;
        if let Some(span) = spans.get(TOKEN_LIMIT) {
            return Err(Problem { span: span.clone(), message: "the query is too long".into() });
        }
        let mut whole = terminated(any_of, expect(just(Token::End), "`and`, `or` or the end"));
        whole.parse(TokenSlice::new(&tokens)).map_err(|error| {
            let (at, expected) =
                (error.offset(), error.inner().context().next().unwrap_or(&"a test"));
            let message = match tokens[at] {
                Token::End => format!("expected {expected}, found the end"),
                token => format!("expected {expected}, found {}", token.mention()),
            };
            Problem { span: spans[at].clone(), message }
        })
    }

    /// Whether `line` is as it asks.
    pub fn matches(&self, line: &str) -> bool {
        let value = |key: &str| {
            line.split_whitespace().find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='))
        };
        match self {
            Self::Is(key, text) => value(key) == Some(text),
            Self::Compares(key, order, bound) => {
                value(key).and_then(|it| it.parse::<f64>().ok()?.partial_cmp(bound)) == Some(*order)
            }
            Self::Not(inner) => !inner.matches(line),
            Self::All(all) => all.iter().all(|each| each.matches(line)),
            Self::Any(all) => all.iter().any(|each| each.matches(line)),
        }
    }
}

type Tokens<'t, 's> = TokenSlice<'t, Token<'s>>;
/// Its contexts say what was expected, innermost first.
type Failure = ErrMode<ContextError<&'static str>>;

/// `parser`, which must match here.
fn expect<'t, 's: 't, T>(
    parser: impl Parser<Tokens<'t, 's>, T, Failure>,
    expected: &'static str,
) -> impl Parser<Tokens<'t, 's>, T, Failure> {
    cut_err(parser.context(expected))
}

fn any_of<'s>(tokens: &mut Tokens<'_, 's>) -> Result<Query<'s>, Failure> {
    let all_of = separated(1.., operand, just(Token::And)).map(Query::All);
    separated(1.., all_of, just(Token::Or)).map(Query::Any).parse_next(tokens)
}

fn operand<'s>(tokens: &mut Tokens<'_, 's>) -> Result<Query<'s>, Failure> {
    let negated = preceded(just(Token::Not), operand).map(|inner| Query::Not(inner.into()));
    let close = expect(just(Token::Close), "`and`, `or` or `)`");
    let bracketed = delimited(just(Token::Open), any_of, close);
    expect(alt((negated, bracketed, test)), "a key, `not` or `(`").parse_next(tokens)
}

fn test<'s>(tokens: &mut Tokens<'_, 's>) -> Result<Query<'s>, Failure> {
    use std::cmp::Ordering::{Equal, Greater, Less};
    let key = word.parse_next(tokens)?;
    let orders = (
        just(Token::Equal).value(Equal),
        just(Token::Less).value(Less),
        just(Token::Greater).value(Greater),
    );
    let order = expect(alt(orders), "`=`, `<` or `>`").parse_next(tokens)?;
    let compares = number.map(|bound| Query::Compares(key, order, bound));
    match order {
        Equal => expect(alt((word.map(|text| Query::Is(key, text)), compares)), "a value")
            .parse_next(tokens),
        _ => expect(compares, "a number").parse_next(tokens),
    }
}

/// winnow's `literal` wants `Eq`, which a token with an `f64` cannot have.
fn just<'t, 's: 't>(wanted: Token<'s>) -> impl Parser<Tokens<'t, 's>, (), Failure> {
    any.verify(move |token: &Token<'s>| *token == wanted).void()
}

fn word<'s>(tokens: &mut Tokens<'_, 's>) -> Result<&'s str, Failure> {
    any.verify_map(
        |token: &Token<'s>| if let Token::Word(word) = token { Some(*word) } else { None },
    )
    .parse_next(tokens)
}

fn number(tokens: &mut Tokens<'_, '_>) -> Result<f64, Failure> {
    any.verify_map(|token: &Token<'_>| if let Token::Number(it) = token { Some(*it) } else { None })
        .parse_next(tokens)
}
