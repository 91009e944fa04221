//! One rule for a builder.

use crate::Error;
use crate::spec::RuleKind;

/// What `#[token(...)]` or `#[regex(...)]` says, for a [`ScannerBuilder`](super::ScannerBuilder).
#[derive(Clone, Debug)]
pub struct Rule {
    kind: RuleKind,
    /// The pattern as a literal, and as a literal of a regex for the same text.
    pattern: String,
    regex: String,
    options: String,
    /// The closer of `nested`, in the same two forms.
    closer: Option<[String; 2]>,
    /// The first piece of source that was not what it had to be.
    pub(super) problem: Option<Error>,
}

impl Rule {
    /// Matches just `text`.
    pub fn token(text: &str) -> Self {
        Self {
            kind: RuleKind::Token,
            pattern: format!("{text:?}"),
            ..Self::regex(&crate::pattern::escape(text))
        }
    }

    /// Matches `regex`, in the syntax of the `regex` crate.
    pub fn regex(regex: &str) -> Self {
        Self::from_literal(format!("{regex:?}"))
    }

    /// Matches just `bytes`.
    pub fn token_bytes(bytes: &[u8]) -> Self {
        let escaped: Vec<u8> =
            bytes.iter().flat_map(|byte| format!("\\x{byte:02X}").into_bytes()).collect();
        Self {
            kind: RuleKind::Token,
            pattern: Self::regex_bytes(bytes).pattern,
            ..Self::regex_bytes(&escaped)
        }
    }

    /// Matches `regex` with Unicode off, as a byte-string pattern does.
    pub fn regex_bytes(regex: &[u8]) -> Self {
        Self::from_literal(format!("b\"{}\"", regex.escape_ascii()))
    }

    /// Sets the priority, which decides between matches of equal length.
    #[must_use]
    pub fn priority(self, priority: usize) -> Self {
        self.option(&format!("priority = {priority}"))
    }

    /// Lets letters match in either case, as `ignore(case)` does.
    #[must_use]
    pub fn ignore_case(self) -> Self {
        self.option("ignore(case)")
    }

    /// Lets ASCII letters match in either case, as `ignore(ascii_case)` does.
    #[must_use]
    pub fn ignore_ascii_case(self) -> Self {
        self.option("ignore(ascii_case)")
    }

    /// Sets the callback, given as Rust source: a closure or a path.
    #[must_use]
    pub fn callback(self, code: &str) -> Self {
        // The line break ends any comment.
        self.checked::<syn::Expr>(code, "an expression").option(&format!("callback = {code}\n"))
    }

    /// Adds a mode in which the rule applies, or all with `"*"`. With none, it applies in the first.
    #[must_use]
    pub fn mode(self, mode: &str) -> Self {
        if mode == "*" {
            return self.option("mode(*)");
        }
        self.checked::<syn::Ident>(mode, "a name").option(&format!("mode({mode})"))
    }

    /// Suspends the current mode and enters `mode`, once the rule has matched.
    #[must_use]
    pub fn push(self, mode: &str) -> Self {
        self.checked::<syn::Ident>(mode, "a name").option(&format!("push({mode})"))
    }

    /// Resumes the mode last suspended, once the rule has matched.
    #[must_use]
    pub fn pop(self) -> Self {
        self.option("pop")
    }

    /// Replaces the current mode, once the rule has matched.
    #[must_use]
    pub fn switch(self, mode: &str) -> Self {
        self.checked::<syn::Ident>(mode, "a name").option(&format!("switch({mode})"))
    }

    /// Makes the rule match only before text that starts with a match of `regex`.
    #[must_use]
    pub fn followed_by(self, regex: &str) -> Self {
        self.option(&format!("followed_by = {regex:?}"))
    }

    /// Makes the rule match only where `followed_by` would not.
    #[must_use]
    pub fn not_followed_by(self, regex: &str) -> Self {
        self.option(&format!("not_followed_by = {regex:?}"))
    }

    /// Makes the rule match only text that `regex` matches too, whole.
    #[must_use]
    pub fn and(self, regex: &str) -> Self {
        self.option(&format!("and = {regex:?}"))
    }

    /// Makes the rule match only text that `regex` does not match whole.
    #[must_use]
    pub fn except(self, regex: &str) -> Self {
        self.option(&format!("except = {regex:?}"))
    }

    /// Makes the token run on to the `closer` that balances its opener. For a rule made by
    /// [`token`](Self::token) that is fixed text, and otherwise a regex.
    #[must_use]
    pub fn nested(self, closer: &str) -> Self {
        let like =
            if self.kind == RuleKind::Token { Self::token(closer) } else { Self::regex(closer) };
        Self { closer: Some([like.pattern, like.regex]), ..self }
    }

    /// Sets what `mention()` displays for the rule's variant.
    #[must_use]
    pub fn label(self, label: &str) -> Self {
        self.option(&format!("label = {label:?}"))
    }

    fn from_literal(regex: String) -> Self {
        Self {
            kind: RuleKind::Regex,
            pattern: regex.clone(),
            regex,
            options: String::new(),
            closer: None,
            problem: None,
        }
    }

    fn checked<T: syn::parse::Parse>(mut self, source: &str, what: &str) -> Self {
        self.problem = self.problem.or(super::check::<T>(source, what));
        self
    }

    fn option(mut self, option: &str) -> Self {
        self.options = format!("{}, {option}", self.options);
        self
    }

    pub(super) fn as_attribute(&self) -> String {
        let name = if self.kind == RuleKind::Token { "token" } else { "regex" };
        format!("#[{name}({}{}{})]", self.pattern, self.options, self.nested_option(0))
    }

    /// As the enum's option `name`, which is `skip` or `more`.
    pub(super) fn as_option(&self, name: &str) -> String {
        format!("{name}({}{}{})", self.regex, self.options, self.nested_option(1))
    }

    fn nested_option(&self, form: usize) -> String {
        self.closer
            .as_ref()
            .map(|closer| format!(", nested = {}", closer[form]))
            .unwrap_or_default()
    }
}
