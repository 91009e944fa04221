//! The rules of SQL as data, with the quoting and the operators of PostgreSQL and SQLite.

/// Blanks and comments.
pub const SKIPPED: &[&str] = &[r"[ \t\r\n\x0C]+", r"--[^\n]*", r"/\*([^*]|\*+[^*/])*\*+/"];

/// Variants and their patterns. Both databases take any character past ASCII as a letter.
pub const PATTERNS: &[(&str, &str)] = &[
    ("Identifier", r"[A-Za-z_[^\x00-\x7F]][A-Za-z0-9_$[^\x00-\x7F]]*"),
    ("QuotedIdentifier", r#""([^"]|"")*"|`([^`]|``)*`"#),
    ("NumberLiteral", r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?|0[xX][0-9a-fA-F]+"),
    ("StringLiteral", r"[nN]?'([^']|'')*'|[eE]'([^'\\]|''|\\(?s:.))*'"),
    ("BitsLiteral", "[xX]'[0-9a-fA-F]*'|[bB]'[01]*'"),
    ("Placeholder", r"\?[0-9]*|\$[0-9]+"),
    ("DollarQuote", r"\$([A-Za-z_][A-Za-z0-9_]*)?\$"),
    ("Ne", "<>|!="),
];

/// Variants and their fixed texts.
pub const PUNCTUATION: &[(&str, &str)] = &[
    ("OpenParen", "("),
    ("CloseParen", ")"),
    ("OpenBracket", "["),
    ("CloseBracket", "]"),
    ("Comma", ","),
    ("Semicolon", ";"),
    ("Dot", "."),
    ("Colon", ":"),
    ("ColonColon", "::"),
    ("ColonEq", ":="),
    ("Plus", "+"),
    ("Minus", "-"),
    ("Star", "*"),
    ("Slash", "/"),
    ("Percent", "%"),
    ("Caret", "^"),
    ("Eq", "="),
    ("EqEq", "=="),
    ("Lt", "<"),
    ("Le", "<="),
    ("Gt", ">"),
    ("Ge", ">="),
    ("Shl", "<<"),
    ("Shr", ">>"),
    ("Amp", "&"),
    ("AmpAmp", "&&"),
    ("Pipe", "|"),
    ("PipePipe", "||"),
    ("Tilde", "~"),
    ("NotTilde", "!~"),
    ("Hash", "#"),
    ("AtSign", "@"),
    ("Contains", "@>"),
    ("ContainedBy", "<@"),
    ("Arrow", "->"),
    ("LongArrow", "->>"),
    ("FatArrow", "=>"),
];

/// The variant for a keyword: `current_date` gives `CurrentDate`.
pub fn variant_name(keyword: &str) -> String {
    let capitalise = |part: &str| {
        let mut letters = part.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
    };
    keyword.split('_').map(capitalise).collect()
}
