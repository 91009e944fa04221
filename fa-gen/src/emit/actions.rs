//! The body of `Scan::lex`, which turns each action into a token, a skip or an error.

use super::codes::FIRST_VARIANT;
use super::data::number;
use super::{Scanner, companions};
use crate::plan::Action;
use crate::spec::{Callback, CallbackForm, ModeChange, ModeId, Rule, Shape, Spec, VariantId};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

pub(super) fn lex_body(scanner: &Scanner<'_>) -> TokenStream {
    let Scanner { spec, codes, .. } = scanner;
    let units = units(scanner);
    let rules = codes.used.iter().filter_map(|&action| {
        let Action::Rule(id) = action else { return None };
        let (code, step) = (codes.tokens(action), step(spec, spec.rule(id)));
        Some(quote!(#code => #step,))
    });
    // A callback whose rule can never win is still checked, and counts as used.
    let hidden = spec
        .rule_ids()
        .filter(|&id| spec.rule(id).callback.is_some() && !codes.used.contains(&Action::Rule(id)));
    let hidden = hidden.zip(codes.first_choice..).map(|(id, code)| {
        let (code, step) = (number(code), step(spec, spec.rule(id)));
        quote!(#code => #step,)
    });
    let end = spec.eof.map(|eof| {
        let token = bare_token(spec, eof);
        quote!(__fa::END if __fa::report_end(__lex) => __fa::Step::Emit(#token),)
    });
    let unmatched = match spec.unmatched.map(|variant| bare_token(spec, variant)) {
        Some(token) => quote!(__fa::REJECT | __fa::UNFINISHED => __fa::Step::Emit(#token),),
        None => {
            quote!(__fa::REJECT => __fa::Step::UNEXPECTED, __fa::UNFINISHED => __fa::Step::UNFINISHED,)
        }
    };
    let error = match &spec.options.error_callback {
        Some(callback) => call(callback, quote!(ErrorType::call), &quote!(__kind,)),
        None => quote!(__fa::ErrorType::of(__lex).make(__lex, __kind)),
    };
    quote! {
        loop {
            let __action = __fa::Cursor::scan(__lex, __scan);
            #units
            let __step = match __action {
                #(#rules)*
                #(#hidden)*
                __fa::SKIP => __fa::Step::Skip,
                #unmatched
                #end
                _ => return __fa::None,
            };
            match __step {
                __fa::Step::Emit(__token) => return __fa::Some(__fa::Ok(__token)),
                __fa::Step::Skip => {}
                __fa::Step::Fail(__error) => return __fa::Some(__fa::Err(__error)),
                __fa::Step::Refuse(__kind) => return __fa::Some(#error),
            }
        }
    }
}

/// Returns the token if the action is a unit variant. With nothing but constants in its arms, the
/// `match` compiles to arithmetic.
fn units(Scanner { spec, .. }: &Scanner<'_>) -> Option<TokenStream> {
    let variants = spec.variants.iter().zip(FIRST_VARIANT..);
    let units: Vec<_> = variants.filter(|(variant, _)| variant.shape == Shape::Unit).collect();
    let ((last, last_code), earlier) = units.split_last()?;
    let (low, high, last) = (number(units[0].1), number(*last_code), &last.name);
    if earlier.is_empty() {
        return Some(quote!(if __action == #low { return __fa::Some(__fa::Ok(Self::#last)); }));
    }
    let (codes, names): (Vec<_>, Vec<_>) =
        earlier.iter().map(|(variant, code)| (number(*code), &variant.name)).unzip();
    Some(quote! {
        if let #low..=#high = __action {
            return __fa::Some(__fa::Ok(match __action {
                #(#codes => Self::#names,)*
                _ => Self::#last,
            }));
        }
    })
}

/// The variant with no callback: bare, or holding the slice.
fn bare_token(spec: &Spec, variant: VariantId) -> TokenStream {
    let variant = &spec.variants[variant.0];
    let name = &variant.name;
    let slice = quote_spanned!(located(name.span())=> __fa::slice(__lex));
    if variant.shape == Shape::Unit { quote!(Self::#name) } else { quote!(Self::#name(#slice)) }
}

/// An expression for the `Step` that a match of `rule` comes to.
fn step(spec: &Spec, rule: &Rule) -> TokenStream {
    let step = match (rule.variant, &rule.callback) {
        (None, None) => quote!(__fa::Step::Skip),
        (None, Some(callback)) => call(callback, quote!(skipped), &quote!()),
        (Some(variant), None) => {
            let token = bare_token(spec, variant);
            quote!(__fa::Step::Emit(#token))
        }
        (Some(variant), Some(callback)) => {
            let variant = &spec.variants[variant.0];
            let name = &variant.name;
            let function = if variant.shape == Shape::Unit { quote!(unit) } else { quote!(value) };
            call(callback, function, &quote!(Self::#name,))
        }
    };
    let mode = |mode: ModeId| {
        let (modes, mode) = (companions::mode_enum_name(spec), &spec.options.modes[mode.0]);
        quote!(#modes::#mode)
    };
    let (method, mode) = match rule.change {
        None => return step,
        Some(ModeChange::Pop) => (quote!(pop), None),
        Some(ModeChange::Push(target)) => (quote!(push), Some(mode(target))),
        Some(ModeChange::Switch(target)) => (quote!(switch), Some(mode(target))),
    };
    let mode = mode.into_iter();
    quote!(#step.#method(__lex #(, #mode)*))
}

/// A span that resolves names as ours do, and puts type errors at `place`.
fn located(place: Span) -> Span {
    Span::call_site().located_at(place)
}

/// Runs `callback` through the runtime's `function`.
fn call(callback: &Callback, function: TokenStream, arguments: &TokenStream) -> TokenStream {
    let (span, tokens) = (located(callback.span), &callback.tokens);
    // Calling a function from a closure lets it take `&Lexer` as well as `&mut Lexer`.
    let closure = match callback.form {
        CallbackForm::Closure => tokens.clone(),
        CallbackForm::Function => quote_spanned!(span=> |__lex| #tokens(__fa::lend(__lex))),
    };
    let function = function.into_iter().map(|mut token| {
        token.set_span(span);
        token
    });
    quote_spanned!(span=> __fa::#(#function)*(__lex, #arguments #closure))
}
