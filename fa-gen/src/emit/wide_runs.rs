//! The sets of bits by which a scan steps over a word beyond ASCII.

use super::Scanner;
use super::data::{Statics, number};
use crate::machines::{Interner, StateId, Symbol};
use crate::ordered::Map;
use crate::pattern::{Encoding, Word};
use crate::plan::{self, Accept, Action, Plan};
use proc_macro2::TokenStream;
use quote::quote;

/// The sets have a bit for each character below this, which is those of up to three bytes.
const CHARACTERS: u32 = 0x1_0000;
/// So many leaves of 64 bits have the characters of two bytes.
const SHORT_LEAVES: usize = 32;
/// As in the runtime.
const GOES_ON: u8 = 1;
const ENDS: u8 = 2;

/// `Machine::wide_run`, if any state has one.
///
/// Each set takes about 2 kB. So a state has a run only if it is the loop itself or one of the first two of a token.
pub(super) fn function(scanner: &Scanner<'_>, statics: &mut Statics) -> Option<TokenStream> {
    let Scanner { spec, plan, codes, layout } = scanner;
    let (dfa, starts) = (&plan.dfa, plan::all_starts(spec, &plan.dfa));
    let (wide, letters) =
        (dfa.alphabet.symbols_in(&spec.encoding.wide_units()), letter_counts(plan));
    let mut runs: Map<(StateId, Vec<Symbol>), Vec<StateId>> = Map::new();
    for state in dfa.states().filter(|_| spec.encoding == Encoding::Text) {
        let leading_to =
            |target| wide.iter().copied().filter(|&it| dfa.next(state, it) == target).collect();
        let is_early = |&start: &StateId| {
            start == state || start != StateId::DEAD && dfa.row(start).contains(&state)
        };
        if let Some(target) = word_loop(plan, state, &letters)
            && (target == state || starts.iter().any(is_early))
        {
            runs.or_default((target, leading_to(target))).push(state);
        }
    }
    let mut arms = TokenStream::new();
    for ((target, firsts), states) in runs.entries {
        let rest = set(plan, &|symbol| dfa.next(target, symbol) == target);
        let (Some(first), Some(rest)) = (set(plan, &|symbol| firsts.contains(&symbol)), rest)
        else {
            continue;
        };
        let [first, rest, bytes] =
            [first, rest, bytes(plan, target, &wide)].map(|it| statics.shared_bytes(&it));
        let action = match dfa.labels[target.index()] {
            Accept::Always(action) => codes.of(after_wide_text(plan, action)),
            _ => 0,
        };
        let (target, action) = (layout.name(target), number(action));
        let states = states.into_iter().map(|state| layout.name(state));
        arms.extend(quote! {
            #(#states)|* => __fa::CoreSome(const { &__fa::WideRun::new([&#first, &#rest], &#bytes, #target, #action) }),
        });
    }
    (!arms.is_empty()).then(|| {
        quote! {
            #[inline(always)]
            fn wide_run(__state: __fa::Usize) -> __fa::CoreOption<&'static __fa::WideRun> {
                match __state { #arms _ => __fa::CoreNone }
            }
        }
    })
}

/// Each symbol with letters beyond ASCII, and about how many it has.
fn letter_counts(Plan { dfa, .. }: &Plan) -> Vec<(Symbol, u32)> {
    let mut counts = Map::new();
    for (first, last, symbol) in dfa.alphabet.intervals() {
        let (first, last) = (first.max(0x80), last.min(CHARACTERS - 1));
        let mut ends = [first, first.midpoint(last), last].into_iter().filter_map(char::from_u32);
        if first <= last && ends.any(char::is_alphabetic) {
            *counts.or_default(symbol) += last + 1 - first;
        }
    }
    counts.entries
}

/// The state that most `letters` lead to from `state`, and round, unless a vector can step over those.
fn word_loop(plan: &Plan, state: StateId, letters: &[(Symbol, u32)]) -> Option<StateId> {
    let mut counts: Map<StateId, u32> = Map::new();
    for &(symbol, count) in letters {
        let target = plan.dfa.next(state, symbol);
        if target != StateId::DEAD && plan.dfa.next(target, symbol) == target {
            *counts.or_default(target) += count;
        }
    }
    let &(target, _) = counts.entries.iter().max_by_key(|entry| entry.1)?;
    plan.states[target.index()].run.as_ref().is_none_or(|run| !run.members[0x80]).then_some(target)
}

/// What each byte means to a run round `state`.
fn bytes(Plan { dfa, .. }: &Plan, state: StateId, wide: &[Symbol]) -> Vec<u8> {
    let is_sure = matches!(dfa.labels[state.index()], Accept::Always(_));
    let only_loops = wide.iter().all(|&it| [state, StateId::DEAD].contains(&dfa.next(state, it)));
    // The set has the last word on a character unless it is too long, or a twin.
    let is_decided =
        |lead| lead < 0xF0 && twins().all(|it| it.encode_utf8(&mut [0; 4]).as_bytes()[0] != lead);
    let meaning = |byte: u8| match dfa.next(state, dfa.alphabet.symbol(byte.into())) {
        _ if !byte.is_ascii() => ENDS * u8::from(is_sure && only_loops && is_decided(byte)),
        StateId::DEAD => ENDS * u8::from(is_sure),
        target => GOES_ON * u8::from(target == state),
    };
    (0..=u8::MAX).map(meaning).collect()
}

/// What `action` comes to for text with a character beyond ASCII that is no twin.
fn after_wide_text(plan: &Plan, action: Action) -> Action {
    match action {
        Action::Lookup(index) if plan.lookups[index].keywords().all(|it| it.text.is_ascii()) => {
            plan.host(action)
        }
        _ => action,
    }
}

/// The characters that may spell a keyword, and so are in no set.
fn twins() -> impl Iterator<Item = char> {
    (b'a'..=b'z').filter_map(Word::wide_twin)
}

/// The characters of the `wanted` symbols: the leaves for those of two bytes, the number of a
/// leaf for each 64 of any length, and then those leaves. `None` if the numbers do not fit a byte.
fn set(Plan { dfa, .. }: &Plan, wanted: &dyn Fn(Symbol) -> bool) -> Option<Vec<u8>> {
    let mut bits = vec![0_u64; CHARACTERS as usize / 64];
    for (first, last, _) in dfa.alphabet.intervals().filter(|range| wanted(range.2)) {
        let (first, last) = (first.max(0x80), last.min(CHARACTERS - 1));
        for leaf in (first / 64..=last / 64).filter(|_| first <= last) {
            let (low, high) = (first.max(64 * leaf) % 64, last.min(64 * leaf + 63) % 64);
            bits[leaf as usize] |= u64::MAX << low & u64::MAX >> (63 - high);
        }
    }
    twins().for_each(|twin| bits[twin as usize / 64] &= !(1 << (twin as u32 % 64)));
    let mut bytes: Vec<u8> =
        bits[..SHORT_LEAVES].iter().flat_map(|leaf| leaf.to_le_bytes()).collect();
    bits[..SHORT_LEAVES].fill(0);
    let mut leaves = Interner::default();
    for leaf in bits {
        bytes.push(leaves.intern(&[leaf as u32, (leaf >> 32) as u32]).try_into().ok()?);
    }
    bytes.extend(
        (0..leaves.len()).flat_map(|id| leaves.get(id)).flat_map(|half| half.to_le_bytes()),
    );
    Some(bytes)
}
