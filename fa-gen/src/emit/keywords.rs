//! Keyword tables, for scanners and for `#[derive(Keyword)]`.

use super::data::Statics;
use super::image::{KeywordsImage, Packed};
use super::{Destination, Scanner, units};
use crate::plan::{Action, KeyLayout, KeywordTable};
use crate::spec::KeywordSpec;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;

pub(super) fn image<T>(table: &KeywordTable<T>, code: impl Fn(&T) -> usize) -> KeywordsImage {
    let mut bytes = Vec::new();
    for slot in &table.slots {
        // No word has the key and the length of an empty slot.
        let (key, length, action) = slot
            .as_ref()
            .map_or(([u64::MAX; 2], 0, 0), |slot| (slot.key, slot.word.len(), code(&slot.value)));
        key[..table.words].iter().for_each(|word| bytes.extend(word.to_le_bytes()));
        bytes.extend((length as u16).to_le_bytes());
        bytes.extend((action as u16).to_le_bytes());
    }
    let [slot_bits, bucket_bits] =
        [table.slots.len(), table.displacements.len()].map(|count| count.max(1).ilog2());
    KeywordsImage {
        ignore_case: table.ignore_case,
        words: table.words,
        seeds: table.seeds,
        slot_bits,
        bucket_bits,
        displacements: Packed::new(&table.displacements),
        slots: bytes,
        long: table.long.iter().map(|(word, value)| (word.clone(), code(value))).collect(),
    }
}

fn table_name(lookup: usize, table: usize) -> String {
    format!("KEYWORDS_{lookup}_{table}")
}

pub(super) fn lookup_tables(scanner: &Scanner<'_>, statics: &mut Statics) -> TokenStream {
    let mut items = TokenStream::new();
    for (index, lookup) in scanner.plan.lookups.iter().enumerate() {
        for (which, keywords) in lookup.tables.iter().enumerate() {
            let image = image(keywords, |&action| scanner.codes.of(action));
            items.extend(image.code(&table_name(index, which), statics));
        }
    }
    items
}

/// An expression for the action of the token just scanned, by lookup number `index`.
pub(super) fn look_up(scanner: &Scanner<'_>, index: usize) -> TokenStream {
    let lookup = &scanner.plan.lookups[index];
    (0..lookup.tables.len()).fold(scanner.codes.tokens(lookup.host), |miss, which| {
        let name = format_ident!("__{}", table_name(index, which));
        quote!(__at.keyword(&#name, #miss))
    })
}

/// `Machine::look_up`, if there are keywords.
pub(super) fn look_up_function(scanner: &Scanner<'_>) -> Option<TokenStream> {
    let lookups = (0..scanner.plan.lookups.len()).map(|index| {
        let (code, action) = (scanner.codes.tokens(Action::Lookup(index)), look_up(scanner, index));
        quote!(if __action == #code { return #action; })
    });
    (!scanner.plan.lookups.is_empty()).then(|| {
        quote! {
            #[inline(always)]
            fn look_up(__at: &__fa::Cursor<'_, '_, Self>, __action: __fa::Action) -> __fa::Action {
                #(#lookups)*
                __action
            }
        }
    })
}

/// All the code for a keyword enum.
pub(crate) fn keyword_impl(spec: &KeywordSpec, destination: &Destination) -> TokenStream {
    let KeywordSpec { name, visibility, .. } = spec;
    let mut statics = Statics::new(destination);
    let entries =
        spec.words.entries.iter().map(|(word, variant)| (word.clone(), variant.0)).collect();
    let keywords = KeywordTable::new(entries, spec.ignore_case, KeyLayout::Overlapping);
    let keywords = image(&keywords, |&index| index + 1).code("KEYWORDS", &mut statics);
    let (variants, texts): (Vec<&Ident>, Vec<&String>) =
        spec.variants.iter().map(|(name, text)| (name, text)).unzip();
    let values = variants.iter().map(|name| quote!(__fa::CoreSome(Self::#name)));
    let keyword = units::pick(
        &quote!(__fa::CoreOption<Self>),
        &[quote!(__fa::CoreNone)].into_iter().chain(values).collect::<Vec<_>>(),
    );
    // An enum with errors has no variants here, and must cause no more errors.
    let text = if variants.is_empty() {
        quote!("")
    } else {
        quote!(match *self { #(Self::#variants => #texts,)* })
    };
    let signature =
        quote!(fn lookup(__word: impl __fa::CoreAsRef<[__fa::U8]>) -> __fa::CoreOption<Self>);
    let lookup = destination.function(quote! {
        #[inline]
        #signature {
            let __unit = __KEYWORDS.find(__fa::CoreAsRef::as_ref(&__word));
            #keyword
        }
    });
    // A variant hides an inherent item of its name, which would then be dead code.
    let is_free = |item: &str| variants.iter().all(|variant| variant.unraw() != item);
    let (mut inherent, mut uses) = (TokenStream::new(), Vec::new());
    if is_free("ALL") {
        uses.push(quote!(#name::ALL));
        inherent.extend(quote! {
            /// Every keyword, in the order of declaration.
            #visibility const ALL: &'static [Self] = <Self as __fa::FaKeywordSet>::ALL;
        });
    }
    if is_free("lookup") {
        uses.push(quote!(|| #name::lookup("")));
        inherent.extend(destination.function(quote! {
            /// The keyword that `word` spells, if any. It takes `&str` or `&[u8]`.
            #[inline]
            #[must_use]
            #visibility #signature { <Self as __fa::FaKeywordSet>::lookup(__word) }
        }));
    }
    uses.push(match is_free("as_str") {
        true => quote!(#name::as_str),
        false => quote!(|| #name::as_str.as_str()),
    });
    inherent.extend(destination.function(quote! {
        /// How the keyword is spelt.
        #[inline]
        #[must_use]
        #visibility const fn as_str(&self) -> &'static __fa::Str { #text }
    }));
    let items = quote! {
        #[automatically_derived]
        impl __fa::FaKeywordSet for #name {
            const ALL: &'static [Self] = &[#(Self::#variants),*];
            #lookup
        }
        impl #name { #inherent }
        // Counts as a use, so that an item the user has no need of raises no lint.
        const _: () = __fa::used(&(#(#uses,)*));
        #keywords
        #statics
    };
    super::enclose(&spec.runtime, spec.is_deprecated, &items)
}
