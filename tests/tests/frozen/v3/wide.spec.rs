use fa_runtime::Scan;

/// Names in any script, on the `match` back end.
#[derive(Scan, Clone, Debug, PartialEq)]
#[scan(backend = "match")]
#[scan(skip r"\s+", skip r"/\*(?s:.)*?\*/")]
pub enum ByMatch {
    #[token("ask", ignore(case))]
    Ask,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name,
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u8),
    #[token("/")]
    Slash,
    #[token("=+")]
    Plus,
    #[token("=-")]
    Minus,
    #[token("=*")]
    Times,
    #[token("→")]
    Arrow,
}

/// Names in any script, on the `table` back end.
#[derive(Scan, Clone, Debug, PartialEq)]
#[scan(backend = "table")]
#[scan(skip r"\s+", skip r"/\*(?s:.)*?\*/")]
pub enum ByTable {
    #[token("ask", ignore(case))]
    Ask,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name,
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u8),
    #[token("/")]
    Slash,
    #[token("=+")]
    Plus,
    #[token("=-")]
    Minus,
    #[token("=*")]
    Times,
    #[token("→")]
    Arrow,
}
