//! The rules. Each quote or substitution is a mode, so the mode stack does all the nesting.

use crate::Error;
use crate::here::{self, Pending};
use fa_runtime::{Scan, ScanErrorKind};

/// A token of a shell script.
#[derive(Scan, Clone, Copy, Debug, PartialEq)]
#[scan(extras = Pending<'s>, skip_bom, allow(unused_mode))]
#[scan(modes(Top, Command, Backticks, Quoted, Braces, Document))]
#[scan(mode_set Code = (Top, Command, Backticks), mode_set Expanding = (Code, Quoted, Braces))]
#[scan(must_close(Command, Backticks, Quoted, Braces, Document))]
#[scan(error(Error, |lex, kind| match lex.opened_at() {
    Some(span) if kind == ScanErrorKind::UnclosedMode => Error { kind, span },
    _ => Error { kind, span: lex.span() },
}))]
#[scan(subpattern name = "[A-Za-z_][A-Za-z0-9_]*")]
#[scan(subpattern special = r#"[ \t\r\n|&;()<>"'`$\\]"#)]
#[scan(skip(r"[ \t\r]+|\\\r?\n", mode(Code)))]
pub enum Token<'s> {
    /// A comment.
    #[regex(r"\B#[^\n]*", mode(Top, Command))]
    Comment(&'s str),
    /// The end of a line. The bodies of any here-documents on it come next.
    #[token("\n", here::start_bodies, mode(Code), label = "a line break")]
    Newline,
    /// A word that is reserved where a command starts.
    #[regex("if|then|elif|else|fi|case|esac|for|in|while|until|do|done", mode(Code))]
    Keyword(&'s str),
    /// What joins or ends commands.
    #[regex(r"&&|\|\||;;|[|&;]", mode(Code))]
    Operator(&'s str),
    /// A redirection, but for its target.
    #[regex(r"(?<descriptor>[0-9]+)?(?<operator>>>|[<>]&?|>\||<>)", mode(Code))]
    Redirect {
        /// The file descriptor, if one is given.
        descriptor: Option<u32>,
        /// The mark.
        operator: &'s str,
    },
    /// The `<<` of a here-document, with the word that ends it.
    #[regex(
        r#"<<(?<dash>-)?[ \t]*(\\?(?<word>[\w!.][\w!.-]*)|'(?<word>[^']+)'|"(?<word>[^"]+)")"#,
        |lex, dash, word| lex.extras.announce(word, dash.is_some()),
        mode(Code)
    )]
    HereStart(&'s str),
    /// A line of a here-document. The line that ends it is skipped.
    #[regex(r"[^\n]*\n|[^\n]+", here::line, mode(Document))]
    HereLine(&'s str),
    /// `name=` or `name+=`.
    #[regex(r"(?<name>(?&name))(?<appends>\+)?=", mode(Code))]
    Assign {
        /// The variable.
        name: &'s str,
        /// Whether it has the `+`.
        appends: bool,
    },
    /// Text with no quotes around it.
    #[regex(r"([^(?&special)#=]|\\.)([^(?&special)=]|\\.)*|[#=]", mode(Code), label = "a word")]
    Word(&'s str),
    /// What is between single quotes.
    #[regex("'(?<text>[^']*)'", |_, text| text, mode(Code, Braces))]
    Literal(&'s str),
    /// Text within double quotes or braces.
    #[regex(r#"([^"$`\\]|\\(?s:.))+"#, mode(Quoted))]
    #[regex(r#"([^}"'$`\\]|\\(?s:.))+"#, mode(Braces))]
    #[token("$", mode(Expanding))]
    Text(&'s str),
    /// `$name`, or a special parameter.
    #[regex(r"\$(?<name>(?&name)|[0-9@*#?$!-])", |_, name| name, mode(Expanding))]
    Variable(&'s str),
    /// What opens a quote, a substitution or a group.
    #[token("\"", mode(Expanding), push(Quoted))]
    #[token("`", mode(Expanding), push(Backticks))]
    #[token("${", mode(Expanding), push(Braces))]
    #[token("$(", mode(Expanding), push(Command))]
    #[token("(", mode(Command), push(Command))]
    #[token("(", mode(Code))]
    Open(&'s str),
    /// What closes one. Within its own mode, each of these beats the opener of the same text.
    #[token("\"", mode(Quoted), pop)]
    #[token("`", mode(Backticks), pop)]
    #[token("}", mode(Braces), pop)]
    #[token(")", mode(Command), pop)]
    #[token(")", mode(Code))]
    Close(&'s str),
}
