//! Which rules are scanned by blocks, and which are left to the automaton.

use super::Scanner;
use super::hardness::{Reason, always_hard, hardness};
use crate::machines::{StateId, Table};
use crate::pattern::Side;
use crate::plan::{self, Blocks, LONGEST_PIECE};
use crate::spec::{ModeId, RuleId};
use std::collections::{BTreeMap, BTreeSet, VecDeque};

/// How one mode is scanned.
pub struct ModeReport {
    /// Its name, if the scanner has modes.
    pub name: Option<String>,
    /// `None` if it is not scanned by blocks. Otherwise the rules that the automaton takes at times,
    /// by reason.
    pub hard_rules: Option<Vec<HardRule>>,
}

/// A rule that blocks do not always take. Only ASCII text is considered.
pub struct HardRule {
    /// The rule, as messages name it.
    pub rule: String,
    /// Why they do not.
    pub reason: Reason,
    /// If blocks take some of its tokens, a shortest one that they do not, quoted.
    pub example: Option<String>,
}

/// What has been seen of one rule's tokens.
#[derive(Default)]
struct Seen {
    has_easy: bool,
    first_hard: Option<(Reason, Vec<u8>)>,
}

impl Scanner {
    /// A report on each mode. No rule is listed if the DFA of all rules passes the limits.
    pub(super) fn mode_reports(&self) -> Vec<ModeReport> {
        let winners = self.all_rules().map(|combined| plan::winners(&self.spec, combined));
        let report = |mode: ModeId| ModeReport {
            name: self.spec.options.modes.get(mode.0).map(ToString::to_string),
            hard_rules: self.plan.blocks_in(mode).map(|blocks| {
                winners.as_ref().map_or_else(Vec::new, |table| self.hard_rules(table, mode, blocks))
            }),
        };
        self.spec.modes().map(report).collect()
    }

    fn hard_rules(
        &self,
        winners: &Table<Vec<RuleId>>,
        mode: ModeId,
        blocks: &Blocks,
    ) -> Vec<HardRule> {
        let starts = plan::starts(winners, mode);
        let states = winners.explore(starts).into_iter();
        let rules = states.flat_map(|(state, _)| &winners.labels[state.index()]);
        let mut seen: BTreeMap<RuleId, Seen> = rules.map(|&rule| (rule, Seen::default())).collect();
        for (state, text) in samples(winners, starts[Side::Other as usize], blocks) {
            for rule in &winners.labels[state.index()] {
                let seen = seen.entry(*rule).or_default();
                let always = always_hard(&self.spec, plan::Action::Rule(*rule));
                match always.or(hardness(blocks, &text, text.len())) {
                    None => seen.has_easy = true,
                    Some(reason) => {
                        _ = seen.first_hard.get_or_insert_with(|| (reason, text.clone()))
                    }
                }
            }
        }
        let quote = |text: Vec<u8>| {
            self.spec.encoding.quote(&Vec::from_iter(text.into_iter().map(u32::from)))
        };
        let hard = seen.into_iter().filter(|(_, seen)| !seen.has_easy || seen.first_hard.is_some());
        let describe = |(rule, Seen { has_easy, first_hard }): (RuleId, Seen)| {
            let (reason, text) = first_hard.unwrap_or((Reason::Unusual, Vec::new()));
            HardRule {
                rule: self.spec.describe(rule),
                reason,
                example: has_easy.then(|| quote(text)),
            }
        };
        let mut rules: Vec<_> = hard.map(describe).collect();
        rules.sort_by_key(|each| each.reason);
        rules
    }
}

/// A shortest text for each state, each first byte, and each way to be or not to be a piece.
fn samples<L>(table: &Table<L>, start: StateId, blocks: &Blocks) -> Vec<(StateId, Vec<u8>)> {
    let bytes = (b'0'..=b'~').chain(b' '..b'0').chain(0..b' ').chain([0x7F]);
    let (mut pending, mut known) = (VecDeque::from([(start, Vec::new())]), BTreeSet::new());
    let mut samples = Vec::new();
    while let Some((state, text)) = pending.pop_front().filter(|next| next.1.len() < LONGEST_PIECE)
    {
        for byte in bytes.clone() {
            let target = table.next(state, table.alphabet.symbol(byte.into()));
            if target == StateId::DEAD {
                continue;
            }
            let text = [&text[..], &[byte]].concat();
            let closed = [&text[..], &text[..1]].concat();
            let ways = [is_piece(blocks, &text), is_piece(blocks, &closed)];
            if known.insert((target, ways.contains(&true).then_some(text[0]), ways)) {
                pending.push_back((target, text.clone()));
                samples.push((target, text));
            }
        }
    }
    samples
}

/// Whether `text` is one piece, or else blanks that are dropped.
fn is_piece(Blocks { classes, .. }: &Blocks, text: &[u8]) -> bool {
    classes.piece_length(text) == Some(text.len())
        || text.iter().all(|&byte| classes.blank.contains(byte))
}
