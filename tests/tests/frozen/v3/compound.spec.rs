use fa_runtime::{Scan, ScanErrorKind, Span};

/// What went wrong, and where the open mode began.
pub type Fault = (Option<ScanErrorKind>, Option<Span>);

/// Tokens that are not one match, with labels and the kind of each error.
#[derive(Scan, Debug, PartialEq)]
#[scan(extras = usize, modes(Code, Text), must_close(Text))]
#[scan(error(Fault, |lex, kind| (Some(kind), lex.opened_at())))]
#[scan(skip " +", skip(r"/\*", nested = r"\*/"))]
#[scan(more("@", |lex| lex.extras += 1), more("'", push(Text)), more("[^']+", mode(Text)))]
#[scan(at_end = |lex| { lex.extras = lex.extras.checked_sub(1)?; Some(Token::Closing) })]
pub enum Token<'s> {
    #[token("(*", nested = "*)", label = "a comment")]
    Comment,
    #[regex(r"\{(?<dashes>-+)", |_, dashes| dashes.len(), nested = r"-+\}")]
    Dashes(usize),
    #[token("'", mode(Text), pop)]
    Quoted(&'s str),
    #[regex("(?<negative>-)?(?<digit>[0-9])")]
    Number { negative: bool, digit: u8 },
    #[regex("[a-z]+")]
    Word,
    Closing,
}
