//! Callbacks whose effect can be read off their text, so that they need not run.

use super::{Callback, CallbackForm, Rule, Shape, VariantId};
use crate::marks::{is_punct, is_word};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};

#[derive(Clone)]
pub(crate) enum Idiom {
    /// It gives this variant, which is a unit or holds just the slice.
    Plain(VariantId),
    /// It gives this constant, for the field of the rule's variant.
    Constant(TokenStream),
    /// It seems to be our `skip`, or to give our `Skip`. Only the compiler can tell, and these are
    /// the arguments of the runtime's `is_ours!`.
    Skips(TokenStream),
}

/// The enum whose rules are read.
pub(super) struct Context<'a> {
    pub name: &'a Ident,
    pub variants: &'a [super::Variant],
    pub syntax: &'a [&'a syn::Variant],
}

impl Context<'_> {
    pub fn idiom(&self, rule: &Rule) -> Option<Idiom> {
        let callback =
            rule.callback.as_ref().filter(|_| rule.groups.is_none() && !rule.is_compound())?;
        let own = rule.variant.map(|id| (id, self.variants[id.0].shape));
        let can_skip = rule.change.is_none() && matches!(own, None | Some((_, Shape::Unit)));
        if callback.form == CallbackForm::Function {
            let tokens = &callback.tokens;
            let is_skip = can_skip && *path(&flat(tokens))?.last()? == "skip";
            return is_skip.then(|| Idiom::Skips(quote!(fn #tokens)));
        }
        let (lexer, body) = closure(callback)?;
        let names = path(&body).unwrap_or_default();
        let is_parameter = matches!(names[..], [only] if only == lexer.to_string().as_str());
        match own {
            _ if is_parameter => None,
            _ if can_skip && self.may_be_our_skip(&names) => {
                Some(Idiom::Skips(quote!(value #(#body)*)))
            }
            Some((id, Shape::Unit)) if body.len() == 1 => {
                matches!(&*body[0].to_string(), "true" | "()").then_some(Idiom::Plain(id))
            }
            Some((_, Shape::Unit)) if !is_punct(body.first(), ':') => {
                self.unit_variant(&names).map(Idiom::Plain)
            }
            Some((id, Shape::Slice)) if is_slice_of(&lexer, &body) => Some(Idiom::Plain(id)),
            Some((id, Shape::OneField))
                if is_literal(&body) || self.is_case_of_field(id, &names) =>
            {
                Some(Idiom::Constant(quote!(#(#body)*)))
            }
            _ => None,
        }
    }

    /// A variant of the enum with that name could leave its type parameters open.
    fn may_be_our_skip(&self, names: &[&Ident]) -> bool {
        let has_namesake = self.variants.iter().any(|variant| variant.name == "Skip");
        names.last().is_some_and(|last| *last == "Skip")
            && (!has_namesake || names[0] == "fa_runtime")
    }

    /// The variant that `names` stand for, as in `Token::Comma`.
    fn unit_variant(&self, names: &[&Ident]) -> Option<VariantId> {
        let [owner, name] = *names else { return None };
        let is_it = |it: &super::Variant| it.name == *name && it.shape == Shape::Unit;
        let index = self.variants.iter().position(is_it);
        index.filter(|_| owner == self.name || owner == "Self").map(VariantId)
    }

    /// Whether `names` are as in `Operator::Add`, for a variant whose field is an `Operator`. A name in
    /// capitals is a constant's, which may be of another type.
    fn is_case_of_field(&self, variant: VariantId, names: &[&Ident]) -> bool {
        let (Some((case, owner)), Some(field)) =
            (names.split_last(), self.syntax[variant.0].fields.iter().next())
        else {
            return false;
        };
        let case = case.to_string();
        path(&flat(&field.ty.to_token_stream())).is_some_and(|written| written == owner)
            && case.starts_with(char::is_uppercase)
            && case.contains(char::is_lowercase)
    }
}

/// What a closure can do with the lexer that leaves its mode as it is.
const MODELESS: [&str; 7] = ["slice", "span", "extras", "remainder", "source", "bump", "give_back"];

pub(super) fn may_change_mode(callback: &Callback) -> bool {
    let mut others = false;
    let is_read = each_use_of_lexer(callback, &mut |member| others |= !MODELESS.contains(&member));
    is_read.is_none() || others
}

/// Calls `visit` for each place where a closure names its first parameter: with the member that follows,
/// or with `""`. Gives that parameter, unless the callback is no such closure.
pub(super) fn each_use_of_lexer(callback: &Callback, visit: &mut dyn FnMut(&str)) -> Option<Ident> {
    fn search(tokens: &[TokenTree], lexer: &Ident, visit: &mut dyn FnMut(&str)) {
        for (at, token) in tokens.iter().enumerate() {
            match (token, tokens.get(at + 2)) {
                (TokenTree::Group(group), _) => {
                    search(&Vec::from_iter(group.stream()), lexer, visit)
                }
                (TokenTree::Ident(name), member) if name == lexer && name != "_" => {
                    let member = member.filter(|_| is_punct(tokens.get(at + 1), '.'));
                    visit(&member.map(ToString::to_string).unwrap_or_default());
                }
                _ => {}
            }
        }
    }
    let tokens = flat(&callback.tokens);
    let mut parts = tokens.splitn(3, |token| is_punct(Some(token), '|')).skip(1);
    let (Some(TokenTree::Ident(lexer)), CallbackForm::Closure) =
        (parts.next()?.first(), callback.form)
    else {
        return None;
    };
    search(parts.next()?, lexer, visit);
    (lexer != "mut").then(|| lexer.clone())
}

/// The tokens, out of any braces or invisible brackets that hold them all.
fn flat(tokens: &TokenStream) -> Vec<TokenTree> {
    let tokens: Vec<_> = tokens.clone().into_iter().collect();
    match &tokens[..] {
        [TokenTree::Group(all)]
            if matches!(all.delimiter(), Delimiter::Brace | Delimiter::None) =>
        {
            flat(&all.stream())
        }
        _ => tokens,
    }
}

/// The parameter and the body of a closure that names no type for its result.
fn closure(callback: &Callback) -> Option<(Ident, Vec<TokenTree>)> {
    let tokens = flat(&callback.tokens);
    let mut parts = tokens.splitn(3, |token| is_punct(Some(token), '|')).skip(1);
    let (parameter, body) = (parts.next()?, parts.next()?);
    let (TokenTree::Ident(name), rest) = parameter.split_first()? else { return None };
    let body = flat(&quote!(#(#body)*));
    (rest.is_empty() || is_punct(rest.first(), ':')).then(|| (name.clone(), body))
}

/// The names in `tokens`, if those are a path with no generic arguments.
fn path(tokens: &[TokenTree]) -> Option<Vec<&Ident>> {
    let mut names = Vec::new();
    for part in tokens.split(|token| is_punct(Some(token), ':')) {
        match part {
            [] => {}
            [TokenTree::Ident(name)] => names.push(name),
            _ => return None,
        }
    }
    Some(names)
}

fn is_slice_of(lexer: &Ident, body: &[TokenTree]) -> bool {
    quote!(#(#body)*).to_string().replace(char::is_whitespace, "") == format!("{lexer}.slice()")
}

fn is_literal(body: &[TokenTree]) -> bool {
    match body {
        [TokenTree::Literal(_)] => true,
        [minus, TokenTree::Literal(_)] => is_punct(Some(minus), '-'),
        _ => body.len() == 1 && is_word(body.first(), &["true", "false"]),
    }
}
