//! A plan to code. Nothing here can fail.
//!
//! Generated code is a guest in someone's crate. Its items sit in an anonymous `const` and start
//! with `__`, and it names everything else through `__fa`, the runtime's versioned hidden module.

mod actions;
mod bare_keywords;
mod blocks;
mod codes;
mod companions;
mod compound;
mod data;
mod direct;
mod flow;
mod groups;
#[allow(missing_docs, reason = "the runtime's types of the same names have them")]
pub(crate) mod image;
mod keywords;
mod runs;
mod structure;
mod tables;
mod units;
mod walk;
#[cfg(feature = "inspect")]
#[allow(missing_docs, reason = "only the `fa` command reads them")]
mod whole;
mod wide;
mod wide_runs;

#[cfg(test)]
pub(crate) use blocks::NameTable;
pub(crate) use keywords::keyword_impl;
#[cfg(feature = "inspect")]
pub use whole::{Image, LookupImage};

use crate::pattern::Encoding;
use crate::plan::Plan;
use crate::spec::{Backend, Spec};
use codes::Codes;
use data::Statics;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use tables::Layout;

/// Where the code is going.
#[derive(Clone)]
pub(crate) enum Destination {
    Derive,
    /// Text, which lints take for the user's own code. Each function is put inside one of this
    /// name, and the formatter turns that into a call of the runtime's `function!` macro.
    #[cfg_attr(not(feature = "build"), expect(dead_code))]
    Text(Ident),
}

impl Destination {
    fn function(&self, function: TokenStream) -> TokenStream {
        match self {
            Self::Derive => function,
            Self::Text(wrapper) => quote!(fn #wrapper() { #function }),
        }
    }
}

/// What all the parts of one scanner's code are made from.
struct Scanner<'a> {
    spec: &'a Spec,
    plan: &'a Plan,
    codes: Codes,
    layout: Layout,
}

impl<'a> Scanner<'a> {
    fn new(spec: &'a Spec, plan: &'a Plan) -> Self {
        Self { spec, plan, codes: Codes::new(spec, plan), layout: Layout::new(plan) }
    }
}

/// All the code for a token enum. With no plan it is a stub, so that errors in the spec cause no
/// others.
pub(crate) fn scan_impl(
    spec: &Spec,
    plan: Option<&Plan>,
    destination: &Destination,
) -> TokenStream {
    let acts_inline =
        plan.is_some_and(|plan| plan.acts_often(spec) || plan.errs_often(spec) || plan.is_tiny());
    let (memory, tables, [lex, act], shortcuts, machine) = match plan {
        None => (
            quote!(()),
            quote!(__fa::Tables::EMPTY),
            [quote!(__fa::CoreNone), quote!(__fa::CoreOk(__fa::CoreNone))],
            quote!(),
            quote!(),
        ),
        Some(plan) => {
            let scanner = Scanner::new(spec, plan);
            let memory = tables::memory_type(plan);
            let mut statics = Statics::new(destination);
            let shortcuts = shortcuts(&scanner, &memory, &mut statics, destination);
            let main =
                machine(&format_ident!("__Machine"), &scanner, &memory, statics, destination);
            let nestings = compound::machines(&scanner, destination);
            let machine = quote!(struct __Machine; #main #nestings);
            let resume = spec.rules.iter().any(|rule| rule.keeps_text).then(|| {
                quote!(if let __fa::CoreSome(__token) = __fa::resume(__lex) {
                    return __token;
                })
            });
            let only_dispatches = acts_inline && resume.is_none();
            let shortcuts =
                quote!(const __ONLY_DISPATCHES: __fa::Bool = #only_dispatches; #shortcuts);
            let lex = if acts_inline { quote!(lex_inline) } else { quote!(lex) };
            (
                memory,
                quote!(<__Machine as __fa::Machine>::TABLES),
                [quote!(#resume __fa::#lex(__lex)), actions::act_body(&scanner)],
                shortcuts,
                machine,
            )
        }
    };
    let Spec { name, generics, options, .. } = spec;
    let crate::spec::Generics { source, parameters, arguments, where_clause, .. } = generics;
    let arguments = (!arguments.is_empty()).then(|| quote!(<#(#arguments),*>));
    let [extras, error] =
        [&options.extras, &options.error].map(|given| given.clone().unwrap_or(quote!(())));
    let input = source_type(spec);
    let (modes, mode_enum, mode_impl) = companions::modes(spec);
    let describe = companions::describe(spec, destination);
    let lex = destination.function(quote! {
        #[inline(always)]
        fn lex(__lex: &mut __fa::FaLexer<#source, Self>) -> __fa::CoreOption<__fa::CoreResult<Self, #error>> {
            #lex
        }
    });
    let inline = if acts_inline { quote!(inline(always)) } else { quote!(inline) };
    let lexer = quote!(__lex: &mut __fa::FaLexer<#source, Self>, __action: __fa::Action);
    let outcome =
        quote!(__fa::CoreResult<__fa::CoreOption<__fa::CoreResult<Self, #error>>, __fa::FaSkip>);
    let act = match plan.is_some() && actions::finds_groups_in_parts(spec) {
        false => destination.function(quote!(#[#inline] fn __act(#lexer) -> #outcome { #act })),
        true => [
            quote!(#[#inline] fn __act(#lexer) -> #outcome { Self::__act_on(__lex, __action, __fa::own_token(__lex)) }),
            quote!(#[#inline] fn __act_on(#lexer, __own: __fa::FaSpan) -> #outcome { #act }),
        ]
        .into_iter()
        .map(|function| destination.function(function))
        .collect(),
    };
    let items = quote! {
        #[automatically_derived]
        impl<#(#parameters),*> __fa::FaScan<#source> for #name #arguments #where_clause {
            type Extras = #extras;
            type Source = #input;
            type Error = #error;
            type Modes = #modes;
            type Memory = #memory;
            const __TABLES: &'static __fa::Tables = &#tables;
            #shortcuts
            #lex
            #act
        }
        #describe
        #mode_impl
        #machine
    };
    let items = enclose(&options.runtime, spec.is_deprecated, &items);
    quote!(#mode_enum #items)
}

/// The items of `impl Scan` by which the runtime drives the automaton.
fn shortcuts(
    scanner: &Scanner<'_>,
    memory: &TokenStream,
    statics: &mut Statics,
    destination: &Destination,
) -> TokenStream {
    let callbacks = actions::callbacks_item(scanner);
    let plain = actions::plain_items(scanner, destination);
    let are_ours = actions::skips_are_ours(scanner);
    let mut scan = quote!(__fa::scan_from::<__Machine>(__place, __mode));
    if let Some((are_ours, blanks)) = are_ours.as_ref().zip(scanner.plan.blanks.as_ref()) {
        let blanks = statics.set(&blanks.members);
        scan = quote! {
            if #are_ours { #scan } else { __fa::scan_keeping_blanks::<__Machine>(__place, __mode, &#blanks) }
        };
    }
    let scan = quote! {
        #[inline(always)]
        fn __scan(__place: &mut __fa::Place<'_, #memory>, __mode: __fa::Usize) -> (__fa::Action, __fa::Usize) {
            #scan
        }
    };
    let scan_cut = (scanner.spec.encoding == Encoding::MarkedBytes).then(|| quote! {
        #[inline]
        fn __scan_cut(__place: &mut __fa::Place<'_, #memory>, __source: &[__fa::U8], __mode: __fa::Usize) -> (__fa::Action, __fa::Usize) {
            __fa::scan_cut::<__Machine>(__place, __source, __mode)
        }
    });
    let for_blocks = blocks::functions(scanner, are_ours).into_iter().flatten();
    let functions = [scan].into_iter().chain(scan_cut).chain(for_blocks);
    let functions = functions.map(|function| destination.function(function));
    let Spec { eof, must_close, options, rules, .. } = scanner.spec;
    let ends_quietly = eof.is_none()
        && must_close.is_empty()
        && options.at_end.is_none()
        && !rules.iter().any(|rule| rule.keeps_text);
    let calls_back = options.at_end.is_some()
        || options.error_callback.is_some()
        || rules.iter().any(|rule| rule.calls_back());
    let compounds = compound::items(scanner, destination);
    quote! {
        const __CALLS_BACK: __fa::Bool = #calls_back;
        const __SWEEPS: __fa::Bool = true;
        const __ENDS_QUIETLY: __fa::Bool = #ends_quietly;
        #callbacks
        #plain
        #compounds
        #(#functions)*
    }
}

fn source_type(spec: &Spec) -> TokenStream {
    if spec.options.utf8 { quote!(__fa::Str) } else { quote!([__fa::U8]) }
}

/// `items` in an anonymous `const`, with the runtime's hidden module as `__fa`.
fn enclose(runtime: &TokenStream, is_deprecated: bool, items: &TokenStream) -> TokenStream {
    // Only where needed, since no `allow` survives a user's `forbid`.
    let allow = is_deprecated.then(|| quote!(#[allow(deprecated)]));
    quote! {
        #allow
        const _: () = {
            use #runtime::__private::v4 as __fa;
            #runtime::__private::require_interface!(v4);
            #items
        };
    }
}

/// The automaton: its scanning function, which is free of the enum's generics, and its data.
fn machine(
    name: &Ident,
    scanner: &Scanner<'_>,
    memory: &TokenStream,
    mut statics: Statics,
    destination: &Destination,
) -> TokenStream {
    let plan = scanner.plan;
    // As a constant it takes no register.
    let mode = if scanner.spec.options.modes.is_empty() { quote!(0) } else { quote!(__mode) };
    let blanks = runs::blanks(plan, &mut statics);
    let look_up_first = bare_keywords::statements(scanner, &mut statics);
    let body = match plan.backend {
        Backend::Match => direct::scan_body(scanner, &mut statics),
        Backend::Table => walk::scan_body(scanner, &mut statics),
    };
    let inline = if plan.is_tiny() { quote!(inline) } else { quote!(inline(never)) };
    let scan = destination.function(quote! {
        #[#inline]
        fn scan(
            __place: &mut __fa::Place<'_, #memory>,
            __pos: __fa::Usize,
            __mode: __fa::Usize,
        ) -> Self::Found {
            let mut __at = __fa::Cursor::<Self>::new(__place, __pos, #mode);
            #blanks
            __at.begin();
            #look_up_first
            #body
        }
    });
    let wide_run =
        wide_runs::function(scanner, &mut statics).map(|function| destination.function(function));
    let first_accepting = data::number(scanner.layout.first_accepting);
    let look_up =
        keywords::look_up_function(scanner).map(|function| destination.function(function));
    let tables = tables::image(scanner).code("", &mut statics);
    let finders = groups::finders(scanner, &mut statics);
    let keywords = keywords::lookup_tables(scanner, &mut statics);
    let bare_keywords = bare_keywords::tables(scanner, &mut statics);
    let singles = tables::singles(scanner, &mut statics);
    let remembers = scanner.plan.has_unbounded_rollback();
    let blocks = blocks::machine(scanner, &mut statics);
    quote! {
        impl __fa::Machine for #name {
            const TABLES: __fa::Tables = #tables;
            const REMEMBERS: __fa::Bool = #remembers;
            const SINGLES: __fa::Ints = #singles;
            const FIRST_ACCEPTING: __fa::Usize = #first_accepting;
            type Memory = #memory;
            type Found = (__fa::Action, __fa::Usize);
            #scan
            #wide_run
            #look_up
        }
        #blocks
        #keywords
        #bare_keywords
        #finders
        #statics
    }
}
