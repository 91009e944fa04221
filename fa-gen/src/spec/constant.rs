//! Text that is known without the compiler: literals, `concat!` and `stringify!`.

use crate::marks::is_punct;
use crate::pattern::Text;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::{Error, Lit, Result};

/// The string that `tokens` come to, with or without a comma after them.
#[cfg(feature = "build")]
pub(crate) fn constant_text(tokens: TokenStream) -> Option<String> {
    match &parts(tokens)[..] {
        [only] => match evaluate(only, Span::call_site()) {
            Ok(Some(Text::Str(text))) => Some(text),
            _ => None,
        },
        _ => None,
    }
}

/// The value of a string, a byte string or one of the two macros; `None` for anything else.
pub(super) fn evaluate(tokens: &[TokenTree], span: Span) -> Result<Option<Text>> {
    Ok(Some(match tokens {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
            return evaluate(&Vec::from_iter(group.stream()), group.span());
        }
        [path @ .., TokenTree::Ident(name), bang, TokenTree::Group(group)]
            if is_punct(Some(bang), '!') && is_standard(path) =>
        {
            match &*name.to_string() {
                "stringify" => Text::Str(stringified(group.stream(), span)?),
                "concat" => Text::Str(
                    parts(group.stream()).iter().map(|part| piece(part)).collect::<Result<_>>()?,
                ),
                _ => return Ok(None),
            }
        }
        _ => match syn::parse2(tokens.iter().cloned().collect()) {
            Ok(Lit::Str(text)) => Text::Str(text.value()),
            Ok(Lit::ByteStr(bytes)) => Text::Bytes(bytes.value()),
            _ => return Ok(None),
        },
    }))
}

/// Whether `path` is nothing, or the standard library and `::`.
fn is_standard(path: &[TokenTree]) -> bool {
    let text: String = path.iter().map(ToString::to_string).collect();
    ["", "core::", "std::"].contains(&text.trim_start_matches("::"))
}

fn parts(tokens: TokenStream) -> Vec<Vec<TokenTree>> {
    let tokens = Vec::from_iter(tokens);
    let parts = tokens.split(|token| is_punct(Some(token), ','));
    parts.filter(|part| !part.is_empty()).map(<[_]>::to_vec).collect()
}

/// One argument of `concat!`.
fn piece(tokens: &[TokenTree]) -> Result<String> {
    let span = tokens[0].span();
    if let Some(Text::Str(text)) = evaluate(tokens, span)? {
        return Ok(text);
    }
    Ok(match syn::parse2(tokens.iter().cloned().collect()) {
        Ok(Lit::Char(letter)) => letter.value().into(),
        Ok(Lit::Int(number)) => number.base10_digits().into(),
        // The compiler keeps a float as it is written.
        Ok(Lit::Float(number)) => {
            let written = number.to_string();
            written[..written.len() - number.suffix().len()].replace('_', "")
        }
        Ok(Lit::Bool(truth)) => truth.value.to_string(),
        _ => {
            let message = "expected a string, a character, a number, `concat!` or `stringify!`; \
                           a pattern can hold no other macro, no byte string and no constant";
            return Err(Error::new(span, message));
        }
    })
}

/// The text of `tokens`, if they have no blank between them, where compilers differ.
fn stringified(tokens: TokenStream, span: Span) -> Result<String> {
    let tokens = Vec::from_iter(tokens);
    let is_joined = |token: &TokenTree| matches!(token, TokenTree::Punct(it) if it.spacing() == proc_macro2::Spacing::Joint);
    match &tokens[..] {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
            stringified(group.stream(), span)
        }
        [TokenTree::Group(group)] if group.stream().is_empty() => {
            Ok(group.to_string().replace(' ', ""))
        }
        [] => Ok(String::new()),
        [before @ .., last]
            if before.iter().all(is_joined) && !matches!(last, TokenTree::Group(_)) =>
        {
            Ok(tokens.iter().map(ToString::to_string).collect())
        }
        _ => {
            let message = "`stringify!` in a pattern takes one word, literal or operator, since the blanks \
                           between several are not fixed; join them with `concat!`";
            Err(Error::new(tokens.first().map_or(span, TokenTree::span), message))
        }
    }
}
