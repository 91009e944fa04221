//! What a scanner needs for its `nested` and `more` rules.

use super::data::{Statics, byte};
use super::{Destination, Scanner, machine, runs, tables};
use crate::plan::{Action, Nesting};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

fn name(nesting: &Nesting) -> Ident {
    format_ident!("__Nesting{}", nesting.rule.0)
}

/// The items of `impl Scan`, if there are such rules.
pub(super) fn items(scanner: &Scanner<'_>, destination: &Destination) -> Option<TokenStream> {
    let Scanner { spec, plan, codes, .. } = scanner;
    let code = |&id| codes.tokens(Action::Rule(id));
    let all: Vec<_> =
        codes.rules.iter().filter(|&&id| spec.rule(id).is_compound()).map(code).collect();
    if all.is_empty() {
        return None;
    }
    let source = &spec.generics.source;
    let mut functions = vec![quote! {
        #[inline]
        fn __is_compound(__action: __fa::Action) -> __fa::Bool {
            [#(#all),*].contains(&__action)
        }
    }];
    let more: Vec<_> =
        codes.rules.iter().filter(|&&id| spec.rule(id).keeps_text).map(code).collect();
    if !more.is_empty() {
        functions.push(quote! {
            #[inline]
            fn __is_more(__action: __fa::Action) -> __fa::Bool {
                [#(#more),*].contains(&__action)
            }
        });
        let extras = spec.options.extras.clone().unwrap_or(quote!(()));
        functions.push(quote! {
            #[inline]
            fn __clone_extras(__extras: &#extras) -> __fa::CoreOption<#extras> {
                __fa::Cloner::<#extras>::OF.cloned(__extras)
            }
        });
    }
    let tests = used(scanner, &plan.nestings).map(|nesting| {
        let (code, name) = (code(&nesting.rule), name(nesting));
        quote!(if __action == #code { return __fa::nest::<_, #name>(__lex, __action); })
    });
    let tests: TokenStream = tests.collect();
    if !tests.is_empty() {
        functions.push(quote! {
            #[inline]
            fn __nest(__lex: &mut __fa::FaLexer<#source, Self>, __action: __fa::Action) -> __fa::Action {
                #tests
                __action
            }
        });
    }
    let functions = functions.into_iter().map(|function| destination.function(function));
    Some(quote!(const __HAS_COMPOUNDS: __fa::Bool = true; #(#functions)*))
}

fn used<'a>(scanner: &Scanner<'_>, all: &'a [Nesting]) -> impl Iterator<Item = &'a Nesting> {
    all.iter().filter(|nesting| scanner.codes.rules.contains(&nesting.rule))
}

/// The automaton of each `nested` rule, with its data in a scope of its own.
pub(super) fn machines(outer: &Scanner<'_>, destination: &Destination) -> TokenStream {
    let each = used(outer, &outer.plan.nestings).map(|nesting| {
        let (name, scanner) = (name(nesting), Scanner::new(&nesting.spec, &nesting.plan));
        let memory = tables::memory_type(&nesting.plan);
        let mut statics = Statics::new(destination);
        let set = statics.set(&nesting.starts_with);
        let machine = machine(&name, &scanner, &memory, statics, destination);
        let pair = nesting.pair.map(|sets| {
            let [firsts, seconds, needed] = sets.map(|set| set.map(byte)).map(|set| quote!([#(#set),*]));
            quote! {
                const PAIR: __fa::CoreOption<__fa::Pair> =
                    __fa::CoreSome(__fa::Pair { firsts: #firsts, seconds: #seconds, needed: #needed });
            }
        });
        let firsts = runs::closure(&nesting.firsts);
        let leap = match nesting.seconds.as_deref().map(runs::closure) {
            _ if nesting.firsts.is_empty() => quote!(),
            Some(seconds) => quote!(__at.run_until_pair(#firsts, #seconds);),
            None => quote!(__at.run_until(#firsts);),
        };
        let leap = destination.function(quote! {
            #[inline(always)]
            fn leap(__at: &mut __fa::Cursor<'_, '_, Self>) { #leap }
        });
        quote! {
            struct #name;
            const _: () = {
                impl __fa::Nesting for #name {
                    const FIRSTS: &'static [__fa::U8; 256] = &#set;
                    #pair
                    #leap
                }
                #machine
            };
        }
    });
    each.collect()
}
