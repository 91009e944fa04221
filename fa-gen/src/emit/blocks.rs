//! The classes and names by which the runtime scans blocks.

use super::Scanner;
use super::data::{Statics, byte, hexadecimal, number};
use crate::plan::{
    Action, Affixes, Blanks, Blocks, ByteSet, Classes, Guards, LONGEST_PIECE, Slots,
};
use proc_macro2::TokenStream;
use quote::quote;

/// The impl of `BlockMachine`, if any mode is scanned by blocks.
pub(super) fn machine(scanner: &Scanner<'_>, statics: &mut Statics) -> Option<TokenStream> {
    let plan = scanner.plan;
    let blocks = plan.blocks.iter().enumerate().map(|(index, (blocks, _))| {
        let (classes, names) = (classes(&blocks.classes), names(scanner, blocks, index, statics));
        quote!(__fa::Blocks { classes: #classes, names: #names })
    });
    let affixes = plan.blocks.iter().map(|(blocks, _)| affixes(&blocks.classes.affixes));
    let code =
        |action: Option<Action>| action.map_or(quote!(__fa::REJECT), |it| scanner.codes.tokens(it));
    let blank_tokens = plan.blocks.iter().map(|(blocks, _)| code(blocks.blank_token));
    plan.has_blocks().then(|| {
        quote! {
            impl __fa::BlockMachine for __Machine {
                const BLOCKS: &'static [__fa::Blocks] = &[#(#blocks),*];
                const AFFIXES: &'static [__fa::Affixes] = &[#(#affixes),*];
                const BLANK_TOKENS: &'static [__fa::Action] = &[#(#blank_tokens),*];
            }
        }
    })
}

/// `Scan::__fill` and `Scan::__sweep`, if any mode is scanned by blocks. They hold only under any `condition`.
pub(super) fn functions(
    Scanner { spec, plan, .. }: &Scanner<'_>,
    condition: Option<TokenStream>,
) -> Option<[TokenStream; 2]> {
    let guard = condition.map(|condition| quote!(if #condition));
    let (mut fills, mut sweeps) = (TokenStream::new(), TokenStream::new());
    for (index, (_, modes)) in plan.blocks.iter().enumerate() {
        let (index, modes) = (number(index), modes.iter().map(|mode| number(mode.0)));
        let arm = quote!(#(#modes)|* #guard =>);
        fills
            .extend(quote!(#arm __fa::fill::<__Machine, #index>(__queue, __input, __pos, __mode),));
        sweeps.extend(quote!(#arm __fa::sweep::<__Machine, #index>(__taker),));
    }
    let source = &spec.generics.source;
    let fill = quote! {
        #[inline(always)]
        fn __fill(__queue: &mut __fa::Queue, __input: &[__fa::U8], __pos: __fa::Usize, __mode: __fa::Usize) {
            match __mode {
                #fills
                _ => __fa::rest(__queue),
            }
        }
    };
    let sweep = quote! {
        #[inline(always)]
        fn __sweep(__taker: &mut impl __fa::Taker<#source>, __mode: __fa::Usize) {
            match __mode {
                #sweeps
                _ => __fa::used(__taker),
            }
        }
    };
    plan.has_blocks().then_some([fill, sweep])
}

fn classes(classes: &Classes) -> TokenStream {
    let Classes { word, digit, blank, blanks, opens, continues, lead, tail, quotes, stop, .. } =
        classes;
    let [word, digit, blank, opens, continues, lead, tail, stop] =
        [word, digit, blank, opens, continues, lead, tail, stop].map(|&set| class(set));
    let blanks = if *blanks == Blanks::Dropped { quote!(Dropped) } else { quote!(Pieces) };
    let quotes = [0, 1].map(|index| match quotes.get(index).copied().map(byte) {
        Some(quote) => quote!(__fa::CoreSome(#quote)),
        None => quote!(__fa::CoreNone),
    });
    quote! {
        __fa::Classes {
            word: #word,
            digit: #digit,
            blank: #blank,
            blanks: __fa::Blanks::#blanks,
            opens: #opens,
            continues: #continues,
            lead: #lead,
            tail: #tail,
            quotes: [#(#quotes),*],
            stop: #stop,
        }
    }
}

fn affixes(affixes: &Affixes) -> TokenStream {
    if *affixes == Affixes::default() {
        return quote!(__fa::Affixes::NONE);
    }
    let Affixes {
        joint,
        not_after_joint,
        suffix,
        mark,
        marked,
        not_after_mark,
        narrow_first,
        narrow,
    } = *affixes;
    let [joint, not_after_joint, suffix, mark, marked, not_after_mark, narrow_first, narrow] =
        [joint, not_after_joint, suffix, mark, marked, not_after_mark, narrow_first, narrow]
            .map(class);
    quote! {
        __fa::Affixes {
            joint: #joint,
            not_after_joint: #not_after_joint,
            suffix: #suffix,
            mark: #mark,
            marked: #marked,
            not_after_mark: #not_after_mark,
            narrow_first: #narrow_first,
            narrow: #narrow,
        }
    }
}

fn class(set: ByteSet) -> TokenStream {
    if set.is_empty() {
        return quote!(__fa::Class::EMPTY);
    }
    let (ascii, has_wide) = (set.ascii_words().map(hexadecimal), set.has_wide());
    quote!(__fa::Class::new([#(#ascii),*], #has_wide))
}

/// An expression for the runtime's `Names`.
fn names(
    scanner: &Scanner<'_>,
    blocks: &Blocks,
    index: usize,
    statics: &mut Statics,
) -> TokenStream {
    let NameTable { bytes, slots, multiplier, bits } =
        NameTable::new(blocks, &|action| scanner.codes.of(action));
    let table = statics.bytes(&format!("NAMES_{index}"), &bytes);
    let (slots, multiplier) = (number(slots), hexadecimal(multiplier));
    let bits = bits.map(|bits| number(bits as usize));
    quote!(__fa::Names::new(&#table, #slots, #multiplier, [#(#bits),*]))
}

/// The arguments of the runtime's `Names::new`.
pub(crate) struct NameTable {
    pub bytes: Vec<u8>,
    pub slots: usize,
    pub multiplier: u64,
    pub bits: [u32; 2],
}

impl NameTable {
    pub fn new(blocks: &Blocks, code: &dyn Fn(Action) -> usize) -> Self {
        let Slots { multiplier, bucket_bits, spread_bits, buckets, keys } =
            Slots::new(&blocks.by_key.iter().map(|entry| entry.0).collect::<Vec<_>>());
        // An empty slot is hard, so it does no harm if a piece has its key.
        let keyed: Vec<_> =
            keys.iter().map(|slot| slot.map_or((0, None), |at| blocks.by_key[at])).collect();
        let mut bytes: Vec<u8> = keyed.iter().flat_map(|entry| entry.0.to_le_bytes()).collect();
        let mut guards = Guards::default();
        for name in blocks.by_first.iter().chain(keyed.iter().map(|entry| &entry.1)) {
            let action = name.map_or(0, |name| code(name.action)) as u32;
            bytes.extend((action << 16 | u32::from(guards.add(name.as_ref()))).to_le_bytes());
        }
        bytes.extend((0..=u8::MAX).flat_map(|byte| guards.against(byte).to_le_bytes()));
        bytes
            .extend((0..=LONGEST_PIECE).flat_map(|length| blocks.keying.pad(length).to_le_bytes()));
        let width = if spread_bits == 0 { 1 } else { 2 };
        buckets.iter().for_each(|first| bytes.extend(&first.to_le_bytes()[..width]));
        // Room for a name in any slot that a byte can name spares the runtime a check.
        bytes.resize(bytes.len().max(8 * keyed.len() + 4 * 2 * 256 + 8), 0);
        Self { bytes, slots: keyed.len(), multiplier, bits: [bucket_bits, spread_bits] }
    }
}
