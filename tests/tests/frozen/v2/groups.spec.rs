use fa_runtime::{Keyword, Scan, ScanError};

/// Groups of each kind, a mode that must close, a byte-order mark, and text that is given back.
#[derive(Scan, Debug, PartialEq)]
#[scan(backend = "match", error = ScanError, eof = End, skip_bom)]
#[scan(modes(Code, Comment), must_close(Comment), skip(" +", mode(*)))]
#[scan(skip(r"\(", mode(*), push(Comment)))]
#[scan(skip(r"\)", mode(Comment), pop))]
pub enum Token<'s> {
    #[regex(r"(?<key>[a-zé]+)=(?<value>[0-9]+)(?:\.(?<unit>[a-z]+))?")]
    Setting { key: &'s str, value: u8, unit: Option<&'s str> },
    #[regex("'(?<text>[^']*)'", |_, text| text)]
    Text(&'s str),
    #[regex("(?<low>[0-9]+)-(?<high>[0-9]+)?", |_, high, low| Token::Range { ends: (low, high) })]
    Range { ends: (&'s str, Option<&'s str>) },
    /// Its groups need an automaton that is too large to be written as code.
    #[regex("<(?<before>[ab]*)a[ab]{5}(?<after>[ab]*?)(?<last>b*)>")]
    Wide { before: &'s str, after: &'s str, last: &'s str },
    #[regex(r"(?<joined>(?-u:\b))?%(?<apart>(?-u:\B))?")]
    Percent { joined: Option<&'s str>, apart: Option<&'s str> },
    #[regex("[a-z]+:", |lex| lex.give_back(1))]
    Label,
    #[token(":")]
    Colon,
    End,
}

/// Bytes with Unicode word boundaries, and a callback that needs read-ahead.
#[derive(Scan, Debug, PartialEq)]
#[scan(backend = "table", utf8 = false)]
pub enum Bytes {
    #[regex(r"x\b")]
    Last,
    #[regex(b"#(?<count>[0-9])")]
    Count { count: u8 },
    #[token(b"?", |lex| lex.remainder().first().copied())]
    Peek(u8),
    #[regex(b"(?s:.)", priority = 0)]
    Other,
}

/// A keyword enum, whose functions come through a trait.
#[derive(Keyword, Clone, Copy, Debug, PartialEq)]
pub enum Word {
    #[keyword("lookup")]
    Find,
    Other,
}

/// An import that only the derive uses.
pub mod renamed {
    use fa_runtime::Scan as Lex;
    use std::num::ParseIntError;

    /// Its error type is named nowhere else.
    #[derive(Lex, Debug, PartialEq)]
    #[scan(error = Option<ParseIntError>)]
    pub enum Digit {
        #[regex("[0-9]")]
        Any,
    }
}

/// An enum in a function is left for the derive.
pub fn spelling() -> &'static str {
    #[derive(Keyword)]
    enum Local {
        Only,
    }
    Local::ALL[0].as_str()
}
