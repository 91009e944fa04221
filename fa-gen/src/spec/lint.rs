//! The kinds of warning, which `allow(...)` silences.

use super::arguments::{self, Argument};
use crate::diagnostic::Diagnostics;
use proc_macro2::{Ident, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lint {
    ShadowedRule,
    ImpossibleRule,
    MisreadPattern,
    IdlePattern,
    IdleCondition,
    UnparsableField,
    UnusedMode,
    EmptyMode,
    UnclosableMode,
    UnbalancedMode,
}

impl Lint {
    /// In the order of the variants.
    const NAMES: [(&str, Self); 10] = [
        ("shadowed_rule", Self::ShadowedRule),
        ("impossible_rule", Self::ImpossibleRule),
        ("misread_pattern", Self::MisreadPattern),
        ("idle_pattern", Self::IdlePattern),
        ("idle_condition", Self::IdleCondition),
        ("unparsable_field", Self::UnparsableField),
        ("unused_mode", Self::UnusedMode),
        ("empty_mode", Self::EmptyMode),
        ("unclosable_mode", Self::UnclosableMode),
        ("unbalanced_mode", Self::UnbalancedMode),
    ];

    pub(super) fn list(argument: &Argument) -> syn::Result<Vec<Self>> {
        let lint =
            |name: &Ident| arguments::choose(&name.to_string(), name.span(), &Self::NAMES, '`');
        argument.names("allow(shadowed_rule)")?.iter().map(lint).collect()
    }

    /// Gives this warning, unless one of the lists allows it.
    pub fn warn(
        self,
        allowed: &[&[Self]],
        span: Span,
        problem: &str,
        diagnostics: &mut Diagnostics,
    ) {
        if !allowed.iter().any(|list| list.contains(&self)) {
            let name = Self::NAMES[self as usize].0;
            diagnostics.warning(span, format!("{problem}; `allow({name})` silences this"));
        }
    }
}
