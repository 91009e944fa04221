//! What each rule costs on some input.

use super::hardness::{Reason, always_hard, hardness};
use super::{Scanner, Walk};
use crate::emit::Image;
use crate::machines::Table;
use crate::pattern::{Encoding, Side};
use crate::plan::{self, Action};
use crate::spec::{ModeId, RuleId, RuleKind};
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Range;

/// A token that the automaton takes costs about as much more as this many callbacks, their own work
/// aside.
const HARD_WEIGHT: usize = 3;

/// How a scanner fares on one input.
#[derive(Default)]
pub struct Sample {
    /// How many tokens and errors the input has. Skipped text is not counted.
    pub tokens: usize,
    /// How many of them blocks name.
    pub by_blocks: usize,
    /// The dearest first.
    pub costs: Vec<Cost>,
}

/// The matches of one rule that cost more for one reason.
pub struct Cost {
    /// The rule, as messages name it.
    pub rule: String,
    /// Why they cost more.
    pub reason: Reason,
    /// How many there are.
    pub count: usize,
    /// Where the first is.
    pub example: Range<usize>,
}

/// A walk that shows each match to `watch`: its mode, its action's number and its span.
struct Watched<'a, W> {
    walk: W,
    watch: &'a mut dyn FnMut(ModeId, usize, Range<usize>),
}

impl<W: Walk> Walk for Watched<'_, W> {
    fn origin(&self) -> usize {
        self.walk.origin()
    }

    fn scan(&mut self, start: usize, mode: usize) -> (usize, usize) {
        let (code, end) = self.walk.scan(start, mode);
        (self.watch)(ModeId(mode), code, start..end);
        (code, end)
    }

    fn scan_inside(&mut self, nesting: usize, start: usize) -> (usize, usize) {
        self.walk.scan_inside(nesting, start)
    }

    fn registers(&self, finder: usize, token: Range<usize>) -> Vec<Option<usize>> {
        self.walk.registers(finder, token)
    }
}

impl Scanner {
    /// The costs of the tokens that [`tokens`](Self::tokens) finds in `input`, which `walk` scans.
    pub fn sample(
        &self,
        image: &Image,
        walk: impl Walk,
        depth_limit: usize,
        input: &[u8],
    ) -> Sample {
        let spec = &self.spec;
        let winners = self.all_rules().map(|combined| plan::winners(spec, combined));
        let (mut sample, mut costs) = (Sample::default(), BTreeMap::new());
        let watch = &mut |mode, code, span: Range<usize>| {
            let Some(action) = image.action(code) else { return };
            let is_kept = !action.skips(spec);
            let always = always_hard(spec, action);
            let hard = always.or_else(|| match self.plan.blocks_in(mode) {
                None => is_kept.then_some(Reason::NoBlocks),
                Some(blocks) => hardness(blocks, &input[span.start..], span.len()),
            });
            let is_error = matches!(action, Action::Fail(_));
            let hard = hard.map(|reason| if is_error { Reason::Error } else { reason });
            let is_token =
                is_kept && !matches!(action, Action::Rule(id) if spec.rule(id).variant.is_none());
            sample.tokens += usize::from(is_token);
            sample.by_blocks += usize::from(is_token && hard.is_none());
            let callback = match action {
                Action::Rule(id) if is_kept && spec.rule(id).calls_back() => {
                    Some(match spec.rule(id).kind {
                        RuleKind::Token => Reason::CallbackOnFixedText,
                        RuleKind::Regex => Reason::Callback,
                    })
                }
                _ => None,
            };
            for reason in hard.into_iter().chain(callback) {
                let rule = match action {
                    Action::Rule(id) | Action::Constant(id) => Some(id),
                    Action::Fail(_) => None,
                    _ => {
                        winners.as_ref().and_then(|it| self.winner(it, mode, &input[span.clone()]))
                    }
                };
                let action = Some(action).filter(|_| !is_error);
                costs.entry((rule, action, reason)).or_insert((0, span.clone())).0 += 1;
            }
        };
        self.tokens(image, Watched { walk, watch }, depth_limit).for_each(drop);

        for ((rule, action, reason), (count, example)) in costs {
            let rule = match (rule, action) {
                (Some(rule), _) => spec.describe(rule),
                (None, Some(action)) => format!("`{}`", self.action_name(action)),
                (None, None) => "an error".to_owned(),
            };
            sample.costs.push(Cost { rule, reason, count, example });
        }
        let weight = |cost: &Cost| if cost.reason.is_callback() { 1 } else { HARD_WEIGHT };
        sample.costs.sort_by_key(|cost| Reverse(cost.count * weight(cost)));
        sample
    }

    /// The rule that matches all of `text`, if that can be told without its surroundings.
    fn winner(&self, winners: &Table<Vec<RuleId>>, mode: ModeId, text: &[u8]) -> Option<RuleId> {
        let start = plan::starts(winners, mode)[Side::Other as usize];
        let step = |state, unit: u32| winners.next(state, winners.alphabet.symbol(unit));
        let state = match self.spec.encoding {
            Encoding::Text => {
                std::str::from_utf8(text).ok()?.chars().map(u32::from).fold(start, step)
            }
            _ => text.iter().copied().map(u32::from).fold(start, step),
        };
        match winners.labels.get(state.index())?[..] {
            [only] => Some(only),
            _ => None,
        }
    }
}
