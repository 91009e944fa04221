//! Python's tokens. One mode is for the start of a line, and within brackets another makes line breaks mere
//! blanks.

use crate::Error;
use crate::layout::{Layout, close_all, indentation};
use fa_runtime::{Scan, ScanErrorKind};

/// A token of Python. An f-string is one token.
#[derive(Scan, Clone, Copy, Debug, PartialEq)]
#[scan(modes(LineStart, Statement, Bracketed), mode_set Code = (Statement, Bracketed), allow(unused_mode))]
#[scan(extras = Layout<'s>, must_close(Bracketed), at_end = close_all, eof = End, skip_bom)]
#[scan(error(Error, |lex, kind| match lex.opened_at() {
    Some(bracket) if kind == ScanErrorKind::UnclosedMode => Error::UnclosedBracket(bracket),
    _ => Error::Scan(kind),
}))]
#[scan(subpattern newline = r"\r\n?|\n")]
#[scan(subpattern digits = "[0-9](_?[0-9])*")]
#[scan(subpattern prefix = "([rR][bBfF]?|[bBfF][rR]?|[uU])?")]
#[scan(subpattern escape = r"\\(\r\n|(?s:.))")]
#[scan(skip(r"[ \t\f]+|#[^\r\n]*|\\(?&newline)", mode(Code)))]
#[scan(skip("(?&newline)", mode(Bracketed)))]
// A line with no token has no indentation.
#[scan(skip r"[ \t\f]*(#[^\r\n]*)?(?&newline)|[ \t\f]*#[^\r\n]*|[ \t\f]+")]
pub enum Token<'s> {
    /// A word that cannot be a name.
    #[regex(
        "False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|\
         finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|\
         while|with|yield",
        mode(Code)
    )]
    Keyword(&'s str),
    /// Any other word.
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*", mode(Code))]
    Name(&'s str),
    /// An integer, a float or an imaginary number.
    #[regex("0([xX](_?[0-9a-fA-F])+|[oO](_?[0-7])+|[bB](_?[01])+)", mode(Code))]
    #[regex(r"((?&digits)(\.(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?[jJ]?", mode(Code))]
    Number(&'s str),
    /// A string, with its prefix and quotes.
    #[regex(r#"(?&prefix)"([^"\\\r\n]|(?&escape))+""#, mode(Code))]
    #[regex(r"(?&prefix)'([^'\\\r\n]|(?&escape))+'", mode(Code))]
    #[regex(r#"(?&prefix)"""([^\\]|(?&escape))*?""""#, mode(Code))]
    #[regex(r"(?&prefix)'''([^\\]|(?&escape))*?'''", mode(Code))]
    // Without the context, a long string left open would pass for an empty one and a quote.
    #[regex(r#"(?&prefix)"""#, not_followed_by = "\"", mode(Code))]
    #[regex("(?&prefix)''", not_followed_by = "'", mode(Code))]
    String(&'s str),
    /// An operator or a delimiter.
    #[regex(r"([-+*/%@&|^<>=:]|\*\*|//|<<|>>)=?|!=|->|\.\.\.|[~.,;]", mode(Code))]
    Operator(&'s str),
    /// An opening bracket.
    #[regex(r"[(\[{]", mode(Code), push(Bracketed))]
    Open(&'s str),
    /// A closing bracket. With none open, its `pop` makes it an error.
    #[regex(r"[)\]}]", mode(Code), pop)]
    Close(&'s str),
    /// The end of a logical line.
    #[regex("(?&newline)", mode(Statement), switch(LineStart), label = "the end of the line")]
    Newline,
    /// The start of a block. Its text is the blanks before the block's first line.
    #[regex(r"[ \t\f]*[^ \t\f\r\n#]", indentation, label = "an indented block")]
    Indent,
    /// The end of a block, which has no text.
    Dedent,
    /// The end of the input.
    End,
}
