//! An enum with `#[derive(Keyword)]` to a [`KeywordSpec`].

use super::arguments::{self, Argument, Vocabulary};
use super::{VariantId, options, rule, scanner};
use crate::diagnostic::Diagnostics;
use crate::ordered::Map;
use crate::pattern::Case;
use proc_macro2::{Ident, Span, TokenStream};
use syn::ext::IdentExt;
use syn::spanned::Spanned;

/// A keyword's number is stored in 16 bits, as is a slot's displacement.
const SIZE_LIMIT: usize = 50_000;

const VOCABULARY: Vocabulary =
    Vocabulary { names: &["ignore", "rename_all", "crate"], repeatable: &[] };

/// A keyword enum. If reading it gave errors, it has no keywords.
pub(crate) struct KeywordSpec {
    pub name: Ident,
    pub visibility: syn::Visibility,
    pub is_deprecated: bool,
    pub runtime: TokenStream,
    pub ignore_case: bool,
    /// Each variant, and its first spelling.
    pub variants: Vec<(Ident, String)>,
    /// Every spelling, in lower case if case is ignored.
    pub words: Map<Vec<u8>, VariantId>,
}

/// How a variant's name is spelt as a keyword: the first word, the later ones, and what parts them.
#[derive(Clone, Copy)]
struct Renaming(Letters, Letters, &'static str);

#[derive(Clone, Copy)]
enum Letters {
    Kept,
    Lower,
    Upper,
}

const RENAMINGS: [(&str, Renaming); 8] = {
    use Letters::{Kept, Lower, Upper};
    [
        ("PascalCase", Renaming(Kept, Kept, "")),
        ("lowercase", Renaming(Lower, Lower, "")),
        ("UPPERCASE", Renaming(Upper, Upper, "")),
        ("camelCase", Renaming(Lower, Kept, "")),
        ("snake_case", Renaming(Lower, Lower, "_")),
        ("SCREAMING_SNAKE_CASE", Renaming(Upper, Upper, "_")),
        ("kebab-case", Renaming(Lower, Lower, "-")),
        ("SCREAMING-KEBAB-CASE", Renaming(Upper, Upper, "-")),
    ]
};

impl Renaming {
    /// A word starts at a capital that follows or precedes a small letter, or follows a digit.
    fn apply(self, name: &str) -> String {
        let letters: Vec<char> = name.chars().collect();
        let (mut renamed, mut style) = (String::new(), self.0);
        for (index, &letter) in letters.iter().enumerate() {
            if let Some(&before) = index.checked_sub(1).map(|before| &letters[before])
                && letter.is_uppercase()
                && before != '_'
                && (!before.is_uppercase()
                    || letters.get(index + 1).is_some_and(|next| next.is_lowercase()))
            {
                renamed.push_str(self.2);
                style = self.1;
            }
            match style {
                Letters::Kept => renamed.push(letter),
                Letters::Lower => renamed.extend(letter.to_lowercase()),
                Letters::Upper => renamed.extend(letter.to_uppercase()),
            }
        }
        renamed
    }
}

fn keyword_arguments(
    attributes: &[syn::Attribute],
    diagnostics: &mut Diagnostics,
) -> Vec<Argument> {
    let ours = attributes.iter().filter(|attribute| attribute.path().is_ident("keyword"));
    let lists = ours.map(|attribute| arguments::of_attribute(attribute, r#"#[keyword("select")]"#));
    lists.filter_map(|list| diagnostics.check(list)).flatten().collect()
}

impl KeywordSpec {
    pub fn read(input: &syn::DeriveInput, diagnostics: &mut Diagnostics) -> Self {
        let errors_before = diagnostics.error_count();
        let mut spec = Self {
            name: input.ident.clone(),
            visibility: input.vis.clone(),
            is_deprecated: scanner::has_deprecation(input),
            runtime: options::default_runtime(),
            ignore_case: false,
            variants: Vec::new(),
            words: Map::new(),
        };
        let (mut renaming, mut seen) = (RENAMINGS[0].1, Vec::new());
        for argument in keyword_arguments(&input.attrs, diagnostics) {
            VOCABULARY.read(&argument, &mut seen, diagnostics, |name, rest| {
                match name {
                    "crate" => spec.runtime = options::runtime_path(&rest)?,
                    "ignore" if rule::ignored_case(&rest)? == Case::IgnoreAscii => {
                        spec.ignore_case = true
                    }
                    "ignore" => {
                        return rest.expected("`ascii_case`; keywords fold ASCII letters only");
                    }
                    _ => {
                        renaming = rest.value(r#"rename_all = "lowercase""#)?.one_of(&RENAMINGS)?
                    }
                }
                Ok(())
            });
        }
        if !input.generics.params.is_empty() {
            diagnostics.error(input.generics.span(), "a keyword enum cannot be generic");
        }
        for variant in scanner::enum_variants(input, "Keyword", diagnostics) {
            let mut spellings = Vec::new();
            for argument in keyword_arguments(&variant.attrs, diagnostics) {
                let text =
                    diagnostics.check(argument.parse::<syn::LitStr>("the keyword, as a string"));
                spellings.extend(text.map(|text| (argument.span, text.value())));
            }
            if spellings.is_empty() {
                spellings.push((
                    variant.ident.span(),
                    renaming.apply(&variant.ident.unraw().to_string()),
                ));
            }
            match variant.fields {
                syn::Fields::Unit => spec.add(&variant.ident, &spellings, diagnostics),
                _ => {
                    diagnostics.error(variant.ident.span(), "a keyword variant can have no fields")
                }
            }
        }
        if spec.words.entries.len() > SIZE_LIMIT {
            diagnostics.error(
                input.ident.span(),
                format!("an enum can have at most {SIZE_LIMIT} keywords"),
            );
        }
        if diagnostics.error_count() > errors_before {
            spec.words.entries.clear();
            spec.variants.clear();
        }
        spec
    }

    fn add(
        &mut self,
        variant: &Ident,
        spellings: &[(Span, String)],
        diagnostics: &mut Diagnostics,
    ) {
        let id = VariantId(self.variants.len());
        self.variants.push((variant.clone(), spellings[0].1.clone()));
        for (span, text) in spellings {
            let key = if self.ignore_case { text.to_ascii_lowercase() } else { text.clone() };
            if text.is_empty() {
                diagnostics.error(*span, "a keyword cannot be empty");
            } else if let Some(earlier) = self.words.get(&key.as_bytes().to_vec()) {
                let earlier = &self.variants[earlier.0].0;
                diagnostics
                    .error(*span, format!("the keyword {text:?} already belongs to `{earlier}`"));
            } else {
                self.words.or_insert_with(key.into_bytes(), || id);
            }
        }
    }
}
