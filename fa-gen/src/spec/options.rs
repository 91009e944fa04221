//! The options in `#[scan(...)]`.

use super::arguments::{self, Argument, First, Vocabulary};
use super::fragments::{self, Within};
use super::{Callback, Lint, rule};
use crate::diagnostic::Diagnostics;
use crate::machines::Limits;
use crate::marks::is_punct;
use crate::pattern::Text;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Error, Result};

/// Which code is emitted for a scanner. Both give the same tokens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Backend {
    /// A jump for each transition: the fastest to run.
    Match,
    /// A walk through a table: the smallest, and the quickest to compile.
    Table,
}

/// How a tie of length and priority is settled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ties {
    /// A rule wins if its language is a strict subset of the other's.
    Narrower,
    First,
}

pub(crate) struct Options {
    /// The path of the runtime crate.
    pub runtime: TokenStream,
    pub extras: Option<TokenStream>,
    pub error: Option<TokenStream>,
    pub error_callback: Option<Callback>,
    pub at_end: Option<Callback>,
    pub utf8: bool,
    pub skips_bom: bool,
    pub backend: Option<Backend>,
    pub ties: Ties,
    pub limits: Limits,
    pub modes: Vec<Ident>,
    pub allowed: Vec<Lint>,
}

/// The options that can be understood only with the rest of the enum.
#[derive(Default)]
pub(super) struct Pending {
    /// Each `skip` and `more`, with whether it is the latter.
    pub skips: Vec<(Span, Vec<Argument>, bool)>,
    pub mode_sets: Vec<(Ident, Vec<Ident>)>,
    pub subpatterns: Vec<(Ident, Span, Text)>,
    pub lifetime: Option<Argument>,
    pub types: Vec<(Ident, TokenStream)>,
    pub must_close: Vec<Ident>,
    pub eof: Option<Ident>,
    pub unmatched: Option<Ident>,
}

const VOCABULARY: Vocabulary = Vocabulary {
    names: &[
        "skip",
        "more",
        "subpattern",
        "extras",
        "error",
        "crate",
        "utf8",
        "lifetime",
        "type",
        "backend",
        "ties",
        "state_limit",
        "modes",
        "mode_set",
        "must_close",
        "skip_bom",
        "eof",
        "at_end",
        "unmatched",
        "allow",
    ],
    repeatable: &["skip", "more", "subpattern", "type", "mode_set", "must_close", "allow"],
};

pub(super) fn default_runtime() -> TokenStream {
    quote!(::fa_runtime)
}

/// The value of `crate = path`, bare or in a string.
pub(super) fn runtime_path(argument: &Argument) -> Result<TokenStream> {
    let value = argument.value("crate = fa_runtime")?;
    let path: syn::Path = match value.parse::<syn::LitStr>("a path") {
        Ok(text) => text.parse()?,
        Err(_) => value.parse("a path")?,
    };
    Ok(path.into_token_stream())
}

/// The runtime that an enum with these attributes uses.
#[cfg(feature = "build")]
pub(crate) fn runtime_of(attributes: &[syn::Attribute]) -> TokenStream {
    let ours =
        attributes.iter().filter(|it| it.path().is_ident("scan") || it.path().is_ident("keyword"));
    let mut all =
        ours.filter_map(|attribute| arguments::of_attribute(attribute, "").ok()).flatten();
    let named = all.find_map(|argument| argument.named().filter(|(name, _)| name == "crate"));
    named.and_then(|(_, rest)| runtime_path(&rest).ok()).unwrap_or_else(default_runtime)
}

fn type_tokens(argument: &Argument) -> Result<TokenStream> {
    // Without syn's `full` feature some types do not parse, so the compiler is left to judge.
    match argument.tokens.first() {
        None | Some(proc_macro2::TokenTree::Literal(_)) => argument.expected("a type"),
        Some(_) => Ok(fragments::keep_whole(argument.stream(), Within::Type)),
    }
}

/// Whether `argument`, which stands among the enum's options, can only be meant for a rule.
fn is_for_a_rule(argument: &Argument, options: &Options) -> bool {
    let Some((name, rest)) = argument.named() else {
        return is_punct(argument.tokens.first(), '|');
    };
    match &*name.to_string() {
        "allow" => false,
        // Before any modes are declared, this may be a slip for `modes`.
        "mode" => {
            !options.modes.is_empty() || rest.names("").map_or(true, |names| names.len() == 1)
        }
        name => rule::VOCABULARY.names.contains(&name),
    }
}

impl Options {
    pub(super) fn new() -> Self {
        Self {
            runtime: default_runtime(),
            extras: None,
            error: None,
            error_callback: None,
            at_end: None,
            utf8: true,
            skips_bom: false,
            backend: None,
            ties: Ties::Narrower,
            limits: Limits::default(),
            modes: Vec::new(),
            allowed: Vec::new(),
        }
    }

    pub(super) fn read(
        attributes: &[syn::Attribute],
        diagnostics: &mut Diagnostics,
    ) -> (Self, Pending) {
        let mut options = Self::new();
        let (mut pending, mut seen) = (Pending::default(), Vec::new());
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("scan")) {
            let list = arguments::of_attribute(attribute, r#"#[scan(skip " +")]"#);
            let mut bare_skip = None;
            for argument in diagnostics.check(list).unwrap_or_default() {
                if let Some((skip, pattern)) = &bare_skip
                    && is_for_a_rule(&argument, &options)
                {
                    let option = argument.stream().to_string().replace(" (", "(");
                    let message = format!(
                        "this is an option of a rule; put it in parentheses with the pattern, as in \
                         `{skip}({pattern}, {option})`"
                    );
                    diagnostics.error(argument.span, message);
                    continue;
                }
                let skip = argument.named().filter(|(name, _)| name == "skip" || name == "more");
                bare_skip =
                    skip.filter(|it| it.1.text().is_ok()).map(|(name, rest)| (name, rest.stream()));
                if argument.named().is_some_and(|(name, _)| name == "export_dir") {
                    diagnostics.warning(
                        argument.span,
                        "`export_dir` does nothing; `fa graph` draws the automaton",
                    );
                    continue;
                }
                VOCABULARY.read(&argument, &mut seen, diagnostics, |name, rest| {
                    options.apply(name, &rest, &mut pending)
                });
            }
        }
        (options, pending)
    }

    fn apply(&mut self, name: &str, rest: &Argument, pending: &mut Pending) -> Result<()> {
        let definition = |example: &str| match rest.named() {
            Some((name, value)) => Ok((name, value.value(example)?)),
            None => rest.expected(&format!("a name, as in `{example}`")),
        };
        match name {
            "skip" | "more" if rest.is_assignment() => {
                return rest.expected(&format!(r#"`{name} "..."`, with no `=`"#));
            }
            "skip" | "more" => {
                let list = rest.parenthesised(First::Other).unwrap_or_else(|| vec![rest.clone()]);
                pending.skips.push((rest.span, list, name == "more"));
            }
            "mode_set" => {
                let example = "mode_set Code = (Top, Hole)";
                let (name, value) = definition(example)?;
                pending.mode_sets.push((name, value.names(example)?));
            }
            "at_end" => self.at_end = Some(rest.value("at_end = close_blocks")?.callback()?),
            "subpattern" => {
                let (name, value) = definition(r#"subpattern digit = "[0-9]""#)?;
                if pending.subpatterns.iter().any(|(earlier, ..)| *earlier == name) {
                    return Err(Error::new(
                        name.span(),
                        format!("subpattern `{name}` is defined twice"),
                    ));
                }
                pending.subpatterns.push((name, value.span, value.text()?));
            }
            "type" => {
                let (name, value) = definition("type T = String")?;
                pending.types.push((name, type_tokens(&value)?));
            }
            "extras" => self.extras = Some(type_tokens(&rest.value("extras = State")?)?),
            "error" => self.read_error(rest)?,
            "crate" => self.runtime = runtime_path(rest)?,
            "utf8" => self.utf8 = rest.value("utf8 = false")?.flag()?,
            "lifetime" => pending.lifetime = Some(rest.value("lifetime = 'a")?),
            "backend" => {
                let known = [("match", Backend::Match), ("table", Backend::Table)];
                self.backend = Some(rest.value(r#"backend = "table""#)?.one_of(&known)?);
            }
            "ties" => {
                self.ties = rest.value(r#"ties = "first""#)?.one_of(&[("first", Ties::First)])?
            }
            "state_limit" => {
                self.limits = Limits::with_states(rest.value("state_limit = 100000")?.number()?);
            }
            "modes" => self.read_modes(rest)?,
            "must_close" => pending.must_close.extend(rest.names("must_close(Comment)")?),
            "skip_bom" if rest.tokens.is_empty() => self.skips_bom = true,
            "skip_bom" => return rest.expected("nothing after `skip_bom`"),
            "eof" => pending.eof = Some(rest.value("eof = End")?.name("a variant", "eof = {}")?),
            "unmatched" => {
                pending.unmatched =
                    Some(rest.value("unmatched = Other")?.name("a variant", "unmatched = {}")?)
            }
            _ => self.allowed.extend(Lint::list(rest)?),
        }
        Ok(())
    }

    fn read_error(&mut self, rest: &Argument) -> Result<()> {
        let Some(list) = rest.parenthesised(First::Type) else {
            self.error = Some(type_tokens(&rest.value("error = MyError")?)?);
            return Ok(());
        };
        let Some((error, others)) = list.split_first() else { return rest.expected("a type") };
        self.error = Some(type_tokens(error)?);
        self.error_callback = match others {
            [] => None,
            [callback] => Some(match callback.named() {
                Some((name, value)) if name == "callback" && value.is_assignment() => {
                    value.value("callback = f")?.callback()?
                }
                _ => callback.callback()?,
            }),
            [_, extra, ..] => return extra.expected("only a type and a callback"),
        };
        Ok(())
    }

    fn read_modes(&mut self, rest: &Argument) -> Result<()> {
        let mut repeated = Ok(());
        for mode in rest.names("modes(Code, Text)")? {
            match self.modes.contains(&mode) {
                true => {
                    repeated = Err(Error::new(mode.span(), format!("mode `{mode}` is named twice")))
                }
                false => self.modes.push(mode),
            }
        }
        repeated
    }
}
