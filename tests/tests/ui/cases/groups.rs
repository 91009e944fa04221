use fa_runtime::Scan;

#[derive(Scan)]
enum Names<'s> {
    #[regex("(?<key>[a-z]+)=(?<value>[0-9]+)")]
    Misspelt { key: &'s str, valeu: u32 },
    #[token("plain")]
    NoGroups { text: &'s str },
    #[regex("<(?<unit>[a-z]+)?>")]
    NoOption { unit: &'s str },
    #[regex("0x(?<digits>[0-9]+)", |_, number| number.len())]
    Parameter(usize),
    #[regex("0b(?<digits>[01]+)?", |_, digits: &str| digits.len())]
    Typed(usize),
    #[regex("0o(?<digits>[0-7]+)", |_, (digits,)| digits.len())]
    Pattern(usize),
    #[regex("0d(?<digits>[0-9]+)", |_, digits: u8| digits)]
    Parsed(u8),
    #[regex("0n(?<n>[0-9]+)", |n| n.parse().ok())]
    NoLexer(u8),
    #[regex("(?<a>x)")]
    #[regex("(?<a>y)(?<b>z)")]
    InOneRule { a: char, b: char },
    #[regex("(?<a>v)")]
    InNoRule { a: char, b: Option<char> },
    #[regex("((?<turn>t)|(?<turn>u))+")]
    EachTurn { turn: char },
    #[regex("(?<same>p)q(r|(?<same>s))")]
    Twice { same: char },
}

struct Opaque;

#[derive(Scan)]
enum Types {
    #[regex("(?<inner>a+)b")]
    NoFromStr { inner: Opaque },
    #[regex("(?<address>[0-9.]+)?c")]
    NoOption { address: std::net::IpAddr },
    #[regex("(?<digit>[0-9])d", |_, digit| digit.len())]
    OnlyTheField { digit: usize },
}

const DIGITS: &str = "[0-9]+";

#[derive(Scan)]
#[scan(modes(Code, Comment), must_close(Coment), skip_bom = true)]
enum Options {
    #[token("a", mode(*, Code), push(Comment))]
    Every,
    #[regex(concat!("0x", DIGITS))]
    Constant,
    #[token(stringify!(else if))]
    Several,
}

fn main() {}
