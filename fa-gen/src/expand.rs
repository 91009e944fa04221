//! The passes, in order, for one enum.

use crate::diagnostic::{Diagnostic, Diagnostics, Severity};
use crate::emit::{self, Destination};
use crate::plan::Plan;
use crate::spec::{Backend, KeywordSpec, Spec};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

/// Our derives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Derive {
    /// `#[derive(Scan)]`
    Scan,
    /// `#[derive(Keyword)]`
    Keyword,
}

/// The code for `input`. If it has errors, a stub that causes no more of them.
pub(crate) fn expand(
    derive: Derive,
    input: &syn::DeriveInput,
    destination: &Destination,
    diagnostics: &mut Diagnostics,
) -> TokenStream {
    if derive == Derive::Keyword {
        return emit::keyword_impl(&KeywordSpec::read(input, diagnostics), destination);
    }
    let errors_before = diagnostics.error_count();
    let mut spec = Spec::read(input, diagnostics);
    if matches!(destination, Destination::Derive) && is_in_editor() {
        spec.options.backend = Some(Backend::Table);
    }
    let plan = Plan::new(&spec, diagnostics).filter(|_| diagnostics.error_count() == errors_before);
    emit::scan_impl(&spec, plan.as_ref(), destination)
}

/// Whether rust-analyzer is expanding the derive. It takes seconds over the nested blocks of the `match`
/// back end, after every edit, and never runs them. Tables have the same types and the same messages.
fn is_in_editor() -> bool {
    let is_its_server =
        |name: &std::ffi::OsStr| name.as_encoded_bytes().starts_with(b"rust-analyzer");
    std::env::current_exe().is_ok_and(|program| program.file_name().is_some_and(is_its_server))
}

/// What a derive macro gives for `input`: the code, with its errors or warnings.
pub fn derive(derive: Derive, input: TokenStream) -> TokenStream {
    let input = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut diagnostics = Diagnostics::default();
    let code = expand(derive, &input, &Destination::Derive, &mut diagnostics);
    let reports = diagnostics.finish().into_iter().map(report);
    quote!(#(#reports)* #code)
}

fn report(Diagnostic { severity, span, message }: Diagnostic) -> TokenStream {
    if severity == Severity::Error {
        // By its bare name, since edition 2015 has no `::core`.
        return quote_spanned!(span=> compile_error! { #message });
    }
    // On stable Rust, using something deprecated is the only way for a macro to warn.
    let name = Ident::new("FaWarning", span);
    let used = quote_spanned!(span=> #name);
    quote! {
        const _: () = {
            #[deprecated(note = #message)]
            struct #name;
            let _ = #used;
        };
    }
}
