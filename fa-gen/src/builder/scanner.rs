//! The builder for token enums.

use super::{EnumText, Rule, enum_methods};
use crate::{Backend, Error};

/// Builds what `#[derive(Scan)]` does, from rules that come from data.
///
/// ```
/// use fa_gen::{Rule, ScannerBuilder};
///
/// let mut builder = ScannerBuilder::new("Token")
///     .derive("Debug, PartialEq")
///     .skip(Rule::regex(r"\s+"))
///     .rule("Name", Rule::regex("[a-zA-Z]+"));
/// for (variant, word) in [("Select", "select"), ("From", "from")] {
///     builder = builder.rule(variant, Rule::token(word).ignore_ascii_case());
/// }
/// // A build script would go on with `.write_to_out_dir("tokens.rs")`.
/// assert!(builder.generate()?.text().contains("pub enum Token"));
/// # Ok::<(), fa_gen::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ScannerBuilder {
    text: EnumText,
}

impl ScannerBuilder {
    /// An enum of this name, with no rules yet.
    pub fn new(name: &str) -> Self {
        Self { text: EnumText::new(name, "Scan") }
    }

    /// Adds a rule for `variant`, and the variant if it is new.
    #[must_use]
    pub fn rule(mut self, variant: &str, rule: Rule) -> Self {
        self.text.variant(variant).attributes.push(rule.as_attribute());
        self.text.note(rule.problem);
        self
    }

    /// Adds a variant, unless it is there already.
    #[must_use]
    pub fn variant(mut self, variant: &str) -> Self {
        self.text.variant(variant);
        self
    }

    /// Gives `variant` a field of this type, such as `"&'s str"`, and adds it if it is new.
    #[must_use]
    pub fn field(mut self, variant: &str, field: &str) -> Self {
        self.text.variant(variant).field = Some(field.into());
        self.checked::<syn::Type>(field, "a type")
    }

    /// Gives `variant` one more named field, which the group of that name fills, and adds the variant
    /// if it is new.
    #[must_use]
    pub fn named_field(mut self, variant: &str, name: &str, field: &str) -> Self {
        let fields = &mut self.text.variant(variant).named_fields;
        let is_taken = fields.iter().any(|known| known.0 == name);
        fields.push((name.into(), field.into()));
        self.text.note(
            is_taken.then(|| Error::new(format!("`{variant}` has two fields named `{name}`"))),
        );
        self.checked::<syn::Ident>(name, "a name").checked::<syn::Type>(field, "a type")
    }

    /// Sets the enum's generics, such as `"<'s>"`.
    #[must_use]
    pub fn generics(mut self, generics: &str) -> Self {
        self.text.generics = generics.into();
        self
    }

    /// Names the modes. The first is the initial one.
    #[must_use]
    pub fn modes(self, modes: impl IntoIterator<Item: AsRef<str>>) -> Self {
        self.mode_list("modes", modes)
    }

    /// Lets `name` stand for these modes in [`Rule::mode`] and [`must_close`](Self::must_close).
    #[must_use]
    pub fn mode_set(self, name: &str, modes: impl IntoIterator<Item: AsRef<str>>) -> Self {
        self.checked::<syn::Ident>(name, "a name").mode_list(&format!("mode_set {name} = "), modes)
    }

    /// Makes it an error if the input ends while one of these modes is current or suspended.
    #[must_use]
    pub fn must_close(self, modes: impl IntoIterator<Item: AsRef<str>>) -> Self {
        self.mode_list("must_close", modes)
    }

    /// Drops a byte-order mark at the very start of the input.
    #[must_use]
    pub fn skip_bom(self) -> Self {
        self.option("skip_bom")
    }

    fn mode_list(self, option: &str, modes: impl IntoIterator<Item: AsRef<str>>) -> Self {
        let names: Vec<String> = modes.into_iter().map(|mode| mode.as_ref().to_owned()).collect();
        let checked =
            names.iter().fold(self, |builder, name| builder.checked::<syn::Ident>(name, "a name"));
        checked.option(&format!("{option}({})", names.join(", ")))
    }

    /// Adds a rule whose text is dropped.
    #[must_use]
    pub fn skip(mut self, rule: Rule) -> Self {
        self.text.note(rule.problem.clone());
        self.option(&rule.as_option("skip"))
    }

    /// Adds a rule whose text is kept, and becomes the start of the next token.
    #[must_use]
    pub fn more(mut self, rule: Rule) -> Self {
        self.text.note(rule.problem.clone());
        self.option(&rule.as_option("more"))
    }

    /// Sets the callback that is called at the end of the input until it gives `None`.
    #[must_use]
    pub fn at_end(self, callback: &str) -> Self {
        self.checked::<syn::Expr>(callback, "an expression")
            .option(&format!("at_end = {callback}\n"))
    }

    /// Chooses the back end.
    #[must_use]
    pub fn backend(self, backend: Backend) -> Self {
        self.option(match backend {
            Backend::Match => r#"backend = "match""#,
            Backend::Table => r#"backend = "table""#,
        })
    }

    /// Lets the earlier rule win a tie: skips first, and then variants in the order of their first mention.
    #[must_use]
    pub fn ties_first(self) -> Self {
        self.option(r#"ties = "first""#)
    }

    /// With `false`, the input is `&[u8]` and not `&str`.
    #[must_use]
    pub fn utf8(self, utf8: bool) -> Self {
        self.option(&format!("utf8 = {utf8}"))
    }

    /// Sets the most states that the automaton may have.
    #[must_use]
    pub fn state_limit(self, states: usize) -> Self {
        self.option(&format!("state_limit = {states}"))
    }

    /// Defines a pattern that others use as `(?&name)`.
    #[must_use]
    pub fn subpattern(self, name: &str, regex: &str) -> Self {
        self.checked::<syn::Ident>(name, "a name").option(&format!("subpattern {name} = {regex:?}"))
    }

    /// Sets the type of the state that callbacks share.
    #[must_use]
    pub fn extras(self, extras: &str) -> Self {
        self.checked::<syn::Type>(extras, "a type").option(&format!("extras = {extras}"))
    }

    /// Sets the error type.
    #[must_use]
    pub fn error(self, error: &str) -> Self {
        self.checked::<syn::Type>(error, "a type").option(&format!("error = {error}"))
    }

    /// Sets the error type, and the callback that makes an error.
    #[must_use]
    pub fn error_with(self, error: &str, callback: &str) -> Self {
        self.checked::<syn::Type>(error, "a type")
            .checked::<syn::Expr>(callback, "an expression")
            .option(&format!("error({error}, {callback}\n)"))
    }

    /// Silences a kind of warning, such as `"shadowed_rule"`.
    #[must_use]
    pub fn allow(self, warning: &str) -> Self {
        self.checked::<syn::Ident>(warning, "a name").option(&format!("allow({warning})"))
    }

    /// Gives `variant` once at the end of the input, and adds it if it is new.
    #[must_use]
    pub fn eof(self, variant: &str) -> Self {
        self.variant(variant).option(&format!("eof = {variant}"))
    }

    /// Gives `variant` for text that no rule matches, and adds it if it is new.
    #[must_use]
    pub fn unmatched(self, variant: &str) -> Self {
        self.variant(variant).option(&format!("unmatched = {variant}"))
    }

    enum_methods!("scan");
}
