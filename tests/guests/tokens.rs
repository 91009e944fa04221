// Every feature, in a module where the usual names mean something else.

macro_rules! impostors {
    ($($name:ident)*) => {$(
        #[doc = "Not what generated code means by this name."]
        #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
        pub struct $name;
    )*};
}

impostors!(Option Some None Result Ok Err Default Clone Copy Debug Into AsRef Sized Iterator);

// A lower-case type of our own would itself raise a lint.
pub use self::{Option as u8, Option as u16, Option as u32, Option as u64, Option as usize};
pub use self::{Option as bool, Option as char, Option as str, Option as core};

/// The tokens of a small template language.
#[derive(::fa_runtime::Scan, ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
#[scan(backend = "match", modes(Code, Text), eof = End, error = ::fa_runtime::ScanError)]
#[scan(must_close(Text), skip_bom)]
#[scan(extras = ::core::primitive::usize, subpattern digit = "[0-9]")]
#[scan(skip " +", skip("\n", |lex| lex.extras += 1), skip r"/\*(?s:.)*?\*/")]
pub enum Token<'a> {
    /// A keyword.
    #[token("if")]
    If,
    /// A keyword in any case.
    #[token("select", ignore(case))]
    #[token("choose", ignore(ascii_case))]
    Select,
    /// A name.
    #[regex(r"\p{XID_Start}\p{XID_Continue}*", except = "no")]
    Name(&'a ::core::primitive::str),
    /// A number.
    #[regex("(?&digit)+", |lex| lex.slice().parse().ok(), not_followed_by = r"\.[0-9]")]
    #[regex(r"#(?&digit)+\b", |_| 0, and = ".{2,4}")]
    Number(::core::primitive::u32),
    /// A variable.
    #[regex(r"\$(?<name>[a-z]+)(:(?<width>[0-9]+))?;")]
    Variable {
        /// Its name.
        name: &'a ::core::primitive::str,
        /// Its width.
        width: ::core::option::Option<::core::primitive::u8>,
    },
    /// Two parts, whose border takes a walk of many states to find.
    #[regex(r"@(?<left>[xy]*)x[xy]{2}(?<right>(?:a|b|cd|ef|[xy])*);")]
    Parts {
        /// The first.
        left: &'a ::core::primitive::str,
        /// The second.
        right: &'a ::core::primitive::str,
    },
    /// A character.
    #[regex("'(?<inner>.)'", |_, inner| inner.parse().ok(), mode(*))]
    Character(::core::primitive::char),
    /// An operator.
    #[regex(r"[/*+]|\.\.\.")]
    #[token("@", followed_by = "[a-z]+!")]
    #[regex("(?m)^%")]
    Operator,
    /// The start of a string.
    #[token("\"", push(Text))]
    Open,
    /// Text in a string.
    #[regex("[^\"]+", mode(Text))]
    Text,
    /// The end of a string.
    #[token("\"", mode(Text), pop)]
    Close,
    /// The end of the input.
    End,
}

/// Tokens of bytes, with no modes.
#[derive(::fa_runtime::Scan, ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
#[scan(backend = "match", utf8 = false, ties = "first", unmatched = Other)]
#[scan(error(::core::primitive::usize, |lex| lex.span().start))]
pub enum Bytes<'s, N: ::core::default::Default> {
    /// A marker.
    #[regex(b"\xFF+", |_| N::default())]
    Marker(N),
    /// A refused byte.
    #[token(b"\0", |_| false)]
    #[regex(r"never\b", |_| false)]
    Refused,
    /// Anything else.
    Other(&'s [::core::primitive::u8]),
}

/// The least that a scanner can be.
#[derive(::fa_runtime::Scan, ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
#[scan(backend = "match")]
pub enum Least {
    /// The only token.
    #[token("a")]
    Only,
}

/// Keywords.
#[derive(::fa_runtime::Keyword, ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
#[keyword(rename_all = "snake_case", ignore(ascii_case))]
pub enum Word {
    /// A short one.
    GroupBy,
    /// A long one.
    #[keyword("a keyword of more than sixteen bytes")]
    Long,
}
