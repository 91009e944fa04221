//! Which rule wins where several match the same text.

use super::combined::Matching;
use super::contexts::Contexts;
use super::{Choice, Combined};
use crate::machines::{Nfa, StateId, SubsetKey, Subsets, Tag};
use crate::ordered::{Map, Order, Set};
use crate::pattern::{Side, SideSet};
use crate::spec::{ModeId, Rule, RuleId, Spec, Ties};
use std::cmp::Reverse;

/// The priority of each rule, given or by default.
pub(crate) struct Priorities {
    pub values: Vec<usize>,
    ties: Ties,
}

impl Priorities {
    pub fn new(spec: &Spec) -> Self {
        let ties = spec.options.ties;
        let default = |rule: &Rule| match ties {
            Ties::First => 0,
            Ties::Narrower => {
                shortest_narrowed(spec, rule).unwrap_or(rule.shortest).saturating_mul(2)
            }
        };
        let values = spec.rules.iter().map(|rule| rule.priority.unwrap_or_else(|| default(rule)));
        Self { values: values.collect(), ties }
    }

    /// Whether `rule` beats `other` whatever their languages are.
    pub fn outranks(&self, rule: RuleId, other: RuleId) -> bool {
        let (own, others) = (self.values[rule.0], self.values[other.0]);
        own > others || own == others && self.ties == Ties::First && rule < other
    }
}

/// The fewest characters that a rule with `and` or `except` can match.
fn shortest_narrowed(spec: &Spec, rule: &Rule) -> Option<usize> {
    if !rule.is_narrowed() || rule.kind == crate::spec::RuleKind::Token {
        return None;
    }
    let (mut nfa, mut initial) = (Nfa::new(), Vec::new());
    for (tag, pattern) in (0..).zip([Some(&rule.pattern), rule.and.as_ref(), rule.except.as_ref()])
    {
        if let Some(pattern) = pattern {
            initial.push(nfa.add_pattern(pattern, Tag(tag), spec.options.limits).ok()?);
        }
    }
    let table =
        Subsets::build(&nfa, &[initial], &spec.sides, SubsetKey::Important, spec.options.limits)
            .ok()?
            .table;
    let word = table.shortest_word(&table.starts, |state| {
        let sides = |tag| {
            table.labels[state.index()]
                .iter()
                .find(|each| each.0 == Tag(tag))
                .map_or(0, |each| each.1.0)
        };
        sides(0) & if rule.and.is_some() { sides(1) } else { u8::MAX } & !sides(2) != 0
    })?;
    let bytes: Vec<u8> = word.iter().map(|&unit| unit as u8).collect();
    match std::str::from_utf8(&bytes) {
        Ok(text) if !spec.options.utf8 => Some(text.chars().count()),
        _ => Some(word.len()),
    }
}

/// Two rules that nothing decides between, and the first state in which both match.
pub(super) struct Tie {
    pub rules: [RuleId; 2],
    pub priority: usize,
    pub state: StateId,
}

pub(super) struct Ranking {
    /// For each state, the rules that can win there; the first whose conditions hold does.
    pub choices: Vec<Vec<Choice<RuleId>>>,
    /// Whether each state has a tie.
    pub is_tied: Vec<bool>,
    pub ties: Vec<Tie>,
}

/// How the languages of two rules lie, contexts included.
#[derive(Clone, Copy)]
struct Relation {
    /// For each side behind, what can lie ahead where the contexts of both are met.
    compatible: [SideSet; Side::ALL.len()],
    /// Whether each matches something that the other does not.
    exceeds: [bool; 2],
}

struct Ranker<'a> {
    spec: &'a Spec,
    priorities: &'a Priorities,
    contexts: &'a Contexts<'a>,
    /// For each rule and mode, the different sets of rules that match along with it.
    company: Map<(RuleId, ModeId), Vec<&'a Matching>>,
    relations: Map<([RuleId; 2], ModeId), Relation>,
    /// For each rule and side behind, what can lie ahead where its contexts are not met.
    failing: Map<(RuleId, Side), SideSet>,
    /// Each rule as a choice.
    conditions: Vec<Choice<RuleId>>,
}

impl Ranking {
    pub fn new(
        spec: &Spec,
        combined: &Combined,
        priorities: &Priorities,
        contexts: &Contexts<'_>,
    ) -> Self {
        let condition = |id| Choice {
            ahead: SideSet::default(),
            followed_by: contexts.entry(spec.rule(id).followed_by.as_ref()),
            not_followed_by: contexts.entry(spec.rule(id).not_followed_by.as_ref()),
            action: id,
        };
        let conditions = spec.rule_ids().map(condition).collect();
        let mut ranker = Ranker {
            spec,
            priorities,
            contexts,
            company: Map::new(),
            relations: Map::new(),
            failing: Map::new(),
            conditions,
        };
        let labels = &combined.table.labels;
        let mut distinct = Set::new();
        distinct.extend(labels.iter().filter(|each| each.mode.is_some()));
        for matching in distinct.iter().copied() {
            for (&(rule, _), mode) in
                matching.rules.iter().zip(std::iter::repeat(matching.mode).flatten())
            {
                ranker.company.or_default((rule, mode)).push(matching);
            }
        }

        let mut ranking = Self {
            choices: vec![Vec::new(); labels.len()],
            is_tied: vec![false; labels.len()],
            ties: Vec::new(),
        };
        let mut first_alike = Map::new();
        let mut reported = Set::new();
        for (state, matching) in labels.iter().enumerate() {
            let Some(mode) = matching.mode else { continue };
            let first = *first_alike.or_insert_with(matching, || state);
            if first != state {
                (ranking.choices[state], ranking.is_tied[state]) =
                    (ranking.choices[first].clone(), ranking.is_tied[first]);
                continue;
            }
            // Sides with the same order of rules share its choices.
            let mut orders: Map<Vec<RuleId>, SideSet> = Map::new();
            for side in spec.sides.possible().iter() {
                let (order, tie) = ranker.order(matching, mode, side);
                let sides = orders.or_default(order);
                *sides = sides.with(side);
                let Some(rules) = tie else { continue };
                ranking.is_tied[state] = true;
                if reported.insert(rules) {
                    ranking.ties.push(Tie {
                        rules,
                        priority: priorities.values[rules[0].0],
                        state: StateId::new(state),
                    });
                }
            }
            for (order, ahead) in orders.entries {
                ranking.choices[state]
                    .extend(order.iter().map(|rule| Choice { ahead, ..ranker.conditions[rule.0] }));
            }
        }
        ranking
    }
}

impl Ranker<'_> {
    /// The rules that can win when `side` lies ahead, best first, and any two of them that tie.
    fn order(
        &mut self,
        matching: &Matching,
        mode: ModeId,
        side: Side,
    ) -> (Vec<RuleId>, Option<[RuleId; 2]>) {
        let priority = |rule: &RuleId| self.priorities.values[rule.0];
        let mut rules: Vec<_> =
            matching.rules.iter().filter(|each| each.1.contains(side)).map(|each| each.0).collect();
        rules.order_by_key(|rule| Reverse(priority(rule)));
        let levels: Vec<Vec<_>> = rules
            .chunk_by(|left, right| priority(left) == priority(right))
            .map(Vec::from)
            .collect();

        let (mut order, mut tie) = (Vec::new(), None);
        for mut level in levels {
            let is_decided = level.len() == 1 || self.priorities.ties == Ties::First;
            if !is_decided {
                // A subset has every superset of its supersets, and so comes before them.
                let supersets = |&rule: &RuleId| {
                    (
                        level.iter().filter(|&&other| self.is_narrower(rule, other, mode)).count(),
                        rule,
                    )
                };
                let mut counted: Vec<_> = level.iter().map(supersets).collect();
                counted.order_by_key(|each| Reverse(each.0));
                level = counted.into_iter().map(|each| each.1).collect();
            }
            for index in 0..level.len() {
                if !is_decided {
                    // The first rule that no other is left undecided with goes next.
                    let mut rival = |at: usize| {
                        let mut others =
                            level[index..].iter().copied().filter(|&other| other != level[at]);
                        others
                            .find(|&other| !self.settles([level[at], other], matching, mode, side))
                    };
                    let first_rival = rival(index);
                    match (index..level.len()).find(|&at| rival(at).is_none()) {
                        Some(at) => level[index..=at].rotate_right(1),
                        None => {
                            let pair =
                                |other: RuleId| [level[index].min(other), level[index].max(other)];
                            tie = tie.or(first_rival.map(pair));
                        }
                    }
                }
                let rule = level[index];
                order.push(rule);
                if !self.conditions[rule.0].has_context() || self.cannot_fail(rule, matching, side)
                {
                    return (order, tie);
                }
            }
        }
        (order, tie)
    }

    /// Whether the first rule, of the same priority, beats the second or never meets it.
    fn settles(
        &mut self,
        rules: [RuleId; 2],
        matching: &Matching,
        mode: ModeId,
        ahead: Side,
    ) -> bool {
        let Relation { compatible, exceeds } = self.relation(rules, mode);
        let [own, others] = rules.map(|rule| &self.spec.rule(rule).modes);
        let has_fewer_modes = own.len() < others.len() && own.iter().all(|it| others.contains(it));
        exceeds == [false, true]
            || exceeds != [true, false] && has_fewer_modes
            || !matching.behind.iter().any(|behind| compatible[behind as usize].contains(ahead))
    }

    /// Whether the contexts of `rule` are met by all text that starts as `ahead`.
    fn cannot_fail(&mut self, rule: RuleId, matching: &Matching, ahead: Side) -> bool {
        matching.behind.iter().all(|behind| {
            let failing = self.failing.or_insert_with((rule, behind), || {
                let unmet = self
                    .contexts
                    .sequels([rule, rule], behind)
                    .into_iter()
                    .filter(|sequel| !sequel.1[0]);
                unmet.fold(SideSet::default(), |set, sequel| set.with(sequel.0))
            });
            !failing.contains(ahead)
        })
    }

    fn is_narrower(&mut self, rule: RuleId, other: RuleId, mode: ModeId) -> bool {
        rule != other && self.relation([rule, other], mode).exceeds == [false, true]
    }

    fn relation(&mut self, rules: [RuleId; 2], mode: ModeId) -> Relation {
        if rules[0] > rules[1] {
            let relation = self.relation([rules[1], rules[0]], mode);
            return Relation { exceeds: [relation.exceeds[1], relation.exceeds[0]], ..relation };
        }
        *self.relations.or_insert_with((rules, mode), || {
            let company = |rule| self.company.get(&(rule, mode)).map_or(&[][..], Vec::as_slice);
            let ends = SideSet(
                rules
                    .into_iter()
                    .flat_map(company)
                    .fold(0, |ends, matching| ends | matching.behind.0),
            );
            let sequels = Side::ALL.map(|behind| {
                if ends.contains(behind) {
                    self.contexts.sequels(rules, behind)
                } else {
                    Vec::new()
                }
            });
            let compatible = sequels.each_ref().map(|sequels| {
                let both = sequels.iter().filter(|sequel| sequel.1 == [true; 2]);
                both.fold(SideSet::default(), |set, sequel| set.with(sequel.0))
            });
            let exceeds = [0, 1].map(|own| {
                company(rules[own]).iter().any(|matching| {
                    let sides = |rule| {
                        matching
                            .rules
                            .binary_search_by_key(&rule, |each| each.0)
                            .map_or(SideSet(0), |at| matching.rules[at].1)
                    };
                    let sides = rules.map(sides);
                    let mut sequels =
                        matching.behind.iter().flat_map(|behind| &sequels[behind as usize]);
                    sequels.any(|&(side, meets)| {
                        let matches = |which: usize| meets[which] && sides[which].contains(side);
                        matches(own) && !matches(1 - own)
                    })
                })
            });
            Relation { compatible, exceeds }
        })
    }
}
