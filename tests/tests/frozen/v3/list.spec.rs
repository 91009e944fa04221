use fa_runtime::Scan;

/// Tokens for a list, with modes, and with blanks that are kept.
#[derive(Scan, Clone, Debug, PartialEq)]
#[scan(modes(Code, Text))]
pub enum Token {
    #[regex(r"[ \n]+")]
    Blank,
    #[regex("[a-z]+")]
    Name,
    #[regex("[0-9]+")]
    Number,
    #[token("if")]
    If,
    #[regex("[-+*/]")]
    Sign,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token("'", push(Text))]
    #[token("'", mode(Text), pop)]
    Quote,
    #[regex("[^']+", mode(Text))]
    Text,
}
