//! Takes keywords out of the automaton.
//!
//! A word can go if another rule of its mode (the host) matches it too, and loses to it. The
//! longest match is then the same without it, and the host's text is looked up afterwards.

use super::ranking::{Priorities, Ranking};
use super::{Accept, Action, Combined, KeyLayout, KeywordTable, StatePlan, starts};
use crate::machines::{StateId, Table};
use crate::ordered::{Map, Order, Set};
use crate::pattern::{Encoding, Folding, Word};
use crate::spec::{ModeId, RuleId, Spec};

/// The runtime stores the length of a [`FoldedKeyword`] in a byte.
const LONGEST_FOLDED: usize = 255;

/// The keywords of one host.
#[derive(PartialEq)]
pub(crate) struct Lookup {
    /// What text that is no keyword gives.
    pub host: Action,
    /// One for the exact keywords and one for the case-blind, if there are any.
    pub tables: Vec<KeywordTable<Action>>,
}

/// One word of a [`Lookup`].
#[derive(Clone, Copy)]
pub(crate) struct Keyword<'a> {
    /// In lower case, if case is ignored.
    pub text: &'a [u8],
    pub ignore_case: bool,
    pub action: Action,
}

impl Lookup {
    pub fn keywords(&self) -> impl Iterator<Item = Keyword<'_>> {
        self.tables.iter().flat_map(|table| {
            let short = table.slots.iter().flatten().map(|slot| (&slot.word, slot.value));
            let long = table.long.iter().map(|(word, action)| (word, *action));
            let ignore_case = table.ignore_case;
            short.chain(long).map(move |(text, action)| Keyword { text, ignore_case, action })
        })
    }
}

/// A keyword that can be spelt with `ſ` or the Kelvin sign, which no hash table finds.
pub(crate) struct FoldedKeyword {
    pub mode: ModeId,
    pub lower_case: Vec<u8>,
    pub action: Action,
}

/// The rules that are out of the automaton, with each word and its host.
pub(super) struct Keywords {
    rules: Map<(RuleId, ModeId), Vec<(Word, RuleId)>>,
}

impl Keywords {
    /// Every rule that is a list of words, in the modes that have a possible host.
    pub fn candidates(spec: &Spec) -> Self {
        let mut has_host = vec![false; spec.modes().count()];
        for rule in spec.rules.iter().filter(|rule| rule.pattern.is_unbounded()) {
            rule.modes.iter().for_each(|mode| has_host[mode.0] = true);
        }
        let mut rules = Map::new();
        for id in spec.rule_ids() {
            let rule = spec.rule(id);
            if rule.has_context() || rule.is_narrowed() {
                continue;
            }
            let Some(words) = Word::list(&rule.pattern, spec.encoding) else { continue };
            for &mode in rule.modes.iter().filter(|mode| has_host[mode.0]) {
                rules.or_insert_with((id, mode), || {
                    words.iter().map(|word| (word.clone(), id)).collect()
                });
            }
        }
        Self { rules }
    }

    pub fn holds(&self, rule: RuleId, mode: ModeId) -> bool {
        self.rules.get(&(rule, mode)).is_some()
    }

    /// Each rule that it holds, in each mode.
    pub fn rules(&self) -> Set<(RuleId, ModeId)> {
        self.rules.entries.iter().map(|entry| entry.0).collect::<Vec<_>>().into()
    }

    /// Keeps the rules whose words all have a host in `others`. Returns whether any were put back.
    pub fn keep_covered(
        &mut self,
        spec: &Spec,
        others: &Combined,
        ranking: &Ranking,
        priorities: &Priorities,
    ) -> bool {
        let count = self.rules.entries.len();
        self.drop_overlapping();
        let can_host: Vec<bool> =
            spec.rules.iter().map(|rule| rule.pattern.is_unbounded()).collect();
        self.rules.entries.retain_mut(|&mut ((rule, mode), ref mut words)| {
            words.iter_mut().all(|(word, host)| {
                let Some((plain, twinned)) =
                    spell(&others.table, spec.encoding, mode, word, &mut |_| {})
                else {
                    return false;
                };
                let is_beaten = |state: &StateId| {
                    *state == StateId::DEAD
                        || !ranking.is_tied[state.index()]
                            && ranking.choices[state.index()]
                                .iter()
                                .all(|choice| priorities.outranks(rule, choice.action))
                };
                let winner = |state: &StateId| match ranking.choices.get(state.index())?[..] {
                    [only] if only.always_holds(spec.sides.possible()) => Some(only.action),
                    _ => None,
                };
                let Some(first) = winner(&plain[0]).filter(|first| can_host[first.0]) else {
                    return false;
                };
                *host = first;
                plain.iter().all(|state| winner(state) == Some(first))
                    && plain.iter().chain(&twinned).all(is_beaten)
            })
        });
        self.rules.entries.len() < count
    }

    /// Puts back rules that may share a spelling, for the automaton to decide between.
    fn drop_overlapping(&mut self) {
        let mut alike: Map<_, Vec<(&Word, RuleId)>> = Map::new();
        for &((rule, mode), ref words) in &self.rules.entries {
            for (word, _) in words {
                alike.or_default((mode, word.plainest())).push((word, rule));
            }
        }
        let mut overlapping = Vec::new();
        for ((mode, _), mut group) in alike.entries.into_iter().filter(|(_, group)| group.len() > 1)
        {
            group.order();
            let folds = group.iter().any(|(word, _)| word.folds());
            if folds || group.windows(2).any(|pair| pair[0].0 == pair[1].0) {
                overlapping.extend(group.iter().map(|&(_, rule)| (rule, mode)));
            }
        }
        for key in overlapping {
            self.rules.remove(&key);
        }
    }

    /// The lookups, and the action that each host has in place of its own.
    pub fn lookups(&self, actions: &[Action]) -> (Vec<Lookup>, Map<(RuleId, ModeId), Action>) {
        let mut by_host: Map<(RuleId, ModeId), [Vec<_>; 2]> = Map::new();
        for &((rule, mode), ref words) in &self.rules.entries {
            for (word, host) in words {
                let lists = by_host.or_default((*host, mode));
                lists[usize::from(word.folds())].push((word.bytes.clone(), actions[rule.0]));
            }
        }
        let (mut lookups, mut hosts) = (Vec::new(), Map::new());
        for ((host, mode), lists) in by_host.entries {
            let filled =
                lists.into_iter().zip([false, true]).filter(|(words, _)| !words.is_empty());
            let tables = filled.map(|(words, ignore_case)| {
                KeywordTable::new(words, ignore_case, KeyLayout::Padded)
            });
            let lookup = Lookup { host: actions[host.0], tables: tables.collect() };
            let index = lookups.iter().position(|known| *known == lookup).unwrap_or(lookups.len());
            if index == lookups.len() {
                lookups.push(lookup);
            }
            hosts.or_insert_with((host, mode), || Action::Lookup(index));
        }
        (lookups, hosts)
    }

    /// The keywords with wide spellings. Marks the states in which such a spelling can turn up.
    pub fn folded(
        &self,
        actions: &[Action],
        dfa: &Table<Accept>,
        states: &mut [StatePlan],
    ) -> Vec<FoldedKeyword> {
        let mut folded = Vec::new();
        for &((rule, mode), ref words) in &self.rules.entries {
            for (word, _) in words.iter().filter(|(word, _)| word.folding == Folding::Unicode) {
                // Only the ASCII spellings matter here, and those are the same in any encoding.
                spell(dfa, Encoding::Text, mode, word, &mut |state| {
                    states[state.index()].meets_twin = true
                });
                folded.push(FoldedKeyword {
                    mode,
                    lower_case: word.bytes.clone(),
                    action: actions[rule.0],
                });
            }
        }
        folded
    }
}

/// The states that the spellings of `word` lead to: those that a hash table finds, and those with
/// a wide twin of a letter. `before_twin` gets each live state from which the first twin can come.
fn spell<L>(
    table: &Table<L>,
    encoding: Encoding,
    mode: ModeId,
    word: &Word,
    before_twin: &mut dyn FnMut(StateId),
) -> Option<(Vec<StateId>, Vec<StateId>)> {
    let must_be_ascii = encoding == Encoding::MarkedBytes || word.folding == Folding::Unicode;
    if must_be_ascii && !word.bytes.is_ascii()
        || word.folding == Folding::Unicode && word.bytes.len() > LONGEST_FOLDED
    {
        return None;
    }
    let units = |bytes: &[u8]| -> Vec<u32> {
        match std::str::from_utf8(bytes) {
            Ok(text) if encoding == Encoding::Text => text.chars().map(u32::from).collect(),
            _ => bytes.iter().map(|&byte| byte.into()).collect(),
        }
    };
    let step = |from: &[StateId], units: &[u32], into: &mut Vec<StateId>| {
        for &state in from {
            let to = units
                .iter()
                .fold(state, |state, &unit| table.next(state, table.alphabet.symbol(unit)));
            if !into.contains(&to) {
                into.push(to);
            }
        }
    };
    let (mut plain, mut twinned) = (Vec::new(), Vec::new());
    step(starts(table, mode), &[], &mut plain);
    for unit in units(&word.bytes) {
        let letter =
            u8::try_from(unit).ok().filter(|byte| byte.is_ascii_lowercase() && word.folds());
        let (mut next_plain, mut next_twinned) = (Vec::new(), Vec::new());
        for unit in [Some(unit), letter.map(|_| unit - 0x20)].into_iter().flatten() {
            step(&plain, &[unit], &mut next_plain);
            step(&twinned, &[unit], &mut next_twinned);
        }
        if let Some(twin) =
            letter.and_then(Word::wide_twin).filter(|_| word.folding == Folding::Unicode)
        {
            let twin = units(twin.encode_utf8(&mut [0; 4]).as_bytes());
            step(&plain, &twin, &mut next_twinned);
            step(&twinned, &twin, &mut next_twinned);
            plain
                .iter()
                .filter(|&&state| state != StateId::DEAD)
                .for_each(|&state| before_twin(state));
        }
        (plain, twinned) = (next_plain, next_twinned);
    }
    Some((plain, twinned))
}
