//! Turns each action into a token, a skip or an error.

use super::codes::FIRST_VARIANT;
use super::data::number;
use super::{Scanner, companions, units};
use crate::plan::Action;
use crate::spec::{
    Callback, CallbackForm, ModeChange, ModeId, Rule, Shape, Spec, Variant, VariantId,
};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

/// Where `lex` is cut into the part that is inlined at each use and the part that is not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cut {
    /// Tokens are numbers, which come back in a register. `lex` calls the automaton and makes the
    /// token, and `__act` does whatever else an action needs.
    AfterScan,
    /// Tokens have fields, and come back through memory. `__act` holds the automaton, so that each
    /// token is written at the end of a direct jump.
    BeforeScan,
}

impl Cut {
    pub fn of(spec: &Spec) -> Self {
        let has_field = |rule: &Rule| {
            rule.variant.is_some_and(|variant| spec.variants[variant.0].shape != Shape::Unit)
        };
        if spec.rules.iter().any(has_field) { Self::BeforeScan } else { Self::AfterScan }
    }
}

pub(super) fn lex_body(scanner: &Scanner<'_>) -> TokenStream {
    if Cut::of(scanner.spec) == Cut::BeforeScan {
        return quote! {
            loop {
                if let __fa::CoreOk(__token) = Self::__act(__lex, __fa::REJECT) {
                    return __token;
                }
            }
        };
    }
    let units = units(scanner, |token| quote!(__fa::CoreSome(__fa::CoreOk(#token))));
    quote! {
        loop {
            let __action = __fa::scan::<__Machine, Self>(__lex);
            #units
            if __action == __fa::SKIP {
                continue;
            }
            if let __fa::CoreOk(__token) = Self::__act(__lex, __action) {
                return __token;
            }
        }
    }
}

pub(super) fn act_body(scanner: &Scanner<'_>) -> TokenStream {
    let Scanner { spec, codes, .. } = scanner;
    let scan = (Cut::of(spec) == Cut::BeforeScan).then(|| {
        let units =
            units(scanner, |token| quote!(__fa::CoreOk(__fa::CoreSome(__fa::CoreOk(#token)))));
        quote! {
            let __action = __fa::scan::<__Machine, Self>(__lex);
            #units
        }
    });
    let rules = codes.rules.iter().map(|&id| {
        let (code, step) = (codes.tokens(Action::Rule(id)), step(spec, spec.rule(id)));
        quote!(#code => #step,)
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
        quote!(__fa::ran_out(__lex).then_some(__fa::CoreOk(#token)))
    });
    let end = end.unwrap_or(quote!({
        let _ = __fa::ran_out(__lex);
        __fa::CoreNone
    }));
    let unmatched = match spec.unmatched.map(|variant| bare_token(spec, variant)) {
        Some(token) => quote!(__fa::REJECT | __fa::UNFINISHED => __fa::Step::Emit(#token),),
        None => {
            quote!(__fa::REJECT => __fa::Step::unexpected(), __fa::UNFINISHED => __fa::Step::unfinished(),)
        }
    };
    let error = match &spec.options.error_callback {
        Some(callback) => call(callback, quote!(ErrorType::call), &quote!(__kind,)),
        None => quote!(__fa::ErrorType::of(__lex).make(__lex, __kind)),
    };
    quote! {
        #scan
        let __step = match __action {
            #(#rules)*
            #(#hidden)*
            __fa::SKIP => __fa::Step::Skip,
            #unmatched
            _ => return __fa::CoreOk(#end),
        };
        __fa::CoreOk(__fa::CoreSome(match __step {
            __fa::Step::Emit(__token) => __fa::CoreOk(__token),
            __fa::Step::Skip => return __fa::CoreErr(__fa::FaSkip),
            __fa::Step::Fail(__error) => __fa::CoreErr(__error),
            __fa::Step::Refuse(__kind) => #error,
        }))
    }
}

/// Returns the token if the action is a unit variant.
fn units(
    Scanner { spec, .. }: &Scanner<'_>,
    result: fn(TokenStream) -> TokenStream,
) -> Option<TokenStream> {
    let is_unit = |variant: &Variant| variant.shape == Shape::Unit;
    let (first, last) =
        (spec.variants.iter().position(is_unit)?, spec.variants.iter().rposition(is_unit)?);
    // No action names a variant with fields, so any unit can stand in its place.
    let value = |variant| {
        let name = if is_unit(variant) { &variant.name } else { &spec.variants[last].name };
        quote!(Self::#name)
    };
    let values: Vec<_> = spec.variants[first..=last].iter().map(value).collect();
    let (low, count, token) = (
        number(FIRST_VARIANT + first),
        number(values.len()),
        result(units::pick(&quote!(Self), &values, |table| table)),
    );
    Some(quote! {
        let __unit = __action.wrapping_sub(#low);
        if __unit < #count {
            return #token;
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
