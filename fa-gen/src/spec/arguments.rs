//! The comma-separated arguments of an attribute.
//!
//! Callbacks are split off by hand: parsing them as expressions needs syn's `full` feature, which
//! every user of the derive would have to compile.

use super::fragments::{self, Within};
use super::{Callback, CallbackForm, constant};
use crate::diagnostic::Diagnostics;
use crate::marks::{is_punct, is_word};
use crate::pattern::Text;
use crate::wording::{did_you_mean, nearest};
use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::spanned::Spanned;
use syn::{Error, Result};

/// One argument, or what follows an option's name.
#[derive(Clone)]
pub(super) struct Argument {
    pub tokens: Vec<TokenTree>,
    /// Where its first token is, or if it has none, what it follows.
    pub span: Span,
}

/// What the first argument of a list is. Within a type every `<` opens a bracket.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum First {
    Type,
    Other,
}

pub(super) fn of_attribute(attribute: &syn::Attribute, example: &str) -> Result<Vec<Argument>> {
    match &attribute.meta {
        syn::Meta::List(list) => Ok(split(list.tokens.clone(), First::Other)),
        other => {
            Err(Error::new(other.path().span(), format!("expected arguments, as in `{example}`")))
        }
    }
}

fn split(tokens: TokenStream, first: First) -> Vec<Argument> {
    let mut arguments = Vec::new();
    let mut current: Vec<TokenTree> = Vec::new();
    let (mut in_type, mut in_parameters, mut angles) = (first == First::Type, false, 0_usize);
    for token in tokens {
        let previous = current.last();
        let at_start = previous.is_none() || current.len() == 2 && is_punct(previous, '=');
        match &token {
            TokenTree::Punct(punct) => match punct.as_char() {
                ',' if angles == 0 && !in_parameters => {
                    arguments.push(Argument::new(std::mem::take(&mut current), punct.span()));
                    in_type = false;
                    continue;
                }
                '|' if in_parameters => in_parameters = false,
                '|' if at_start || is_word(previous, &["move"]) => in_parameters = true,
                '=' if current.len() <= 2 => {
                    in_type = is_word(current.first(), &["extras", "error", "type"])
                }
                '<' if in_type || angles > 0 || opens_brackets(&current) => angles += 1,
                '>' if is_punct(previous, '-') => in_type = true,
                '>' => angles = angles.saturating_sub(1),
                _ => {}
            },
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace && angles == 0 => {
                in_type = false;
            }
            _ => {}
        }
        current.push(token);
    }
    if let Some(span) = current.first().map(TokenTree::span) {
        arguments.push(Argument::new(current, span));
    }
    arguments
}

/// Whether a `<` after `before`, in an expression, opens brackets and is no operator.
fn opens_brackets(before: &[TokenTree]) -> bool {
    match before.last() {
        None => true,
        Some(TokenTree::Punct(punct)) => !"<>?".contains(punct.as_char()),
        // The path of a type after `as`, or a keyword that an operand follows.
        Some(last) => {
            let mut path = before.rchunks(3);
            let head = path.find(|part| !is_punct(part.first(), ':')).unwrap_or_default();
            is_word(Some(last), &["return", "if", "match"])
                || is_word(head.iter().rev().nth(1), &["as"])
        }
    }
}

impl Argument {
    fn new(tokens: Vec<TokenTree>, after: Span) -> Self {
        match tokens.as_slice() {
            // A fragment of a `macro_rules!` comes in invisible brackets.
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                Self::new(group.stream().into_iter().collect(), group.span())
            }
            _ => Self { span: tokens.first().map_or(after, TokenTree::span), tokens },
        }
    }

    pub fn stream(&self) -> TokenStream {
        self.tokens.iter().cloned().collect()
    }

    pub fn expected<T>(&self, what: &str) -> Result<T> {
        Err(Error::new(self.span, format!("expected {what}")))
    }

    pub fn parse<T: syn::parse::Parse>(&self, what: &str) -> Result<T> {
        syn::parse2(self.stream()).or_else(|_| self.expected(what))
    }

    /// The leading name, and what follows it.
    pub fn named(&self) -> Option<(Ident, Self)> {
        match self.tokens.split_first()? {
            (TokenTree::Ident(name), rest) => {
                Some((name.clone(), Self::new(rest.to_vec(), name.span())))
            }
            (TokenTree::Group(group), rest) if group.delimiter() == Delimiter::None => {
                let name: Ident = syn::parse2(group.stream()).ok()?;
                Some((name, Self::new(rest.to_vec(), group.span())))
            }
            _ => None,
        }
    }

    pub fn is_assignment(&self) -> bool {
        let is_operator = matches!(self.tokens.first(), Some(TokenTree::Punct(p)) if p.spacing() == Spacing::Joint)
            && (is_punct(self.tokens.get(1), '=') || is_punct(self.tokens.get(1), '>'));
        is_punct(self.tokens.first(), '=') && !is_operator
    }

    /// What follows the `=`.
    pub fn value(&self, example: &str) -> Result<Self> {
        match self.is_assignment() && self.tokens.len() > 1 {
            true => Ok(Self::new(self.tokens[1..].to_vec(), self.span)),
            false => self.expected(&format!("a value, as in `{example}`")),
        }
    }

    /// The arguments inside, if this is no more than a pair of parentheses.
    pub fn parenthesised(&self, first: First) -> Option<Vec<Self>> {
        match self.tokens.as_slice() {
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
                Some(split(group.stream(), first))
            }
            _ => None,
        }
    }

    /// One name or more in parentheses.
    pub fn names(&self, example: &str) -> Result<Vec<Ident>> {
        let what = format!("names in parentheses, as in `{example}`");
        match self.parenthesised(First::Other).filter(|names| !names.is_empty()) {
            Some(names) => {
                let option = example.split('(').next().unwrap_or_default();
                names.iter().map(|name| name.name(&what, &format!("{option}({{}})"))).collect()
            }
            None => self.expected(&what),
        }
    }

    /// A name. One in a path or in quotes is shown as it should be, in the `{}` of `form`.
    pub fn name(&self, what: &str, form: &str) -> Result<Ident> {
        self.parse(what).map_err(|error| {
            let last = self.tokens.last().map(ToString::to_string).unwrap_or_default();
            let is_wrapped =
                self.parse::<syn::Path>("").is_ok() || self.parse::<syn::LitStr>("").is_ok();
            match syn::parse_str::<Ident>(last.trim_matches('"')) {
                Ok(name) if is_wrapped => {
                    let right = form.replace("{}", &name.to_string());
                    Error::new(self.span, format!("write the name alone, as in `{right}`"))
                }
                _ => error,
            }
        })
    }

    pub fn text(&self) -> Result<Text> {
        let what = "a string or byte-string literal";
        if let [TokenTree::Literal(_), next, ..] = &self.tokens[..] {
            return Err(Error::new(next.span(), "expected `,`"));
        }
        if let Ok(path) = syn::parse2::<syn::Path>(self.stream())
            && let Some(last) = path.segments.last()
        {
            let name = last.ident.to_string().to_lowercase();
            return self.expected(&format!(
                "{what}: a macro cannot see the value of a constant. To share a pattern, write \
                 `#[scan(subpattern {name} = \"...\")]` on the enum, and `(?&{name})` in a regex"
            ));
        }
        constant::evaluate(&self.tokens, self.span)?.map_or_else(|| self.expected(what), Ok)
    }

    pub fn number(&self) -> Result<usize> {
        let what = "a whole number, 0 or more";
        self.parse::<syn::LitInt>(what)?.base10_parse().or_else(|_| self.expected(what))
    }

    pub fn flag(&self) -> Result<bool> {
        Ok(self.parse::<syn::LitBool>("`true` or `false`")?.value)
    }

    /// The meaning of a string that must be one of `known`.
    pub fn one_of<T: Copy>(&self, known: &[(&str, T)]) -> Result<T> {
        let text =
            self.parse::<syn::LitStr>("a string").map(|text| text.value()).unwrap_or_default();
        choose(&text, self.span, known, '"')
    }

    pub fn callback(&self) -> Result<Callback> {
        let mut tokens: Vec<_> = fragments::with_turbofish(self.stream()).into_iter().collect();
        let form = match tokens.first() {
            None | Some(TokenTree::Literal(_)) => return self.expected("a closure or a function"),
            first if is_punct(first, '|') || is_word(first, &["move"]) => CallbackForm::Closure,
            _ => CallbackForm::Function,
        };
        let tokens = match form {
            CallbackForm::Closure => {
                unwrap_body(&mut tokens);
                tokens.into_iter().collect()
            }
            CallbackForm::Function if fragments::is_loose(&tokens) => {
                let callee = self.stream();
                quote_spanned!(Span::call_site().located_at(self.span)=> (#callee))
            }
            CallbackForm::Function => tokens.into_iter().collect(),
        };
        Ok(Callback { tokens: fragments::keep_whole(tokens, Within::Code), span: self.span, form })
    }
}

/// logos takes a closure's body out of its parentheses, so code for it has `|_| ((1, 2))`. One pair
/// too many is dropped here too, or it would raise a lint.
fn unwrap_body(closure: &mut Vec<TokenTree>) {
    let bars = closure.iter().filter(|token| is_punct(Some(token), '|')).count();
    let [.., bar, TokenTree::Group(body)] = &closure[..] else { return };
    let inner: Vec<_> = body.stream().into_iter().collect();
    let is_tuple = inner.is_empty() || inner.iter().any(|token| is_punct(Some(token), ','));
    if bars == 2
        && is_punct(Some(bar), '|')
        && body.delimiter() == Delimiter::Parenthesis
        && !is_tuple
    {
        closure.pop();
        closure.extend(inner);
    }
}

/// The meaning of a word that must be one of `known`, which messages put in `quote`s.
pub(super) fn choose<T: Copy>(
    word: &str,
    span: Span,
    known: &[(&str, T)],
    quote: char,
) -> Result<T> {
    if let Some((_, meaning)) = known.iter().find(|(name, _)| *name == word) {
        return Ok(*meaning);
    }
    let names = || known.iter().map(|(name, _)| *name);
    let list: Vec<_> = names().map(|name| format!("{quote}{name}{quote}")).collect();
    Err(Error::new(span, format!("expected {}{}", list.join(" or "), did_you_mean(word, names()))))
}

/// The options that one kind of attribute takes.
pub(super) struct Vocabulary {
    pub names: &'static [&'static str],
    /// Those that may be given more than once.
    pub repeatable: &'static [&'static str],
}

impl Vocabulary {
    /// Reads one option with `apply`. A misspelt one is reported and then read as the nearest
    /// right one, so that its absence causes no further errors.
    pub fn read(
        &self,
        argument: &Argument,
        seen: &mut Vec<&'static str>,
        diagnostics: &mut Diagnostics,
        apply: impl FnOnce(&'static str, Argument) -> Result<()>,
    ) {
        let all =
            || self.names.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ");
        let Some((written, rest)) = argument.named() else {
            return diagnostics
                .error(argument.span, format!("expected one of the options {}", all()));
        };
        let Some(name) = nearest(&written.to_string(), self.names.iter().copied()) else {
            let message = format!("unknown option `{written}`; the options here are {}", all());
            return diagnostics.error(written.span(), message);
        };
        if written != name {
            let message = format!("unknown option `{written}`; did you mean `{name}`?");
            diagnostics.error(written.span(), message);
            drop(apply(name, rest));
        } else if seen.contains(&name) && !self.repeatable.contains(&name) {
            diagnostics.error(written.span(), format!("`{name}` is given twice"));
        } else {
            seen.push(name);
            diagnostics.check(apply(name, rest));
        }
    }
}
