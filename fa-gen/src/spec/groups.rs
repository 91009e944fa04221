//! Which groups of its pattern a rule uses: for a variant's named fields, or a closure's parameters.

use super::parsable::never_parses;
use super::{Callback, CallbackForm, Rule, excerpt, idiom};
use crate::diagnostic::Diagnostics;
use crate::marks::{is_punct, is_word};
use crate::pattern::{Mark, Marked, Pattern, Text};
use crate::wording::did_you_mean;
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;

/// Types that are surely no `Option`. Any other could be an alias, and is left to the compiler.
const NO_OPTIONS: [&str; 17] = [
    "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32",
    "u64", "u128", "usize", "String",
];

pub(crate) struct Groups {
    /// The rule's pattern, with marks around its named groups.
    pub marked: Pattern,
    /// The names of those groups.
    names: Vec<String>,
    /// In the order of the fields or the parameters.
    pub used: Vec<Group>,
}

pub(crate) struct Group {
    /// The field or the parameter.
    pub name: Ident,
    /// Its name in the pattern.
    pub label: String,
    /// The places of the groups of that name among the named groups of the pattern. At most one takes part.
    /// There is none if only another rule of the variant has the group.
    pub numbers: Vec<usize>,
    pub form: GroupForm,
}

/// What a field or a parameter is given.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum GroupForm {
    Text,
    /// The text if the group takes part.
    OptionalText,
    /// Whether it takes part.
    Flag,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Taker {
    Field,
    Parameter,
}

/// A field or a parameter, with its type if that is written.
#[derive(Clone)]
pub(super) struct Request {
    pub name: Ident,
    pub written: Option<TokenStream>,
}

impl Request {
    pub fn of_field(field: &syn::Field) -> Option<Self> {
        Some(Self { name: field.ident.clone()?, written: Some(field.ty.to_token_stream()) })
    }
}

impl Groups {
    /// `source` is the pattern as written. `None` if there are no requests, or any is wrong.
    pub(super) fn read(
        marked: Option<Marked>,
        source: &Text,
        requests: &[Request],
        taker: Taker,
        diagnostics: &mut Diagnostics,
    ) -> Option<Self> {
        let Marked { pattern, names } =
            marked.unwrap_or(Marked { pattern: Pattern::Empty, names: Vec::new() });
        let what = if taker == Taker::Field { "field" } else { "parameter" };
        let mut used = Vec::new();
        for Request { name, written } in requests {
            let text = name.unraw().to_string();
            let is_known = |text: &&str| names.iter().any(|known| known == text);
            let label =
                Some(&*text).filter(is_known).or_else(|| text.strip_prefix('_').filter(is_known));
            let numbers: Vec<_> =
                (0..names.len()).filter(|&at| Some(&*names[at]) == label).collect();
            let words = words(written.clone().unwrap_or_default());
            let has_option = words.iter().any(|word| word == "Option");
            if label.is_none() && !(taker == Taker::Field && (has_option || words == ["bool"])) {
                let taken: Vec<_> = requests.iter().map(|request| &request.name).collect();
                diagnostics.error(name.span(), no_group(source, &names, &taken, &text, what));
                continue;
            }
            let is_optional =
                !always_passes(&pattern, &numbers) || taker == Taker::Parameter && has_option;
            let is_flag = taker == Taker::Field
                && words == ["bool"]
                && never_parses(&pattern, &numbers, "bool");
            let form = match (is_flag, is_optional) {
                (true, _) => GroupForm::Flag,
                (false, true) => GroupForm::OptionalText,
                (false, false) => GroupForm::Text,
            };
            let parsed = words.last().filter(|it| NO_OPTIONS.contains(&it.as_str()));
            if let (Taker::Parameter, Some(parsed)) = (taker, parsed) {
                let message = format!(
                    "a parameter gets a slice of the input, not a `{parsed}`; remove its type, and parse it in the closure"
                );
                diagnostics.error(name.span(), message);
            } else if let Some(written) =
                written.as_ref().filter(|it| form == GroupForm::OptionalText && is_no_option(it))
            {
                let written = written.to_string().replace("& ", "&");
                let message = format!(
                    "group `{text}` may take no part in a match; make this {what} an `Option<{written}>`"
                );
                diagnostics.error(name.span(), message);
            }
            used.push(Group {
                name: name.clone(),
                label: label.unwrap_or(&text).to_owned(),
                numbers,
                form,
            });
        }
        (!used.is_empty() && used.len() == requests.len()).then_some(Self {
            marked: pattern,
            names,
            used,
        })
    }

    /// The place of each field that its group's text can never be parsed as, and what to do about it.
    pub(super) fn unparsable(&self, requests: &[Request], taker: Taker) -> Vec<(Span, String)> {
        let mut found = Vec::new();
        for (Group { name, numbers, form, .. }, request) in self.used.iter().zip(requests) {
            let words = words(request.written.clone().unwrap_or_default());
            let (Taker::Field, GroupForm::Text | GroupForm::OptionalText) = (taker, form) else {
                continue;
            };
            let parsed = match &words[..] {
                [parsed] => parsed,
                [option, parsed] if option == "Option" => parsed,
                _ => continue,
            };
            if !numbers.is_empty() && never_parses(&self.marked, numbers, parsed) {
                let advice = match &**parsed {
                    "bool" => {
                        "make the field a plain `bool`, which says whether the group took part"
                    }
                    _ => {
                        "leave any prefix or suffix out of the group, or parse the text in a closure"
                    }
                };
                let problem = format!(
                    "no text of group `{name}` parses as `{parsed}`, so each token that has the group is \
                     an error; {advice}"
                );
                found.push((name.span(), problem));
            }
        }
        found
    }
}

/// Catches a closure whose first parameter has the name of a group, and is used as that group's text.
pub(super) fn check_lexer_comes_first(
    callback: &Callback,
    groups: &[String],
    diagnostics: &mut Diagnostics,
) {
    /// What text has and a lexer has not.
    const TEXT_METHODS: [&str; 14] = [
        "parse",
        "len",
        "is_empty",
        "chars",
        "bytes",
        "as_bytes",
        "to_string",
        "trim",
        "replace",
        "split",
        "starts_with",
        "to_lowercase",
        "to_uppercase",
        "is_some",
    ];
    const LEXER_MEMBERS: [&str; 6] = ["slice", "span", "extras", "remainder", "source", "bump"];
    let (mut is_used, mut is_text, mut is_lexer) = (false, false, false);
    let first = idiom::each_use_of_lexer(callback, &mut |member| {
        is_used = true;
        is_text |= TEXT_METHODS.contains(&member);
        is_lexer |= LEXER_MEMBERS.contains(&member);
    });
    let Some(first) =
        first.filter(|first| is_used && !is_lexer && groups.iter().any(|it| first == it))
    else {
        return;
    };
    let message = format!(
        "`{first}` here is the lexer, which comes first in a closure; to get the group, write `|_, {first}|`"
    );
    // A warning might not be shown beside the compiler's own error.
    match is_text {
        true => diagnostics.error(first.span(), message),
        false => {
            diagnostics.warning(first.span(), format!("{message}, or else rename the parameter"))
        }
    }
}

/// Refuses a field that has a group in none of its variant's `rules`, or in only some if it cannot be absent.
pub(super) fn check_absent(rules: &[Rule], diagnostics: &mut Diagnostics) {
    for (rule, groups) in rules.iter().filter_map(|rule| Some((rule, rule.groups.as_ref()?))) {
        for absent in groups.used.iter().filter(|group| group.numbers.is_empty()) {
            let is_like_it = |other: &Group| {
                !other.numbers.is_empty()
                    && other.label == absent.label.trim_start_matches('_')
                    && (absent.form != GroupForm::Flag || other.form != GroupForm::Text)
            };
            let mut others =
                rules.iter().filter_map(|rule| rule.groups.as_ref()).flat_map(|it| &it.used);
            if !others.any(is_like_it) {
                let taken: Vec<_> = groups.used.iter().map(|group| &group.name).collect();
                let message = no_group(&rule.text, &groups.names, &taken, &absent.label, "field");
                diagnostics.error(absent.name.span(), message);
            }
        }
    }
}

fn no_group(source: &Text, names: &[String], taken: &[&Ident], text: &str, what: &str) -> String {
    let is_free = |name: &&String| taken.iter().all(|it| it.unraw() != name);
    let mut advice = did_you_mean(text, names.iter().filter(is_free).map(String::as_str));
    if advice.is_empty() {
        advice =
            format!("; write `(?<{text}>...)` in a regex around the part that this {what} gets");
    }
    format!("the pattern `{}` has no group `{text}`{advice}", excerpt(source))
}

/// Whether one of the groups with these `numbers` takes part in every match.
fn always_passes(pattern: &Pattern, numbers: &[usize]) -> bool {
    match pattern {
        Pattern::Look(look) => numbers.iter().any(|&it| look.mark() == Some(Mark::around(it)[0])),
        Pattern::Concat(parts) => parts.iter().any(|part| always_passes(part, numbers)),
        Pattern::Union(branches) => branches.iter().all(|branch| always_passes(branch, numbers)),
        Pattern::Repeat { body, min, .. } => *min > 0 && always_passes(body, numbers),
        _ => false,
    }
}

/// The names in a type, but for those in brackets.
fn words(written: TokenStream) -> Vec<String> {
    let mut found = Vec::new();
    for token in written {
        match token {
            TokenTree::Ident(word) => found.push(word.to_string()),
            TokenTree::Group(fragment) if fragment.delimiter() == Delimiter::None => {
                found.extend(words(fragment.stream()))
            }
            _ => {}
        }
    }
    found
}

fn is_no_option(written: &TokenStream) -> bool {
    let text = written.to_string();
    text.starts_with('&') || NO_OPTIONS.contains(&&*text)
}

impl Callback {
    /// Whether it is a closure with a parameter after the lexer.
    pub fn takes_more(&self) -> bool {
        let tokens: Vec<_> = self.tokens.clone().into_iter().collect();
        let list = tokens.split(|token| is_punct(Some(token), '|')).nth(1);
        self.form == CallbackForm::Closure
            && list.is_some_and(|list| split_parameters(list).len() > 1)
    }
}

/// Takes a closure's parameters after the lexer, and puts one in their place that is a tuple of them.
pub(super) fn take_parameters(
    callback: &mut Callback,
    diagnostics: &mut Diagnostics,
) -> Vec<Request> {
    let tokens: Vec<_> = callback.tokens.clone().into_iter().collect();
    let mut parts = tokens.splitn(3, |token| is_punct(Some(token), '|'));
    let (CallbackForm::Closure, Some(before), Some(list), Some(body)) =
        (callback.form, parts.next(), parts.next(), parts.next())
    else {
        return Vec::new();
    };
    let list = split_parameters(list);
    let Some((lexer, others @ [_, ..])) = list.split_first() else { return Vec::new() };
    let (mut requests, mut patterns, mut types) = (Vec::new(), Vec::new(), Vec::new());
    for parameter in others {
        let colon = parameter.iter().position(|token| is_punct(Some(token), ':'));
        let pattern = &parameter[..colon.unwrap_or(parameter.len())];
        let written = colon.map(|at| parameter[at + 1..].iter().cloned().collect::<TokenStream>());
        types.push(written.clone().unwrap_or(quote!(_)));
        patterns.push(quote!(#(#pattern)*));
        match name_in(pattern) {
            Some(name) => requests.push(Request { name, written }),
            None => {
                let message = "a parameter after the lexer is the name of a group, as `digits` is for `(?<digits>...)`";
                diagnostics.error(parameter[0].span(), message);
            }
        }
    }
    callback.tokens = quote!(#(#before)* |#(#lexer)*, (#(#patterns,)*): (#(#types,)*)| #(#body)*);
    requests
}

fn split_parameters(list: &[TokenTree]) -> Vec<&[TokenTree]> {
    let (mut angles, mut is_after_dash) = (0_usize, false);
    let is_separator = |token: &TokenTree| {
        angles += usize::from(is_punct(Some(token), '<'));
        angles = angles.saturating_sub(usize::from(is_punct(Some(token), '>') && !is_after_dash));
        is_after_dash = is_punct(Some(token), '-');
        angles == 0 && is_punct(Some(token), ',')
    };
    list.split(is_separator).filter(|parameter| !parameter.is_empty()).collect()
}

fn name_in(pattern: &[TokenTree]) -> Option<Ident> {
    match pattern {
        [first, rest @ ..] if is_word(Some(first), &["mut"]) => name_in(rest),
        [TokenTree::Ident(name)] if name != "_" => Some(name.clone()),
        [TokenTree::Group(fragment)] if fragment.delimiter() == Delimiter::None => {
            name_in(&Vec::from_iter(fragment.stream()))
        }
        _ => None,
    }
}
