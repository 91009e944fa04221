use fa_runtime::{FilterResult, Lexer, Scan};

/// Lua: many operators, three kinds of string, and `\s+` for blanks.
#[derive(Scan)]
#[scan(skip r"\s+")]
#[scan(skip r"--([^\[\n][^\n]*|\[=*([^\[=\n][^\n]*)?)?")]
pub enum Token {
    #[token("and")]
    And,
    #[token("break")]
    Break,
    #[token("do")]
    Do,
    #[token("else")]
    Else,
    #[token("elseif")]
    Elseif,
    #[token("end")]
    End,
    #[token("false")]
    False,
    #[token("for")]
    For,
    #[token("function")]
    Function,
    #[token("goto")]
    Goto,
    #[token("if")]
    If,
    #[token("in")]
    In,
    #[token("local")]
    Local,
    #[token("nil")]
    Nil,
    #[token("not")]
    Not,
    #[token("or")]
    Or,
    #[token("repeat")]
    Repeat,
    #[token("return")]
    Return,
    #[token("then")]
    Then,
    #[token("true")]
    True,
    #[token("until")]
    Until,
    #[token("while")]
    While,
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name,
    #[regex(r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")]
    #[regex(r"0[xX][0-9a-fA-F]+(\.[0-9a-fA-F]*)?([pP][+-]?[0-9]+)?")]
    Number,
    #[regex(r#""([^"\\\n]|\\z\s*|\\(?s:.))*""#)]
    #[regex(r"'([^'\\\n]|\\z\s*|\\(?s:.))*'")]
    #[regex(r"\[=*\[", long_bracket)]
    #[regex(r"--\[=*\[", long_comment)]
    String,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("//")]
    SlashSlash,
    #[token("%")]
    Percent,
    #[token("^")]
    Caret,
    #[token("#")]
    Hash,
    #[token("&")]
    Amp,
    #[token("~")]
    Tilde,
    #[token("|")]
    Pipe,
    #[token("<<")]
    Shl,
    #[token(">>")]
    Shr,
    #[token("==")]
    EqEq,
    #[token("~=")]
    Ne,
    #[token("<=")]
    Le,
    #[token(">=")]
    Ge,
    #[token("<")]
    Lt,
    #[token(">")]
    Gt,
    #[token("=")]
    Eq,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("::")]
    ColonColon,
    #[token(";")]
    Semicolon,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token(".")]
    Dot,
    #[token("..")]
    DotDot,
    #[token("...")]
    Ellipsis,
}

/// Takes the text up to the closing bracket with as many `=` as the opening one.
fn long_bracket(lexer: &mut Lexer<Token>) -> bool {
    let level = lexer.slice().trim_matches(['-', '[']);
    let rest = lexer.remainder();
    let closes = |at: &usize| rest[*at..].strip_prefix(level).is_some_and(|s| s.starts_with(']'));
    let end = rest.match_indices(']').map(|(at, _)| at + 1).find(closes);
    lexer.bump(end.map_or(rest.len(), |at| at + level.len() + 1));
    end.is_some()
}

fn long_comment(lexer: &mut Lexer<Token>) -> FilterResult<(), ()> {
    if long_bracket(lexer) { FilterResult::Skip } else { FilterResult::Error(()) }
}
