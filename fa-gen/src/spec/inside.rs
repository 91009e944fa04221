//! The inside of a `nested` token, as a scanner of its own.

use super::{Options, Rule, RuleId, Shape, Spec, Variant, VariantId};
use crate::pattern::{CharSet, Pattern};

impl Spec {
    /// A scanner whose two variants are the opener and the closer of this rule, and which skips any other
    /// character. Of two matches of one length, the closer wins.
    pub fn inside_of(&self, id: RuleId) -> Option<Self> {
        let outer = self.rule(id);
        let rule = |variant: Option<usize>, priority, pattern: &Pattern| Rule {
            priority: Some(priority),
            ..Rule::new(outer.span, variant.map(VariantId), outer.text.clone(), pattern.clone())
        };
        let opener = rule(Some(0), 1, &outer.pattern);
        let closer = rule(Some(1), 2, outer.closer.as_ref()?);
        let other = rule(None, 0, &Pattern::Set(CharSet::any()));
        let variant = || Variant { name: self.name.clone(), shape: Shape::Unit };
        let Options { utf8, skips_bom, backend, limits, .. } = self.options;
        Some(Self {
            name: self.name.clone(),
            visibility: syn::Visibility::Inherited,
            is_deprecated: false,
            allows: Vec::new(),
            generics: self.generics.clone(),
            options: Options { utf8, skips_bom, backend, limits, ..Options::new() },
            variants: vec![variant(), variant()],
            rules: vec![opener, closer, other],
            eof: None,
            unmatched: None,
            must_close: Vec::new(),
            encoding: self.encoding,
            sides: self.sides.clone(),
        })
    }
}
