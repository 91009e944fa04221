//! Python's tokens. Within brackets a mode makes line breaks mere blanks.

use fa_runtime::{Scan, ScanError};

/// A token of Python. An f-string is one token.
#[derive(Scan, Clone, Copy, Debug, PartialEq)]
#[scan(error = ScanError, modes(Statement, Bracketed), must_close(Bracketed), eof = End, skip_bom)]
#[scan(subpattern newline = r"\r\n?|\n")]
#[scan(subpattern digits = "[0-9](_?[0-9])*")]
#[scan(subpattern prefix = "([rR][bBfF]?|[bBfF][rR]?|[uU])?")]
#[scan(subpattern escape = r"\\(\r\n|(?s:.))")]
#[scan(skip(r"[ \t\f]+|#[^\r\n]*|\\(?&newline)", mode(*)))]
#[scan(skip("(?&newline)", mode(Bracketed)))]
pub enum Token<'s> {
    /// A word that cannot be a name.
    #[regex(
        "False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|\
         finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|\
         while|with|yield",
        mode(*)
    )]
    Keyword(&'s str),
    /// Any other word.
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*", mode(*))]
    Name(&'s str),
    /// An integer, a float or an imaginary number.
    #[regex("0([xX](_?[0-9a-fA-F])+|[oO](_?[0-7])+|[bB](_?[01])+)", mode(*))]
    #[regex(
        r"((?&digits)(\.(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?[jJ]?",
        mode(*)
    )]
    Number(&'s str),
    /// A string, with its prefix and quotes.
    #[regex(r#"(?&prefix)"([^"\\\r\n]|(?&escape))+""#, mode(*))]
    #[regex(r"(?&prefix)'([^'\\\r\n]|(?&escape))+'", mode(*))]
    #[regex(r#"(?&prefix)"""([^\\]|(?&escape))*?""""#, mode(*))]
    #[regex(r"(?&prefix)'''([^\\]|(?&escape))*?'''", mode(*))]
    // Without the context, a long string left open would pass for an empty one and a quote.
    #[regex(r#"(?&prefix)"""#, not_followed_by = "\"", mode(*))]
    #[regex("(?&prefix)''", not_followed_by = "'", mode(*))]
    String(&'s str),
    /// An operator or a delimiter.
    #[regex(r"([-+*/%@&|^<>=:]|\*\*|//|<<|>>)=?|!=|->|\.\.\.|[~.,;]", mode(*))]
    Operator(&'s str),
    /// An opening bracket.
    #[regex(r"[(\[{]", mode(*), push(Bracketed))]
    Open(&'s str),
    /// A closing bracket. With none open, its `pop` makes it an error.
    #[regex(r"[)\]}]", mode(*), pop)]
    Close(&'s str),
    /// The end of a logical line.
    #[regex("(?&newline)")]
    Newline,
    /// The start of a block. No rule matches it: [`Tokens`](crate::Tokens) adds it.
    Indent,
    /// The end of a block, likewise.
    Dedent,
    /// The end of the input.
    End,
}
