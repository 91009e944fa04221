use fa_runtime::{Lexer, Scan};

/// A token of Rust 2024. As in rustc's lexer, the escapes in literals are left for later checks.
#[derive(Scan, Clone, Copy, Debug, PartialEq, Eq)]
#[scan(skip r"\p{Pattern_White_Space}+")]
#[scan(skip r"//[^\n]*")]
#[scan(skip r"////[^\n]*")]
#[scan(skip(r"/\*", nested = r"\*/"))]
#[scan(subpattern name = r"\p{XID_Start}\p{XID_Continue}*|_\p{XID_Continue}+")]
#[scan(subpattern decimal = "[0-9][0-9_]*")]
#[scan(subpattern exponent = "[eE][+-]?_*(?&decimal)")]
#[scan(subpattern integer_type = "[iu](8|16|32|64|128|size)")]
#[scan(subpattern character = r"'([^'\\\n]|\\.[0-9a-fA-F_{}]*)'")]
#[scan(subpattern string = r#""([^"\\]|\\(?s:.))*""#)]
pub enum Token {
    #[token("as")]
    As,
    #[token("async")]
    Async,
    #[token("await")]
    Await,
    #[token("break")]
    Break,
    #[token("const")]
    Const,
    #[token("continue")]
    Continue,
    #[token("crate")]
    Crate,
    #[token("dyn")]
    Dyn,
    #[token("else")]
    Else,
    #[token("enum")]
    Enum,
    #[token("extern")]
    Extern,
    #[token("false")]
    False,
    #[token("fn")]
    Fn,
    #[token("for")]
    For,
    #[token("if")]
    If,
    #[token("impl")]
    Impl,
    #[token("in")]
    In,
    #[token("let")]
    Let,
    #[token("loop")]
    Loop,
    #[token("match")]
    Match,
    #[token("mod")]
    Mod,
    #[token("move")]
    Move,
    #[token("mut")]
    Mut,
    #[token("pub")]
    Pub,
    #[token("ref")]
    Ref,
    #[token("return")]
    Return,
    #[token("self")]
    SelfValue,
    #[token("Self")]
    SelfType,
    #[token("static")]
    Static,
    #[token("struct")]
    Struct,
    #[token("super")]
    Super,
    #[token("trait")]
    Trait,
    #[token("true")]
    True,
    #[token("type")]
    Type,
    #[token("unsafe")]
    Unsafe,
    #[token("use")]
    Use,
    #[token("where")]
    Where,
    #[token("while")]
    While,
    /// A word that is kept for future use.
    #[regex("abstract|become|box|do|final|gen|macro")]
    #[regex("override|priv|try|typeof|unsized|virtual|yield")]
    Reserved,

    #[regex("(?&name)")]
    Identifier,
    #[regex("r#(?&name)")]
    RawIdentifier,
    #[regex("'(_|(r#)?(?&name))")]
    Lifetime,
    #[regex("((?&decimal)|0b[01_]+|0o[0-7_]+|0x[0-9a-fA-F_]+)(?&integer_type)?")]
    Integer,
    #[regex(r"(?&decimal)(\.(?&decimal)(?&exponent)?|(?&exponent))(f32|f64)?")]
    #[regex("(?&decimal)(f32|f64)")]
    // `1.` is a float, but not in `1..2` or `1.max(2)`.
    #[regex(r"(?&decimal)\.", not_followed_by = r"[._\p{XID_Start}]")]
    Float,
    #[regex("(?&character)")]
    Char,
    #[regex("b(?&character)")]
    Byte,
    #[regex("(?&string)")]
    #[regex(r##"r#*""##, raw_string)]
    String,
    #[regex("b(?&string)")]
    #[regex(r##"br#*""##, raw_string)]
    ByteString,
    #[regex("c(?&string)")]
    #[regex(r##"cr#*""##, raw_string)]
    CString,
    #[regex(r"//[/!][^\n]*")]
    #[regex(r"/\*", nested = r"\*/", followed_by = r"!|\*[^*/]")]
    DocComment,

    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("%")]
    Percent,
    #[token("^")]
    Caret,
    #[token("!")]
    Bang,
    #[token("&")]
    Amp,
    #[token("|")]
    Pipe,
    #[token("&&")]
    AmpAmp,
    #[token("||")]
    PipePipe,
    #[token("<<")]
    Shl,
    #[token(">>")]
    Shr,
    #[token("+=")]
    PlusEq,
    #[token("-=")]
    MinusEq,
    #[token("*=")]
    StarEq,
    #[token("/=")]
    SlashEq,
    #[token("%=")]
    PercentEq,
    #[token("^=")]
    CaretEq,
    #[token("&=")]
    AmpEq,
    #[token("|=")]
    PipeEq,
    #[token("<<=")]
    ShlEq,
    #[token(">>=")]
    ShrEq,
    #[token("=")]
    Eq,
    #[token("==")]
    EqEq,
    #[token("!=")]
    Ne,
    #[token(">")]
    Gt,
    #[token("<")]
    Lt,
    #[token(">=")]
    Ge,
    #[token("<=")]
    Le,
    #[token("@")]
    At,
    #[token("_")]
    Underscore,
    #[token(".")]
    Dot,
    #[token("..")]
    DotDot,
    #[token("...")]
    Ellipsis,
    #[token("..=")]
    DotDotEq,
    #[token(",")]
    Comma,
    #[token(";")]
    Semicolon,
    #[token(":")]
    Colon,
    #[token("::")]
    ColonColon,
    #[token("->")]
    Arrow,
    #[token("=>")]
    FatArrow,
    #[token("<-")]
    LeftArrow,
    #[token("#")]
    Hash,
    #[token("$")]
    Dollar,
    #[token("?")]
    Question,
    #[token("~")]
    Tilde,
}

/// Takes the rest of a raw string, which ends with as many `#` as it began with.
fn raw_string(lexer: &mut Lexer<Token>) -> bool {
    let hashes = lexer.slice().trim_matches(|c| c != '#');
    let rest = lexer.remainder();
    let mut after_quotes = rest.match_indices('"').map(|(at, _)| at + 1);
    let end = after_quotes.find(|&at| rest[at..].starts_with(hashes));
    lexer.bump(end.map_or(rest.len(), |at| at + hashes.len()));
    end.is_some()
}
