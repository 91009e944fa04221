//! A scanner's tables as plain data, laid out as the runtime reads them. The code holds these, and the
//! `fa` command runs on them.

use super::data::{Statics, hexadecimal, number};
use crate::pattern::Encoding;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// The runtime's `Ints`.
#[derive(Default)]
pub struct Packed {
    pub bytes: Vec<u8>,
    pub bits: usize,
}

/// The runtime's `WideTable`: its top, middle, leaves and symbols.
pub type WideImage = [Packed; 4];

/// The runtime's `Choice`.
pub struct ChoiceImage {
    pub ahead: u8,
    pub followed_by: Option<usize>,
    pub not_followed_by: Option<usize>,
    pub action: usize,
}

/// The runtime's `Tables`.
pub struct TablesImage {
    pub encoding: Encoding,
    pub narrow: [u8; 256],
    pub wide: WideImage,
    pub sides: Packed,
    pub starts: Packed,
    pub symbol_count: usize,
    pub rows: Packed,
    pub first_choice: usize,
    pub choices: Vec<Vec<ChoiceImage>>,
    pub verdicts: Packed,
    pub folded: Vec<Vec<u8>>,
}

/// The runtime's `Keywords`.
pub struct KeywordsImage {
    pub ignore_case: bool,
    pub words: usize,
    pub seeds: [u64; 2],
    pub slot_bits: u32,
    pub bucket_bits: u32,
    pub displacements: Packed,
    pub slots: Vec<u8>,
    pub long: Vec<(Vec<u8>, usize)>,
}

/// The runtime's `GroupFinder`, and how many registers it needs.
pub struct FinderImage {
    pub tables: TablesImage,
    pub steps: Packed,
    pub looks_behind: bool,
    pub looks_ahead: bool,
    #[cfg_attr(not(feature = "inspect"), expect(dead_code))]
    pub registers: usize,
}

impl Packed {
    /// `values`, each in as few whole bytes as hold them all.
    pub(super) fn new(values: &[usize]) -> Self {
        Self::with_fewest_bits(values, 8)
    }

    pub(super) fn with_fewest_bits(values: &[usize], fewest_bits: usize) -> Self {
        let most = values.iter().max().unwrap_or(&0);
        let bits =
            ((usize::BITS - most.leading_zeros()) as usize).next_power_of_two().max(fewest_bits);
        let mut bytes = vec![0; (values.len() * bits).div_ceil(8)];
        let mut bit = 0;
        for &value in values {
            let (mut rest, mut at) = (value << (bit % 8), bit / 8);
            while rest != 0 {
                bytes[at] |= rest as u8;
                (rest, at) = (rest >> 8, at + 1);
            }
            bit += bits;
        }
        Self { bytes, bits }
    }

    pub(super) fn code(&self, name: &str, statics: &mut Statics) -> TokenStream {
        if self.bytes.is_empty() {
            return quote!(__fa::Ints::EMPTY);
        }
        let (name, bits) = (statics.bytes(name, &self.bytes), number(self.bits));
        quote!(__fa::Ints::new(&#name, #bits))
    }
}

impl TablesImage {
    /// An expression for it. The names of its statics start with `prefix`.
    pub(super) fn code(&self, prefix: &str, statics: &mut Statics) -> TokenStream {
        let encoding = match self.encoding {
            Encoding::Text => quote!(Text),
            Encoding::Bytes => quote!(Bytes),
            Encoding::MarkedBytes => quote!(MarkedBytes),
        };
        let narrow = statics.bytes(&format!("{prefix}SYMBOLS"), &self.narrow);
        let [top, middle, leaves, symbols] = &self.wide;
        let [top, middle, leaves, symbols, sides, starts, rows, verdicts] = [
            ("WIDE_TOP", top),
            ("WIDE_MIDDLE", middle),
            ("WIDE_LEAVES", leaves),
            ("WIDE_SYMBOLS", symbols),
            ("SIDES", &self.sides),
            ("STARTS", &self.starts),
            ("ROWS", &self.rows),
            ("VERDICTS", &self.verdicts),
        ]
        .map(|(name, table)| table.code(&format!("{prefix}{name}"), statics));
        let (symbol_count, first_choice) = (number(self.symbol_count), number(self.first_choice));
        let choices = self.choices.iter().map(|list| {
            let list = list.iter().map(ChoiceImage::code);
            quote!(&[#(#list),*])
        });
        let folded = self.folded.iter().enumerate();
        let folded = folded.map(|(mode, list)| statics.bytes(&format!("FOLDED_{mode}"), list));
        quote! {
            __fa::Tables {
                encoding: __fa::Encoding::#encoding,
                narrow: &#narrow,
                wide: __fa::WideTable { top: #top, middle: #middle, leaves: #leaves, symbols: #symbols },
                sides: #sides,
                starts: #starts,
                symbol_count: #symbol_count,
                rows: #rows,
                first_choice: #first_choice,
                choices: &[#(#choices),*],
                verdicts: #verdicts,
                folded: &[#(&#folded),*],
            }
        }
    }
}

impl ChoiceImage {
    fn code(&self) -> TokenStream {
        let [followed_by, not_followed_by] =
            [self.followed_by, self.not_followed_by].map(|entry| match entry.map(number) {
                Some(entry) => quote!(__fa::CoreSome(#entry)),
                None => quote!(__fa::CoreNone),
            });
        let (ahead, action) = (number(self.ahead.into()), number(self.action));
        quote! {
            __fa::Choice { ahead: #ahead, followed_by: #followed_by, not_followed_by: #not_followed_by, action: #action }
        }
    }
}

impl KeywordsImage {
    /// A `const` for it, named `__{name}`.
    pub(super) fn code(&self, name: &str, statics: &mut Statics) -> TokenStream {
        let slots = statics.bytes(&format!("{name}_SLOTS"), &self.slots);
        let displacements = self.displacements.code(&format!("{name}_DISPLACEMENTS"), statics);
        let [slot_bits, bucket_bits] =
            [self.slot_bits, self.bucket_bits].map(|bits| number(bits as usize));
        let long = self.long.iter().map(|(word, action)| {
            let (word, action) = (Literal::byte_string(word), number(*action));
            quote!((#word, #action))
        });
        let (name, ignore_case) = (quote::format_ident!("__{name}"), self.ignore_case);
        let (words, seeds) = (number(self.words), self.seeds.map(hexadecimal));
        quote! {
            const #name: __fa::Keywords = __fa::Keywords {
                ignore_case: #ignore_case,
                words: #words,
                seeds: [#(#seeds),*],
                slot_bits: #slot_bits,
                bucket_bits: #bucket_bits,
                displacements: #displacements,
                slots: &#slots,
                long: &[#(#long),*],
            };
        }
    }
}

impl FinderImage {
    /// A `const` for it, named `__{name}`.
    pub(super) fn code(&self, name: &str, statics: &mut Statics) -> TokenStream {
        let tables = self.tables.code(&format!("{name}_"), statics);
        let steps = self.steps.code(&format!("{name}_STEPS"), statics);
        let (name, Self { looks_behind, looks_ahead, .. }) =
            (quote::format_ident!("__{name}"), self);
        quote! {
            const #name: __fa::GroupFinder = __fa::GroupFinder {
                tables: #tables,
                steps: #steps,
                looks_behind: #looks_behind,
                looks_ahead: #looks_ahead,
            };
        }
    }
}

impl Statics {
    /// An `Ints` of `values`, each in as few whole bytes as hold them all.
    pub fn ints(&mut self, name: &str, values: &[usize]) -> TokenStream {
        Packed::new(values).code(name, self)
    }
}
