//! Assertions, and what they can see of the text on either side.

use super::CharSet;
use regex_syntax::hir::{Look as Kind, LookSet};

/// An assertion such as `^`, `$` or `\b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look(pub(crate) Test);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    Of(Kind),
    /// It always holds, and only names a place.
    Mark(Mark),
}

/// One bound of a named group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark(usize);

impl Mark {
    /// The start and the end of the group with this number.
    pub fn around(group: usize) -> [Self; 2] {
        [Self(2 * group), Self(2 * group + 1)]
    }
}

/// All that an assertion can tell about the text on one side of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// The start or the end of the input. The runtime relies on this being first.
    Edge,
    Other,
    LineFeed,
    CarriageReturn,
    AsciiWord,
    /// A word character beyond ASCII.
    WideWord,
    /// Bytes that are not UTF-8.
    Invalid,
}

impl Side {
    pub const ALL: [Self; 7] = [
        Self::Edge,
        Self::Other,
        Self::LineFeed,
        Self::CarriageReturn,
        Self::AsciiWord,
        Self::WideWord,
        Self::Invalid,
    ];
}

/// A set of [`Side`]s, a bit for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SideSet(pub u8);

impl SideSet {
    pub fn contains(self, side: Side) -> bool {
        self.0 >> side as u8 & 1 == 1
    }

    #[must_use]
    pub fn with(self, side: Side) -> Self {
        Self(self.0 | 1 << side as u8)
    }

    pub fn iter(self) -> impl Iterator<Item = Side> {
        Side::ALL.into_iter().filter(move |&side| self.contains(side))
    }
}

/// How units of input look to assertions. Units in no class look like [`Side::Other`].
#[derive(Clone, Debug, Default)]
pub struct Sides {
    /// A set, how it looks from before it, and how it looks from after it.
    pub(super) classes: Vec<(CharSet, Side, Side)>,
}

impl Sides {
    pub fn sets(&self) -> impl Iterator<Item = &CharSet> {
        self.classes.iter().map(|class| &class.0)
    }

    /// How `unit` looks when it lies ahead, and when it lies behind.
    pub fn of(&self, unit: u32) -> (Side, Side) {
        let class = self.classes.iter().find(|class| class.0.contains_unit(unit));
        class.map_or((Side::Other, Side::Other), |class| (class.1, class.2))
    }

    /// The sides that can occur.
    pub fn possible(&self) -> SideSet {
        let always = SideSet::default().with(Side::Edge).with(Side::Other);
        self.classes.iter().fold(always, |set, class| set.with(class.1).with(class.2))
    }
}

impl Look {
    #[doc(hidden)]
    pub fn mark(self) -> Option<Mark> {
        if let Test::Mark(mark) = self.0 { Some(mark) } else { None }
    }

    #[doc(hidden)]
    pub fn holds(self, behind: Side, ahead: Side) -> bool {
        use Side::{AsciiWord, CarriageReturn, Edge, Invalid, LineFeed, WideWord};
        let Test::Of(kind) = self.0 else { return true };
        let unicode = self.is_unicode();
        let is_word = |side| side == AsciiWord || unicode && side == WideWord;
        // Unicode assertions that hold beside a non-word must not hold inside a character.
        let is_gap = |side| !(is_word(side) || unicode && side == Invalid);
        let inside_crlf = behind == CarriageReturn && ahead == LineFeed;
        let (after_word, before_word) = (is_word(behind), is_word(ahead));
        match kind {
            Kind::Start => behind == Edge,
            Kind::End => ahead == Edge,
            Kind::StartLF => matches!(behind, Edge | LineFeed),
            Kind::EndLF => matches!(ahead, Edge | LineFeed),
            Kind::StartCRLF => matches!(behind, Edge | LineFeed | CarriageReturn) && !inside_crlf,
            Kind::EndCRLF => matches!(ahead, Edge | LineFeed | CarriageReturn) && !inside_crlf,
            Kind::WordAscii | Kind::WordUnicode => after_word != before_word,
            Kind::WordAsciiNegate | Kind::WordUnicodeNegate => {
                after_word && before_word || is_gap(behind) && is_gap(ahead)
            }
            Kind::WordStartAscii | Kind::WordStartUnicode => !after_word && before_word,
            Kind::WordEndAscii | Kind::WordEndUnicode => after_word && !before_word,
            Kind::WordStartHalfAscii | Kind::WordStartHalfUnicode => is_gap(behind),
            Kind::WordEndHalfAscii | Kind::WordEndHalfUnicode => is_gap(ahead),
        }
    }

    /// Whether it tells Unicode word characters from others.
    pub(super) fn is_unicode(self) -> bool {
        matches!(self.0, Test::Of(kind) if LookSet::singleton(kind).contains_word_unicode())
    }
}
