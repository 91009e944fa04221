//! The builder for keyword enums.

use super::{EnumText, enum_methods};

/// Builds what `#[derive(Keyword)]` does, from a list.
///
/// ```
/// let mut builder = fa_gen::KeywordBuilder::new("Keyword").derive("Clone, Copy");
/// for (variant, word) in [("Select", "select"), ("From", "from")] {
///     builder = builder.keyword(variant, word);
/// }
/// assert!(builder.generate()?.text().contains("fn lookup"));
/// # Ok::<(), fa_gen::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct KeywordBuilder {
    text: EnumText,
}

impl KeywordBuilder {
    /// An enum of this name, with no keywords yet.
    pub fn new(name: &str) -> Self {
        Self { text: EnumText::new(name, "Keyword") }
    }

    /// Adds a spelling of `variant`, and the variant if it is new.
    #[must_use]
    pub fn keyword(mut self, variant: &str, text: &str) -> Self {
        self.text.variant(variant).attributes.push(format!("#[keyword({text:?})]"));
        self
    }

    /// Lets ASCII letters match in either case.
    #[must_use]
    pub fn ignore_ascii_case(self) -> Self {
        self.option("ignore(ascii_case)")
    }

    enum_methods!("keyword");
}
