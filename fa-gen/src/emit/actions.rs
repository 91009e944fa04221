//! Turns each action into a token, a skip or an error.

use super::codes::FIRST_VARIANT;
use super::data::number;
use super::{Scanner, companions};
use crate::plan::Action;
use crate::spec::{
    Callback, CallbackForm, ModeChange, ModeId, Rule, RuleId, Shape, Spec, VariantId,
};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

/// The most variants with slices that `lex` makes itself. It is inlined at every use.
const INLINE_SLICES: usize = 8;

/// The rules that only put the slice in a variant, if they are few.
fn inline_rules(Scanner { spec, codes, .. }: &Scanner<'_>) -> Vec<RuleId> {
    let is_plain = |rule: &Rule| rule.callback.is_none() && rule.change.is_none();
    let rules: Vec<_> = codes.rules.iter().copied().filter(|&id| is_plain(spec.rule(id))).collect();
    if rules.len() <= INLINE_SLICES { rules } else { Vec::new() }
}

/// The body of `lex`, which makes the tokens that need no more than their action or their slice.
pub(super) fn lex_body(scanner: &Scanner<'_>) -> TokenStream {
    let Scanner { spec, codes, .. } = scanner;
    let units = units(scanner);
    let slices = inline_rules(scanner).into_iter().filter_map(|id| {
        let (code, token) =
            (codes.tokens(Action::Rule(id)), bare_token(spec, spec.rule(id).variant?));
        Some(quote!(if __action == #code { return __fa::Some(__fa::Ok(#token)); }))
    });
    quote! {
        loop {
            let __action = __fa::scan::<__Machine, Self>(__lex);
            #units
            #(#slices)*
            if __action == __fa::SKIP {
                continue;
            }
            if let __fa::Ok(__token) = Self::__act(__lex, __action) {
                return __token;
            }
        }
    }
}

/// The body of `__act`, which does all the rest.
pub(super) fn act_body(scanner: &Scanner<'_>) -> TokenStream {
    let Scanner { spec, codes, .. } = scanner;
    let inline = inline_rules(scanner);
    let rules = codes.rules.iter().filter(|id| !inline.contains(id)).map(|&id| {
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
        let __step = match __action {
            #(#rules)*
            #(#hidden)*
            #unmatched
            #end
            _ => return __fa::Ok(__fa::None),
        };
        __fa::Ok(__fa::Some(match __step {
            __fa::Step::Emit(__token) => __fa::Ok(__token),
            __fa::Step::Skip => return __fa::Err(__fa::Skip),
            __fa::Step::Fail(__error) => __fa::Err(__error),
            __fa::Step::Refuse(__kind) => #error,
        }))
    }
}

/// Returns the token if the action is a unit variant. With nothing but constants in its arms, the
/// `match` compiles to arithmetic.
fn units(Scanner { spec, .. }: &Scanner<'_>) -> Option<TokenStream> {
    let variants = spec.variants.iter().zip(FIRST_VARIANT..);
    let units: Vec<_> = variants.filter(|(variant, _)| variant.shape == Shape::Unit).collect();
    let ((last, last_code), earlier) = units.split_last()?;
    let (low, count, last) = (number(units[0].1), number(last_code + 1 - units[0].1), &last.name);
    if earlier.is_empty() {
        return Some(quote!(if __action == #low { return __fa::Some(__fa::Ok(Self::#last)); }));
    }
    let (codes, names): (Vec<_>, Vec<_>) =
        earlier.iter().map(|(variant, code)| (number(code - units[0].1), &variant.name)).unzip();
    Some(quote! {
        let __unit = __action.wrapping_sub(#low);
        if __unit < #count {
            return __fa::Some(__fa::Ok(match __unit {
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
