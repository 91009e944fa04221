//! One enum for tokens and nodes, as rowan wants. Nothing is skipped, so the tree has every byte.

use fa_runtime::Scan;

/// The kind of a token or a node.
#[derive(Scan, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[scan(unmatched = Unknown)]
#[repr(u16)]
pub enum Kind {
    /// Blanks, and a byte-order mark.
    #[regex(r"[\s\u{FEFF}]+")]
    Blank,
    /// A comment to the end of the line, or a block comment. Those nest.
    #[regex(";[^\r\n]*")]
    #[token("#|", nested = "|#")]
    Comment,
    /// `(`
    #[token("(")]
    Open,
    /// `)`
    #[token(")")]
    Close,
    /// A string.
    #[regex(r#""([^"\\]|\\(?s:.))*""#)]
    Text,
    /// A name, a number or an operator.
    #[regex(r#"[^\s\u{FEFF}();"|#]+|#[a-z]+"#)]
    Symbol,
    /// Text that is no token.
    Unknown,
    /// A node: brackets and all between them.
    List,
    /// The node of the whole file.
    File,
}

/// The language of the trees.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Lisp {}

impl rowan::Language for Lisp {
    type Kind = Kind;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> Kind {
        use Kind::*;
        [Blank, Comment, Open, Close, Text, Symbol, Unknown, List, File][usize::from(raw.0)]
    }

    fn kind_to_raw(kind: Kind) -> rowan::SyntaxKind {
        kind.into()
    }
}

impl From<Kind> for rowan::SyntaxKind {
    fn from(kind: Kind) -> Self {
        Self(kind as u16)
    }
}
