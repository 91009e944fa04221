//! Why blocks leave a token to the automaton.

use crate::plan::{Action, Blocks, LONGEST_KEYED, LONGEST_PIECE, PieceShape};
use crate::spec::Spec;

/// Why a token costs more than one that blocks name and a table makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason {
    /// It is more than one piece, as a comment or a float is.
    SeveralPieces,
    /// It is quoted text with something in it that ends a piece.
    Escape,
    /// It is a keyword that is longer than a key, or has the key of one.
    LongKeyword,
    /// The pieces that start as it does are of several kinds.
    Ambiguous,
    /// The byte after it could have made it another token.
    NextByte,
    /// It is cut as one piece with what follows.
    Adjacent,
    /// It has a character beyond ASCII.
    NotAscii,
    /// It is matched only after certain text, or only by text that is long or not ASCII.
    Unusual,
    /// It does not fit in a block.
    TooLong,
    /// It changes the mode.
    ModeChange,
    /// It is a rule with `nested`.
    Nested,
    /// No rule matches it.
    Error,
    /// Its mode has no blocks.
    NoBlocks,
    /// It runs a callback, whichever way it is found.
    Callback,
    /// The same, for a `#[token]`: its callback can hardly be there to convert the text.
    CallbackOnFixedText,
}

impl Reason {
    /// Whether it is about what is done with the token, and not about how that is found.
    pub fn is_callback(self) -> bool {
        matches!(self, Self::Callback | Self::CallbackOnFixedText)
    }

    /// The reason in words, as a clause about "it".
    pub fn cause(self) -> &'static str {
        match self {
            Self::SeveralPieces => "it is not one word, number, operator or quoted text",
            Self::Escape => "it is quoted text with an escape, a line break or another quote in it",
            Self::LongKeyword => {
                "it is a keyword of over 8 bytes, or has the length and the first 8 bytes of one"
            }
            Self::Ambiguous => "tokens that start as it does are of several kinds",
            Self::NextByte => "the character after it could have made it another token",
            Self::Adjacent => "nothing parts it from the next token, which could be a part of it",
            Self::NotAscii => "it has a character beyond ASCII",
            Self::Unusual => "it needs an assertion to hold, or text that is long or not ASCII",
            Self::TooLong => "it is longer than a block",
            Self::ModeChange => "it changes the mode",
            Self::Nested => "it nests, so its closer has to be searched for",
            Self::Error => "no rule matches it",
            Self::NoBlocks => "its mode is not scanned by blocks",
            Self::Callback | Self::CallbackOnFixedText => "it runs a callback",
        }
    }

    /// What a user can do about it, if anything.
    pub fn cure(self) -> Option<&'static str> {
        Some(match self {
            Self::LongKeyword => {
                "if the parser can compare the text, drop the rule and take it as a name"
            }
            Self::Ambiguous => "let the first character decide the kind, or make them one kind",
            Self::NextByte => "split the longer rule into tokens, and join those in the parser",
            Self::ModeChange => "match a string or a comment with one rule, and not with a mode",
            Self::Error => "add a rule for it, or skip it",
            Self::Callback => "hold the slice, with no callback, and convert it where it is used",
            Self::CallbackOnFixedText => {
                "give a constant by a closure such as `|_| Kind::Round`; in place of a `bump`, match it all"
            }
            _ => return None,
        })
    }
}

/// Why blocks do not finish a match of `action`, whatever its text is.
pub(super) fn always_hard(spec: &Spec, action: Action) -> Option<Reason> {
    let Action::Rule(id) = action else { return None };
    let rule = spec.rule(id);
    // Blocks name such a token, but the rest of the block is then of no use.
    if spec.modes().count() > 1 && rule.change.is_some() {
        return Some(Reason::ModeChange);
    }
    rule.closer.is_some().then_some(Reason::Nested)
}

/// Why `blocks` do not take the token of `length` bytes at the start of `text`, unless they do.
pub(super) fn hardness(blocks: &Blocks, text: &[u8], length: usize) -> Option<Reason> {
    let classes = &blocks.classes;
    let is_dropped = |byte: &&u8| classes.shape(**byte) == PieceShape::Dropped;
    let blanks = text[..length].iter().take_while(is_dropped).count();
    let (text, length) = (&text[blanks..], length - blanks);
    let token = &text[..length];
    let shape = classes.shape(*token.first()?);
    let piece = classes.piece_length(&text[..text.len().min(length + 1)]);
    let keyed = blocks.by_key.binary_search_by_key(&blocks.keying.key(token), |entry| entry.0);
    let name = keyed.map_or(blocks.by_first[usize::from(token[0])], |at| blocks.by_key[at].1);
    let is_quoted = matches!(shape, PieceShape::Quoted(_));
    Some(match (piece, name) {
        (Some(piece), _) if piece > length => Reason::Adjacent,
        (Some(piece), _) if piece == length && length > LONGEST_PIECE => Reason::TooLong,
        (Some(piece), Some(name)) if piece == length => {
            text.get(length).filter(|&&next| name.unless_before.contains(next))?;
            Reason::NextByte
        }
        (Some(piece), None) if piece == length && keyed.is_ok() && length > LONGEST_KEYED => {
            Reason::LongKeyword
        }
        (Some(piece), None) if piece == length => Reason::Ambiguous,
        (Some(piece), _) if !is_quoted && !token[piece].is_ascii() => Reason::NotAscii,
        (None, _) if length > 1 && token[length - 1] == token[0] => Reason::Escape,
        _ => Reason::SeveralPieces,
    })
}
