//! Scanners from rules that come from data.
//!
//! A builder writes the enum that one would write by hand, and generates from that. So it has
//! the same meaning and the same errors, each shown on the line that the builder wrote.

mod keyword;
mod rule;
mod scanner;

pub use keyword::KeywordBuilder;
pub use rule::Rule;
pub use scanner::ScannerBuilder;

use crate::{Code, Error, SpecFile};
use std::collections::BTreeMap;

/// An enum, as source text.
#[derive(Clone, Debug)]
struct EnumText {
    name: String,
    visibility: String,
    generics: String,
    attributes: Vec<String>,
    variants: Vec<VariantText>,
    places: BTreeMap<String, usize>,
    /// The first piece of source that was not what it had to be.
    problem: Option<Error>,
}

#[derive(Clone, Debug)]
struct VariantText {
    name: String,
    field: Option<String>,
    /// Each with its type.
    named_fields: Vec<(String, String)>,
    attributes: Vec<String>,
}

impl EnumText {
    fn new(name: &str, derive: &str) -> Self {
        Self {
            name: name.into(),
            visibility: "pub".into(),
            generics: String::new(),
            attributes: vec![format!("#[derive({derive})]")],
            variants: Vec::new(),
            places: BTreeMap::new(),
            problem: None,
        }
    }

    /// The variant of this name, added if it is new.
    fn variant(&mut self, name: &str) -> &mut VariantText {
        let place = *self.places.entry(name.into()).or_insert_with(|| {
            self.variants.push(VariantText {
                name: name.into(),
                field: None,
                named_fields: Vec::new(),
                attributes: Vec::new(),
            });
            self.variants.len() - 1
        });
        &mut self.variants[place]
    }

    fn note(&mut self, problem: Option<Error>) {
        self.problem = self.problem.take().or(problem);
    }

    fn generate(&self) -> Result<Code, Error> {
        let Self { name, visibility, generics, problem, .. } = self;
        problem.clone().map_or(Ok(()), Err)?;
        let mut lines = self.attributes.clone();
        lines.push(format!("{visibility} enum {}{generics} {{", identifier(name)?));
        for variant in &self.variants {
            let name = identifier(&variant.name)?;
            let named = |(name, field): &_| {
                format!("        /// The group `{name}`.\n        {name}: {field},\n")
            };
            let field = match (&variant.field, &variant.named_fields[..]) {
                (None, []) => String::new(),
                (Some(field), []) => format!("({field})"),
                (Some(_), _) => {
                    let message =
                        format!("`{name}` has both a `field` and a `named_field`; keep one kind");
                    return Err(Error::new(message));
                }
                (None, fields) => {
                    format!(" {{\n{}    }}", fields.iter().map(named).collect::<String>())
                }
            };
            lines.push(format!("    /// The token `{name}`."));
            lines.extend(
                variant.attributes.iter().map(|attribute| format!("    {attribute} // {name}")),
            );
            lines.push(format!("    {name}{field},"));
        }
        lines.push("}\n".into());
        SpecFile::new(format!("<builder for {name}>"), lines.join("\n")).generate()
    }
}

/// `name`, which may have come from data, unless it would be more than a name in the source.
fn identifier(name: &str) -> Result<&str, Error> {
    let letters = name.strip_prefix("r#").unwrap_or(name);
    let is_name = letters.starts_with(|first: char| !first.is_ascii_digit())
        && letters
            .chars()
            .all(|c| c == '_' || c.is_alphanumeric() || !c.is_ascii() && !c.is_whitespace());
    is_name
        .then_some(name)
        .ok_or_else(|| Error::new(format!("{name:?} cannot be the name of an enum or a variant")))
}

/// The error, unless `source` is just one `T`. More would be read as further options.
fn check<T: syn::parse::Parse>(source: &str, what: &str) -> Option<Error> {
    syn::parse_str::<T>(source)
        .err()
        .map(|error| Error::new(format!("{source:?} is not {what}: {error}")))
}

/// The methods that both builders have, for the attribute named `$attribute`.
macro_rules! enum_methods {
    ($attribute:literal) => {
        /// Sets the enum's visibility, such as `"pub(crate)"` or `""`. The default is `"pub"`.
        #[must_use]
        pub fn visibility(mut self, visibility: &str) -> Self {
            self.text.visibility = visibility.into();
            self
        }

        /// Adds to the enum's documentation.
        #[must_use]
        pub fn doc(self, text: &str) -> Self {
            text.lines().fold(self, |builder, line| {
                builder.attribute(&format!("#[doc = {:?}]", format!(" {line}")))
            })
        }

        /// Adds derives, such as `"Clone, Debug"`.
        #[must_use]
        pub fn derive(self, derives: &str) -> Self {
            self.attribute(&format!("#[derive({derives})]"))
        }

        /// Adds any attribute to the enum, such as `"#[repr(u16)]"`.
        #[must_use]
        pub fn attribute(mut self, attribute: &str) -> Self {
            self.text.attributes.push(attribute.into());
            self
        }

        /// Sets the path of the runtime crate, as `crate = path` does.
        #[must_use]
        pub fn runtime(self, path: &str) -> Self {
            self.checked::<syn::Path>(path, "a path").option(&format!("crate = {path}"))
        }

        /// Generates the enum and its code.
        ///
        /// # Errors
        ///
        /// Those that the same enum would give in a spec file.
        pub fn generate(&self) -> Result<$crate::Code, $crate::Error> {
            self.text.generate()
        }

        fn checked<T: syn::parse::Parse>(mut self, source: &str, what: &str) -> Self {
            self.text.note(super::check::<T>(source, what));
            self
        }

        fn option(self, option: &str) -> Self {
            self.attribute(&format!("#[{}({option})]", $attribute))
        }
    };
}
use enum_methods;
