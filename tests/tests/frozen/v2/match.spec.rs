use fa_runtime::Scan;

/// Tokens that hold slices, with skipped blanks, quotes, callbacks and a mode without blocks.
#[derive(Scan, Debug, PartialEq)]
#[scan(backend = "match", modes(Code, Raw), skip r"\s+", skip r"/\*(?s:.)*?\*/")]
pub enum Token<'s> {
    #[token("if")]
    If,
    #[token("a_long_keyword")]
    Long,
    #[regex("[a-zA-Z_α-ω][a-zA-Z0-9_α-ω]*")]
    Name(&'s str),
    #[regex(r"[0-9]+(\.[0-9]+)?", |lex| lex.slice().parse().ok())]
    Number(f64),
    #[regex(r#""([^"\\\n]|\\.)*""#)]
    #[regex("[^`]+", mode(Raw))]
    Text(&'s str),
    #[token("`", push(Raw))]
    #[token("`", mode(Raw), pop)]
    Tick,
    #[token("=")]
    Assign,
    #[token("==")]
    Equal,
    #[token("/")]
    Slash,
    #[token(".")]
    Dot,
}

/// Bytes without fields or skips, and with case-blind keywords.
#[derive(Scan, Debug, PartialEq)]
#[scan(backend = "match", utf8 = false)]
pub enum Lossless {
    #[regex(b" +")]
    Blank,
    #[regex(b"\n *")]
    Line,
    #[token(b"select", ignore(case))]
    Select,
    #[token(b"from", ignore(case))]
    From,
    #[regex(b"[a-zA-Z]+")]
    Word,
    #[regex(b"[0-9]+")]
    Digits,
    #[token(b",")]
    Comma,
    #[token(b"\xFF")]
    Marker,
}
