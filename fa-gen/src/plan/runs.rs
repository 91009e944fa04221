//! Finds the bytes on which each state loops, and the cheapest vector test for them.

use super::{Accept, StatePlan};
use crate::machines::{StateId, Symbol, Table};
use crate::pattern::Encoding;
use crate::spec::Spec;

/// Past this many instructions for a vector, a table look-up for each byte is as quick.
const COST_LIMIT: usize = 24;
/// The first bytes of `ſ` and of the Kelvin sign.
const TWIN_LEADS: [usize; 2] = [0xC5, 0xE2];

/// Picks some of the bytes of a vector.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum ByteTest {
    Is(u8),
    Within(u8, u8),
    /// Within the range once bit 5 is set, which takes in both cases of letters.
    FoldedWithin(u8, u8),
}

/// How to step over the bytes on which a state loops.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Run {
    /// Whether each byte is one of them.
    pub members: Vec<bool>,
    /// `None` if no vector test pays.
    pub vector: Option<VectorRun>,
    /// Whether `vector` takes only the letters among them, and leaves the others to single steps.
    pub is_partial: bool,
    /// If given, a byte that would end the run does so only before one that these tests pick.
    pub closers: Option<Vec<ByteTest>>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct VectorRun {
    pub tests: Vec<ByteTest>,
    /// Whether the tests pick the bytes that end the run, and not those that go on with it.
    pub picks_stops: bool,
}

pub(super) fn find(encoding: Encoding, dfa: &Table<Accept>, states: &mut [StatePlan]) {
    let narrow: Vec<_> =
        (0..encoding.narrow_units()).map(|byte| dfa.alphabet.symbol(byte)).collect();
    let wide = dfa.alphabet.symbols_in(&encoding.wide_units());
    for (id, state) in dfa.states().zip(states) {
        let row = dfa.row(id);
        if !row.contains(&id) {
            continue;
        }
        let mut members: Vec<bool> =
            narrow.iter().map(|symbol| row[symbol.index()] == id).collect();
        // A loop on everything beyond ASCII needs no decoding.
        let takes_wide = !state.meets_twin && wide.iter().all(|symbol| row[symbol.index()] == id);
        members.resize(256, takes_wide);
        if state.meets_twin {
            TWIN_LEADS.iter().for_each(|&lead| members[lead] = false);
        }
        // A test must tell some byte from the others. In text this one never occurs.
        if !members.contains(&false) {
            members[0xFF] = false;
        }
        let vector = vector_run(&members);
        if members.contains(&true) {
            let can_pair = vector.as_ref().is_some_and(|vector| vector.picks_stops)
                && encoding != Encoding::MarkedBytes;
            let closers = can_pair.then(|| closers(dfa, id, &members, &narrow, &wide)).flatten();
            let letters =
                both_cases(&members).filter(|(first, last)| vector.is_none() && last - first >= 25);
            let partial = letters.map(|(first, last)| VectorRun {
                tests: vec![ByteTest::FoldedWithin(first, last)],
                picks_stops: false,
            });
            let (is_partial, vector) = (partial.is_some(), vector.or(partial));
            state.run = Some(Run { members, vector, is_partial, closers });
        }
    }
}

/// The tests for the bytes that can really end a run, as `/` does after `*` in a comment.
///
/// That takes a state whose other bytes all lead to one twin, which differs from it only on those.
fn closers(
    dfa: &Table<Accept>,
    state: StateId,
    members: &[bool],
    narrow: &[Symbol],
    wide: &[Symbol],
) -> Option<Vec<ByteTest>> {
    let row = dfa.row(state);
    let stops = (0..256).filter(|&byte| !members[byte]);
    let mut targets = stops.map(|byte| narrow.get(byte).map(|symbol| row[symbol.index()]));
    let twin = targets.next()?.filter(|&first| {
        first != StateId::DEAD && first != state && targets.all(|other| other == Some(first))
    })?;
    let differs = |symbol: &Symbol| dfa.next(twin, *symbol) != row[symbol.index()];
    let mut closers: Vec<bool> = narrow.iter().map(differs).collect();
    closers.resize(256, false);
    let is_alike = [state, twin].iter().all(|each| dfa.labels[each.index()] == Accept::Nothing)
        && !wide.iter().any(differs)
        && (0..256).all(|byte| members[byte] || !closers[byte]);
    Some(cover(&closers, None)).filter(|tests| {
        is_alike && matches!(tests[..], [ByteTest::Is(_)] | [ByteTest::Is(_), ByteTest::Is(_)])
    })
}

/// The bytes that can be dropped before a token, in every mode and whatever lies behind.
pub(super) fn blanks(spec: &Spec, dfa: &Table<Accept>, states: &[StatePlan]) -> Option<Run> {
    let members = droppable(spec, dfa, states, &super::all_starts(spec, dfa));
    members.contains(&true).then(|| Run {
        vector: vector_run(&members),
        members,
        is_partial: false,
        closers: None,
    })
}

/// Whether each byte can be dropped by itself before a token, from any of `starts`.
///
/// Such a byte leads to a state that drops its text, and that goes on only as a new token would, to
/// more text that is dropped.
pub(super) fn droppable(
    spec: &Spec,
    dfa: &Table<Accept>,
    states: &[StatePlan],
    starts: &[StateId],
) -> Vec<bool> {
    let skips = |state: StateId| {
        matches!(dfa.labels.get(state.index()), Some(Accept::Always(action)) if action.skips(spec))
            && !states[state.index()].meets_twin
    };
    let makes_no_token =
        |state: StateId| skips(state) || dfa.labels[state.index()] == Accept::Nothing;
    let is_blank = |state: StateId| {
        let goes_on_alike = |symbol| {
            let target = dfa.next(state, symbol);
            target == StateId::DEAD || starts.iter().all(|&start| dfa.next(start, symbol) == target)
        };
        skips(state)
            && dfa.alphabet.symbols().all(goes_on_alike)
            && dfa.explore(&[state]).into_iter().all(|(later, _)| makes_no_token(later))
    };
    let symbols: Vec<bool> = dfa
        .alphabet
        .symbols()
        .map(|symbol| starts.iter().all(|&start| is_blank(dfa.next(start, symbol))))
        .collect();
    (0..256).map(|byte| byte < 0x80 && symbols[dfa.alphabet.symbol(byte).index()]).collect()
}

pub(super) fn vector_run(members: &[bool]) -> Option<VectorRun> {
    let stops: Vec<bool> = members.iter().map(|member| !member).collect();
    let cost = |run: &VectorRun| -> usize {
        let each = run.tests.iter().map(|test| match test {
            ByteTest::Is(_) => 2,
            ByteTest::Within(..) => 3,
            ByteTest::FoldedWithin(..) => 4,
        });
        each.sum::<usize>() + usize::from(!run.picks_stops)
    };
    let mut options = Vec::new();
    for (picked, picks_stops) in [(members, false), (&stops[..], true)] {
        for folded in [None, both_cases(picked)] {
            options.push(VectorRun { tests: cover(picked, folded), picks_stops });
        }
    }
    options
        .into_iter()
        .min_by_key(cost)
        .filter(|run| members.contains(&true) && cost(run) <= COST_LIMIT)
}

/// The longest range of small letters that is in `set` with its capitals.
fn both_cases(set: &[bool]) -> Option<(u8, u8)> {
    let paired: Vec<bool> =
        (0..0x80).map(|byte| byte >= 0x60 && set[byte] && set[byte - 0x20]).collect();
    ranges(&paired).into_iter().max_by_key(|(first, last)| last - first)
}

/// Tests that pick just `set`, starting with `folded` if that is given.
pub(super) fn cover(set: &[bool], folded: Option<(u8, u8)>) -> Vec<ByteTest> {
    let is_covered =
        |byte: u8| folded.is_some_and(|(first, last)| (first..=last).contains(&(byte | 0x20)));
    let mut tests: Vec<_> =
        folded.iter().map(|&(first, last)| ByteTest::FoldedWithin(first, last)).collect();
    for (first, last) in ranges(set) {
        let mut left = (first..=last).filter(|&byte| !is_covered(byte));
        match (left.next(), left.next_back()) {
            (Some(only), None) => tests.push(ByteTest::Is(only)),
            (Some(first), Some(last)) => tests.push(ByteTest::Within(first, last)),
            (None, _) => {}
        }
    }
    tests
}

/// The first and last byte of each stretch of `set`.
pub(crate) fn ranges(set: &[bool]) -> Vec<(u8, u8)> {
    let mut ranges: Vec<(u8, u8)> = Vec::new();
    for byte in (0..=u8::MAX).take(set.len()).filter(|&byte| set[usize::from(byte)]) {
        match ranges.last_mut() {
            Some(range) if range.1 + 1 == byte => range.1 = byte,
            _ => ranges.push((byte, byte)),
        }
    }
    ranges
}
