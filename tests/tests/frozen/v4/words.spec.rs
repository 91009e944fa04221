use fa_runtime::Scan;

/// Keywords with no rule for names, and words beyond ASCII, on the `match` back end.
#[derive(Scan, Clone, Debug, PartialEq)]
#[scan(backend = "match", skip " +")]
pub enum ByMatch {
    #[regex("add|adds|ask|sub|subs|mov|movk|load|store|push|pop|return|call|jump|halt|wait", ignore(case))]
    Order,
    #[regex(r"[а-я中文][а-я中文_0-9]*")]
    Word,
    #[regex("[a-z]+:")]
    Label,
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u8),
    #[token("<-->")]
    Swap,
}

/// Keywords with no rule for names, and words beyond ASCII, on the `table` back end.
#[derive(Scan, Clone, Debug, PartialEq)]
#[scan(backend = "table", skip " +")]
pub enum ByTable {
    #[regex("add|adds|ask|sub|subs|mov|movk|load|store|push|pop|return|call|jump|halt|wait", ignore(case))]
    Order,
    #[regex(r"[а-я中文][а-я中文_0-9]*")]
    Word,
    #[regex("[a-z]+:")]
    Label,
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u8),
    #[token("<-->")]
    Swap,
}

/// Most of its tokens are errors, which blocks name.
#[derive(Scan, Clone, Debug, PartialEq)]
pub enum Colour {
    #[regex("[a-z]+")]
    Name,
    #[regex("[0-9]+")]
    Number,
}
