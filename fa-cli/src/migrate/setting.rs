//! What is known of a package when its files are rewritten.

use super::calls::RENAMED_METHODS;
use super::draft::Layout;
use super::tokens::Tokens;
use super::{enums, names};
use std::fmt::{self, Display};

/// A version of logos, by its minor number.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Logos {
    V12 = 12,
    V13,
    V14,
    V15,
    V16,
}

impl Logos {
    pub fn new(minor: u32) -> Option<Self> {
        [Self::V12, Self::V13, Self::V14, Self::V15, Self::V16]
            .into_iter()
            .find(|&it| it as u32 == minor)
    }
}

impl Display for Logos {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "logos 0.{}", *self as u32)
    }
}

/// What the rewriting of a file needs to know of its package.
#[derive(Clone)]
pub struct Setting {
    pub logos: Logos,
    pub layout: Layout,
    /// The name that the manifest gives logos, and then fa, if that is the user's own.
    pub kept_name: Option<String>,
    /// Whether `Scan` is to be imported as `Logos`, since a rename would clash.
    pub keeps_trait_name: bool,
    pub has_module_named_logos: bool,
    /// Whether code names logos by a path such as `crate::logos`, through an import.
    pub names_import: bool,
    /// Whether any text of the package looks like a lazy repeat.
    pub may_be_lazy: bool,
    pub enum_names: Vec<String>,
    /// The path of each variant with `#[error]`, for advice.
    pub error_variants: Vec<String>,
    /// The methods of logos's that would be renamed, had the package none of the same name.
    pub own_methods: Vec<&'static str>,
}

impl Setting {
    pub fn new(logos: Logos) -> Self {
        Self {
            logos,
            layout: Layout::Tidy,
            kept_name: None,
            keeps_trait_name: false,
            has_module_named_logos: false,
            names_import: false,
            may_be_lazy: false,
            enum_names: Vec::new(),
            error_variants: Vec::new(),
            own_methods: Vec::new(),
        }
    }

    /// Notes what any file of the package shows.
    pub fn note_text(&mut self, text: &str) {
        self.own_methods
            .extend(RENAMED_METHODS.iter().filter(|it| text.contains(&format!("fn {it}("))));
        self.may_be_lazy |= text.contains("*?") || text.contains("+?");
    }

    /// Likewise for one that is cut into tokens.
    pub fn note_tokens(&mut self, tokens: &Tokens<'_>) {
        let has = |texts: &[&str]| tokens.indices().any(|at| tokens.reads(at, texts));
        self.keeps_trait_name |= names::has_clash(tokens);
        self.has_module_named_logos |= has(&["mod", "logos"]);
        self.names_import |=
            ["crate", "super", "self"].iter().any(|root| has(&[root, "::", "logos"]));
        for found in enums::find(tokens, "Logos") {
            self.error_variants.extend(found.error_variant(tokens));
            self.enum_names.push(tokens.text(found.at + 1).into());
        }
    }

    /// What code calls the runtime.
    pub fn runtime(&self) -> &str {
        self.kept_name.as_deref().unwrap_or("fa_runtime")
    }
}
