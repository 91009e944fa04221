//! The names in a condition, and how they bear on each other.

use crate::file::attributes::split;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::fmt;

/// The facts about a target that have one value each.
const SINGLE_VALUED: [&str; 7] = [
    "target_abi",
    "target_arch",
    "target_endian",
    "target_env",
    "target_os",
    "target_pointer_width",
    "target_vendor",
];
const OTHER_TARGET_FACTS: [&str; 3] = ["target_family", "target_feature", "target_has_atomic"];

/// A `name` or a `name = "value"`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Flag {
    pub(super) name: String,
    pub(super) value: Option<String>,
}

/// A flag, and whether it is set.
pub(crate) type Assumption = (Flag, bool);

impl Flag {
    pub(super) fn new(name: &str, value: Option<&str>) -> Self {
        Self { name: name.into(), value: value.map(Into::into) }
    }

    /// A flag as rustc's `--cfg` takes it.
    pub fn parse(text: &str) -> Result<Self, String> {
        let flag = text.parse().ok().and_then(Self::from_tokens);
        flag.ok_or_else(|| {
            format!(
                "`{text}` is not a `cfg` name; write `name`, or `name=\"value\"` with the quotes"
            )
        })
    }

    fn from_tokens(tokens: TokenStream) -> Option<Self> {
        let (name, value) = match &tokens.into_iter().collect::<Vec<_>>()[..] {
            [TokenTree::Ident(name)] => (name.to_string(), None),
            [TokenTree::Ident(name), TokenTree::Punct(equals), value]
                if equals.as_char() == '=' =>
            {
                (
                    name.to_string(),
                    Some(syn::parse2::<syn::LitStr>(value.clone().into()).ok()?.value()),
                )
            }
            _ => return None,
        };
        // Only a keyword needs its `r#`.
        let bare = name.trim_start_matches("r#");
        let name = if syn::parse_str::<syn::Ident>(bare).is_ok() { bare.to_owned() } else { name };
        Some(Self { name, value })
    }

    pub(super) fn is_about_target(&self) -> bool {
        let name = &*self.canonical().name;
        SINGLE_VALUED.contains(&name) || OTHER_TARGET_FACTS.contains(&name)
    }

    /// One spelling for flags that always agree.
    fn canonical(&self) -> Self {
        match (&*self.name, self.value.as_deref()) {
            ("windows", None) | ("target_family", Some("windows")) => {
                Self::new("target_os", Some("windows"))
            }
            ("unix", None) => Self::new("target_family", Some("unix")),
            _ => self.clone(),
        }
    }

    /// Whether it is set, if that follows from `known`.
    pub(super) fn given(&self, known: &[Assumption]) -> Option<bool> {
        let own = self.canonical();
        let families = ["unix", "windows"].map(|name| Self::new(name, None).canonical());
        let excludes = |other: &Self| {
            SINGLE_VALUED.contains(&&*own.name) && other.name == own.name
                || families.contains(&own) && families.contains(other)
        };
        let same = known.iter().find(|(flag, _)| flag.canonical() == own).map(|known| known.1);
        let is_excluded =
            || known.iter().any(|(flag, is_set)| *is_set && excludes(&flag.canonical()));
        same.or_else(|| is_excluded().then_some(false))
    }
}

impl fmt::Display for Flag {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.value {
            Some(value) => write!(formatter, "{} = {value:?}", self.name),
            None => formatter.write_str(&self.name),
        }
    }
}

/// Whether `condition` holds, if `is_set` tells enough. It asks about no flag that cannot matter.
pub(super) fn evaluate(
    condition: &TokenStream,
    is_set: &mut dyn FnMut(Flag) -> Option<bool>,
) -> Option<bool> {
    let (decisive, parts, is_negated) = match &condition.clone().into_iter().collect::<Vec<_>>()[..]
    {
        [TokenTree::Ident(word)] if word == "true" || word == "false" => {
            return Some(word == "true");
        }
        [TokenTree::Ident(operator), TokenTree::Group(group)]
            if group.delimiter() == Delimiter::Parenthesis
                && ["all", "any", "not"].iter().any(|name| operator == name) =>
        {
            (operator == "any", split(group.stream()), operator == "not")
        }
        // What is no flag either is left for the compiler to understand.
        _ => {
            let opaque = || Flag::new(&condition.to_string(), None);
            return is_set(Flag::from_tokens(condition.clone()).unwrap_or_else(opaque));
        }
    };
    let mut outcome = Some(!decisive);
    for part in &parts {
        match evaluate(part, is_set) {
            Some(holds) if holds == decisive => return Some(decisive != is_negated),
            Some(_) => {}
            None => outcome = None,
        }
    }
    outcome.map(|holds| holds != is_negated)
}
