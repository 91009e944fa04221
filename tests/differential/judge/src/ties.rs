//! Which rule wins when several match the same text.

use crate::alphabet::{Alphabet, Neighbour};
use crate::language::{Language, Numbering};
use crate::product::Product;
use crate::{Refusal, Rule};
use std::collections::{BTreeMap, BTreeSet};

/// A rule's `followed_by` or `not_followed_by`.
pub(crate) struct Context {
    pub rule: usize,
    pub language: Language,
    pub wanted: bool,
}

/// For each set of rules that can match one text in one place, the rule that wins.
pub(crate) type Winners = BTreeMap<Vec<usize>, usize>;

/// The winners of one mode. `ranks` holds each rule's priority and what settles equal ones first.
pub(crate) fn settle(
    alphabet: &Alphabet,
    product: &Product,
    contexts: &[Context],
    ranks: &[(usize, usize)],
    written: &[Rule],
) -> Result<Winners, Refusal> {
    let mut futures = BTreeMap::new();
    for &behind in &alphabet.neighbours {
        futures.insert(behind, possible_futures(alphabet, contexts, behind)?);
    }
    let mut contests = BTreeSet::<Vec<usize>>::new();
    for state in product.states.iter().filter(|state| !state.matches.is_empty()) {
        for (ahead, barred) in &futures[&state.behind] {
            let stands = |&(rule, aheads): &(usize, u8)| {
                (aheads & ahead.bit() != 0 && !barred.contains(&rule)).then_some(rule)
            };
            contests.insert(state.matches.iter().filter_map(stands).collect());
        }
    }
    contests.remove(&Vec::new());

    let is_subset = |a, b| contests.iter().all(|rules| !rules.contains(a) || rules.contains(b));
    let beats = |a: &usize, b: &usize, subset: bool| {
        ranks[*a] > ranks[*b] || ranks[*a] == ranks[*b] && subset
    };
    let has_fewer_modes = |a: &usize, b: &usize| {
        let [own, others] = [a, b].map(|&rule| BTreeSet::from_iter(&written[rule].modes));
        own != others && own.is_subset(&others)
    };
    let mut winners = Winners::new();
    for rules in &contests {
        let beats_all = |a| {
            let is_narrower = |b| match (is_subset(a, b), is_subset(b, a)) {
                (true, false) => true,
                (false, true) => false,
                _ => has_fewer_modes(a, b),
            };
            let beaten = |b| a == b || beats(a, b, is_narrower(b));
            rules.iter().all(beaten)
        };
        let winner = rules.iter().find(|&rule| beats_all(rule));
        winners.insert(rules.clone(), *winner.ok_or_else(|| Refusal::Tie(rules.clone()))?);
    }
    Ok(winners)
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Progress {
    Running(usize),
    Matched,
    Failed,
}

/// Each way in which input can go on: its first neighbour, and the rules whose contexts it fails.
fn possible_futures(
    alphabet: &Alphabet,
    contexts: &[Context],
    behind: Neighbour,
) -> Result<BTreeSet<(Neighbour, Vec<usize>)>, Refusal> {
    let running = |state: Option<usize>| state.map_or(Progress::Failed, Progress::Running);
    let advance = |progress: &[Progress], symbol: Option<usize>| -> Vec<Progress> {
        let ahead = symbol.map_or(Neighbour::Edge, |symbol| alphabet.symbols[symbol].ahead);
        let one = |(&progress, Context { language, .. }): (&Progress, &Context)| match progress {
            Progress::Running(at) if language.accepts[at] & ahead.bit() != 0 => Progress::Matched,
            Progress::Running(at) => running(symbol.and_then(|symbol| language.next[at][symbol])),
            settled => settled,
        };
        progress.iter().zip(contexts).map(one).collect()
    };
    let mut nodes = Numbering::<(Option<Neighbour>, Vec<Progress>)>::new();
    let start = |context: &Context| running(context.language.starts[behind as usize]);
    nodes.number((None, contexts.iter().map(start).collect()));
    let (mut futures, mut done) = (BTreeSet::new(), 0);
    while let Some((first, progress)) = nodes.get(done)? {
        done += 1;
        let at_end = advance(&progress, None).into_iter().zip(contexts);
        let failed = at_end.filter(|(end, context)| (*end == Progress::Matched) != context.wanted);
        let barred = failed.map(|(_, context)| context.rule).collect();
        futures.insert((first.unwrap_or(Neighbour::Edge), barred));
        for (index, symbol) in alphabet.symbols.iter().enumerate() {
            nodes.number((first.or(Some(symbol.ahead)), advance(&progress, Some(index))));
        }
    }
    Ok(futures)
}
