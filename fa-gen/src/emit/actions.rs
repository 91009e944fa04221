//! Turns each action into a token, a skip or an error.

use super::data::number;
use super::{Destination, Scanner, companions, groups, source_type};
use crate::plan::Action;
use crate::spec::{
    Callback, CallbackForm, Idiom, ModeChange, ModeId, Rule, RuleId, Shape, Spec, Variant,
    VariantId,
};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

/// The items of `impl Scan` by which the runtime makes plain tokens, if there are any.
pub(super) fn plain_items(scanner: &Scanner<'_>, destination: &Destination) -> Option<TokenStream> {
    let Scanner { spec, codes, .. } = scanner;
    let mut count = 0;
    let mut numbered = |variant: VariantId| {
        let (index, name) = (number(count), &spec.variants[variant.0].name);
        count += 1;
        quote!(#index #name)
    };
    let [mut units, mut constants, mut holders] = [(); 3].map(|()| TokenStream::new());
    for &variant in &codes.units {
        units.extend(numbered(variant));
    }
    for &id in &codes.constants {
        if let Rule { variant: Some(variant), idiom: Some(Idiom::Constant(value)), .. } =
            spec.rule(id)
        {
            constants.extend([numbered(*variant), quote!((#value))]);
        }
    }
    for &variant in &codes.holders {
        holders.extend(numbered(variant));
    }
    let (source, lifetime) = (source_type(spec), &spec.generics.source);
    let empty = if spec.options.utf8 { quote!("") } else { quote!(&[]) };
    let body = match codes.units.len() == spec.variants.len() {
        true => quote!(__fa::plain!(__number, [#units])),
        false => quote!(
            __fa::plain!(__number, __slice, #source, #empty, [#units], [#constants], [#holders])
        ),
    };
    let function = destination.function(quote! {
        #[inline(always)]
        fn __plain(__number: __fa::Action, __slice: &#lifetime #source) -> Self {
            #body
        }
    });
    let first_holder = number(count - codes.holders.len());
    let (number, holds_slices) = (number(count), !holders.is_empty());
    (count > 0).then(|| {
        quote! {
            const __PLAIN: __fa::Action = #number;
            const __HOLDS_SLICES: __fa::Bool = #holds_slices;
            const __FIRST_HOLDER: __fa::Action = #first_holder;
            #function
        }
    })
}

/// `Scan::__CALLBACKS`, by which a stream knows which tokens need their read-ahead.
pub(super) fn callbacks_item(Scanner { spec, codes, .. }: &Scanner<'_>) -> TokenStream {
    let errors_call = spec.options.error_callback.is_some();
    // A change of mode can fail, and so can a field.
    let can_fail = |rule: &Rule| rule.change.is_some() || rule.groups.is_some();
    let calls = |rule: &Rule| rule.calls_back() || errors_call && can_fail(rule);
    let rules = codes.rules.iter().filter(|&&id| calls(spec.rule(id)));
    let rules = rules.map(|&id| codes.tokens(Action::Rule(id)));
    let errors =
        (errors_call && spec.unmatched.is_none()).then(|| quote!(__fa::REJECT, __fa::UNFINISHED));
    let actions = rules.chain(errors);
    quote!(const __CALLBACKS: __fa::CoreOption<&'static [__fa::Action]> = __fa::CoreSome(&[#(#actions),*]);)
}

/// An expression for whether the callbacks that seem to be ours for skipping are, if there are any.
pub(super) fn skips_are_ours(Scanner { spec, codes, .. }: &Scanner<'_>) -> Option<TokenStream> {
    let (source, mut tests, mut seen) = (&spec.generics.source, Vec::new(), Vec::new());
    for &id in &codes.rules {
        if let Some(Idiom::Skips(callback)) = &spec.rule(id).idiom
            && !seen.contains(&callback.to_string())
        {
            seen.push(callback.to_string());
            tests.push(quote!(__fa::is_ours!(#source, #callback)));
        }
    }
    (!tests.is_empty()).then(|| quote!(#(#tests)&&*))
}

pub(super) fn act_body(scanner: &Scanner<'_>) -> TokenStream {
    let Scanner { spec, codes, .. } = scanner;
    let rules = codes.rules.iter().map(|&id| {
        let (code, step) = (codes.tokens(Action::Rule(id)), arm(scanner, id));
        quote!(#code => #step,)
    });
    // A callback that never runs, as an idiom or on a rule that cannot win, is still checked, and counts as used.
    let has_code = |rule: &Rule| rule.callback.is_some() || rule.groups.is_some();
    let hidden = spec
        .rule_ids()
        .filter(|&id| has_code(spec.rule(id)) && !codes.used.contains(&Action::Rule(id)));
    let hidden = hidden.zip(codes.first_choice..).map(|(id, code)| {
        let (code, step) = (number(code), arm(scanner, id));
        quote!(#code if __fa::NEVER => #step,)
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
    let must_close = spec.must_close.iter().map(|mode| number(mode.0));
    let left_open = (!spec.must_close.is_empty()).then(
        || quote!(_ if __fa::left_open(__lex, &[#(#must_close),*]) => __fa::Step::unclosed(),),
    );
    let at_end = spec.options.at_end.as_ref().map(|callback| {
        let token = call(callback, None, quote!(at_end), &quote!());
        quote! {
            let __last = if __action == __fa::END { #token } else { __fa::CoreNone };
            if let __fa::CoreSome(__token) = __last {
                return __fa::CoreOk(__fa::CoreSome(__fa::CoreOk(__token)));
            }
        }
    });
    let error = match &spec.options.error_callback {
        Some(callback) => {
            let kind = callback.takes_more().then(|| quote!(__kind));
            call(callback, kind, quote!(ErrorType::call), &quote!(__kind,))
        }
        None => quote!(__fa::ErrorType::of(__lex).make(__lex, __kind)),
    };
    quote! {
        #at_end
        let __step = match __action {
            #(#rules)*
            #(#hidden)*
            __fa::SKIP => __fa::Step::Skip,
            #unmatched
            #left_open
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

/// The variant with no callback: bare, or holding the slice.
fn bare_token(spec: &Spec, variant: VariantId) -> TokenStream {
    let variant = &spec.variants[variant.0];
    let name = &variant.name;
    let slice = quote_spanned!(located(name.span())=> __fa::slice(__lex));
    if variant.shape == Shape::Unit { quote!(Self::#name) } else { quote!(Self::#name(#slice)) }
}

/// An expression for the `Step` that a match of the rule comes to.
fn arm(Scanner { spec, plan, .. }: &Scanner<'_>, id: RuleId) -> TokenStream {
    let (rule, step) = (spec.rule(id), step(spec, spec.rule(id)));
    match rule
        .groups
        .as_ref()
        .zip(plan.groups_of(id))
        .map(|(used, its)| groups::find(used, its, plan))
    {
        Some(find) if finds_groups_in_parts(spec) => quote!({
            let __whole = __fa::swap_token(__lex, __own);
            #find
            let _ = __fa::swap_token(__lex, __whole);
            #step
        }),
        Some(find) => quote!({ #find #step }),
        None => step,
    }
}

/// Whether a rule with groups can have matched only a part of its token, which is then `__own`.
pub(super) fn finds_groups_in_parts(spec: &Spec) -> bool {
    spec.rules.iter().any(Rule::is_compound) && spec.rules.iter().any(|rule| rule.groups.is_some())
}

/// The same as `arm`, once any groups have been found.
fn step(spec: &Spec, rule: &Rule) -> TokenStream {
    let (groups, variant) =
        (rule.groups.as_ref(), rule.variant.map(|id| (id, &spec.variants[id.0])));
    let call = |callback, groups: Option<_>, function, arguments: &_| {
        call(callback, groups.map(|_| quote!(__groups)), function, arguments)
    };
    let step = match (variant, &rule.callback) {
        (None, None) => quote!(__fa::Step::Skip),
        (None, Some(callback)) => call(callback, groups, quote!(skipped), &quote!()),
        (Some((_, Variant { name, shape: Shape::Named { .. } })), None) => {
            groups::fill(name, groups)
        }
        (Some((id, _)), None) => {
            let token = bare_token(spec, id);
            quote!(__fa::Step::Emit(#token))
        }
        (Some((_, Variant { name, shape })), Some(callback)) => match shape {
            Shape::Unit => call(callback, groups, quote!(unit), &quote!(Self::#name,)),
            Shape::Named { .. } => call(callback, groups, quote!(token), &quote!()),
            _ => call(callback, groups, quote!(value), &quote!(Self::#name,)),
        },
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

/// Runs `callback` through the runtime's `function`, with any `second` argument that it takes.
fn call(
    callback: &Callback,
    second: Option<TokenStream>,
    function: TokenStream,
    arguments: &TokenStream,
) -> TokenStream {
    let (span, tokens) = (located(callback.span), &callback.tokens);
    // Calling a function from a closure lets it take `&Lexer` as well as `&mut Lexer`.
    let closure = match callback.form {
        CallbackForm::Closure if second.is_some() => {
            quote_spanned!(span=> |__lex| __fa::with_groups(__lex, #second, #tokens))
        }
        CallbackForm::Closure => tokens.clone(),
        CallbackForm::Function => quote_spanned!(span=> |__lex| #tokens(__fa::lend(__lex))),
    };
    let function = function.into_iter().map(|mut token| {
        token.set_span(span);
        token
    });
    quote_spanned!(span=> __fa::#(#function)*(__lex, #arguments #closure))
}
