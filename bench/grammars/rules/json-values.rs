use fa_runtime::Scan;

/// JSON whose tokens carry their values: slices, and numbers parsed by callbacks.
#[derive(Scan)]
#[scan(skip r"[ \t\r\n]+")]
#[scan(subpattern integer = "-?(0|[1-9][0-9]*)")]
#[scan(subpattern exponent = "[eE][+-]?[0-9]+")]
pub enum Token<'s> {
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token("null")]
    Null,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[regex("(?&integer)", |lex| lex.slice().parse::<i64>().ok())]
    Integer(i64),
    #[regex(r"(?&integer)(\.[0-9]+(?&exponent)?|(?&exponent))", |lex| lex.slice().parse::<f64>().ok())]
    Float(f64),
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    String(&'s str),
}
