//! Rust syntax to a validated description of a scanner. The only module that reads attributes.

mod arguments;
mod constant;
mod fragments;
mod generics;
mod groups;
mod idiom;
mod inside;
mod keyword;
mod lint;
mod misread;
mod modes;
mod options;
mod parsable;
mod patterns;
mod rule;
mod scanner;

pub(crate) use generics::Generics;
pub(crate) use groups::{GroupForm, Groups};
pub(crate) use idiom::Idiom;
pub(crate) use keyword::KeywordSpec;
pub(crate) use lint::Lint;
pub use options::Backend;
pub(crate) use options::{Options, Ties};
#[cfg(feature = "build")]
pub(crate) use {constant::constant_text, options::runtime_of};

use crate::pattern::{Encoding, Pattern, Sides, Text};
use crate::wording::printable;
use proc_macro2::{Ident, Span, TokenStream};

macro_rules! id {
    ($(#[$doc:meta] $name:ident,)*) => {$(
        #[$doc]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) struct $name(pub usize);
    )*};
}

id! {
    /// A rule's place in [`Spec::rules`], which is the order in which they were written.
    RuleId,
    /// A variant's place in [`Spec::variants`].
    VariantId,
    /// A mode's place in [`Options::modes`].
    ModeId,
}

/// A token enum. If reading it gave errors, it holds the parts that were right.
pub(crate) struct Spec {
    pub name: Ident,
    pub visibility: syn::Visibility,
    /// Whether the enum or any variant is `#[deprecated]`.
    pub is_deprecated: bool,
    /// The enum's `#[allow(...)]`s.
    pub allows: Vec<syn::Attribute>,
    pub generics: Generics,
    pub options: Options,
    pub variants: Vec<Variant>,
    pub rules: Vec<Rule>,
    /// The variant given once at the end of the input.
    pub eof: Option<VariantId>,
    /// The variant given for text that no rule matches.
    pub unmatched: Option<VariantId>,
    /// The modes that may not be open at the end of the input.
    pub must_close: Vec<ModeId>,
    pub encoding: Encoding,
    pub sides: Sides,
}

impl Spec {
    /// The modes; a scanner that names none has one.
    pub fn modes(&self) -> impl Iterator<Item = ModeId> + use<> {
        (0..self.options.modes.len().max(1)).map(ModeId)
    }

    pub fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id.0]
    }

    pub fn rule_ids(&self) -> impl Iterator<Item = RuleId> + use<> {
        (0..self.rules.len()).map(RuleId)
    }

    /// A rule as messages name it: its variant, and its pattern.
    pub fn describe(&self, id: RuleId) -> String {
        let rule = self.rule(id);
        let text = excerpt(&rule.text);
        match rule.variant {
            Some(variant) => format!("`{}` (`{text}`)", self.variants[variant.0].name),
            None if rule.keeps_text => format!("`more` (`{text}`)"),
            None => format!("`skip` (`{text}`)"),
        }
    }
}

pub(crate) struct Variant {
    pub name: Ident,
    pub shape: Shape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Unit,
    /// One field, whose type is written as the input's slice: `&str` or `&[u8]`.
    Slice,
    OneField,
    /// Fields with names, which groups fill.
    Named {
        only_borrows: bool,
    },
    /// Any other, which can have no rules.
    Other,
}

impl Shape {
    /// Whether the runtime can make such a variant from its number and the slice.
    pub fn is_plain(self) -> bool {
        matches!(self, Self::Unit | Self::Slice)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RuleKind {
    Token,
    Regex,
}

pub(crate) struct Rule {
    /// Where the pattern is written.
    pub span: Span,
    /// `None` for a `skip` or a `more`.
    pub variant: Option<VariantId>,
    /// Whether it is a `more`.
    pub keeps_text: bool,
    /// The pattern of `nested`.
    pub closer: Option<Pattern>,
    /// What messages call its variant, and where that is written.
    pub label: Option<(Span, String)>,
    pub kind: RuleKind,
    pub text: Text,
    pub pattern: Pattern,
    /// The length from which the default priority comes.
    pub shortest: usize,
    pub priority: Option<usize>,
    pub callback: Option<Callback>,
    /// What the callback does, if that is known without running it.
    pub idiom: Option<Idiom>,
    /// `None` unless fields or a closure use some.
    pub groups: Option<Groups>,
    /// In rising order, and never empty.
    pub modes: Vec<ModeId>,
    pub change: Option<ModeChange>,
    pub followed_by: Option<Pattern>,
    pub not_followed_by: Option<Pattern>,
    pub and: Option<Pattern>,
    pub except: Option<Pattern>,
    pub allowed: Vec<Lint>,
}

impl Rule {
    /// A regex rule of the first mode, with no options.
    fn new(span: Span, variant: Option<VariantId>, text: Text, pattern: Pattern) -> Self {
        Self {
            span,
            variant,
            keeps_text: false,
            closer: None,
            label: None,
            kind: RuleKind::Regex,
            text,
            pattern,
            shortest: 0,
            priority: None,
            callback: None,
            idiom: None,
            groups: None,
            modes: vec![ModeId(0)],
            change: None,
            followed_by: None,
            not_followed_by: None,
            and: None,
            except: None,
            allowed: Vec::new(),
        }
    }

    /// Whether its token is more than its match.
    pub fn is_compound(&self) -> bool {
        self.keeps_text || self.closer.is_some()
    }

    /// Whether it has a callback that may look at the lexer.
    pub fn calls_back(&self) -> bool {
        self.callback.is_some() && matches!(self.idiom, None | Some(Idiom::Skips(_)))
    }

    /// Whether it has a callback that seems to be ours for skipping.
    pub fn seems_to_skip(&self) -> bool {
        matches!(self.idiom, Some(Idiom::Skips(_)))
    }

    /// Whether it has a callback that could change the mode.
    pub fn may_change_mode_unseen(&self) -> bool {
        self.idiom.is_none() && self.callback.as_ref().is_some_and(idiom::may_change_mode)
    }

    pub fn has_context(&self) -> bool {
        self.followed_by.is_some() || self.not_followed_by.is_some()
    }

    pub fn is_narrowed(&self) -> bool {
        self.and.is_some() || self.except.is_some()
    }

    fn patterns_mut(&mut self) -> impl Iterator<Item = &mut Pattern> {
        let others = [
            &mut self.followed_by,
            &mut self.not_followed_by,
            &mut self.and,
            &mut self.except,
            &mut self.closer,
        ];
        others.into_iter().flatten().chain([&mut self.pattern])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum ModeChange {
    Push(ModeId),
    Pop,
    Switch(ModeId),
}

/// A user's expression, left as tokens for the compiler to check.
#[derive(Clone)]
pub(crate) struct Callback {
    pub tokens: TokenStream,
    pub span: Span,
    pub form: CallbackForm,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CallbackForm {
    Closure,
    /// A path, or any other expression that can be called.
    Function,
}

/// A pattern as a message shows it.
fn excerpt(text: &Text) -> String {
    const SHOWN: usize = 60;
    let mut text = printable(&text.regex().0);
    if let Some((cut, _)) = text.char_indices().nth(SHOWN) {
        text.replace_range(cut.., "...");
    }
    if text.is_empty() { "\"\"".into() } else { text }
}
