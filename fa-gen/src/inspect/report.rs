//! Sizes, and the fast paths that a plan has chosen.

use super::{ModeReport, Scanner};
use crate::machines::StateId;
use crate::pattern::{CharSet, Encoding, Side};
use crate::plan::{Accept, Keyword, MOST_PLANS, Run, ranges};
use crate::spec::{Backend, RuleId};
use crate::wording::printable;

/// How many loops of each kind are described. Each costs a search of the automaton.
const LOOPS_SHOWN: usize = 40;

/// What a user needs in order to see why a scanner is large or slow.
pub struct Report {
    /// How many rules it has, `skip` included.
    pub rules: usize,
    /// How each of its modes is scanned.
    pub modes: Vec<ModeReport>,
    /// Whether as many different modes have blocks as may.
    pub has_most_blocks: bool,
    /// The rules whose callbacks run, as messages name them.
    pub callbacks: Vec<String>,
    /// How many more have a callback that need not run.
    pub idioms: usize,
    /// The states of the NFA of all rules, unless that passes the limits.
    pub nfa_states: Option<usize>,
    /// The states of the DFA of all rules, unless that passes the limits.
    pub dfa_states: Option<usize>,
    /// The states of the minimal DFA, without the hashed keywords.
    pub minimal_states: usize,
    /// The classes of input that the minimal DFA tells apart.
    pub classes: usize,
    /// Which code is emitted.
    pub backend: Backend,
    /// For each token that is looked up after it matches: its name, and the keywords.
    pub keywords: Vec<(String, Vec<String>)>,
    /// How many keywords that no other rule matches are looked up before the automaton is walked.
    pub bare_keywords: usize,
    /// The states that loop on themselves and test many bytes at once.
    pub vector_runs: Loops,
    /// The states that loop on themselves a step at a time.
    pub scalar_runs: Loops,
    /// The states in which an attempt can loop after a match, and still fail.
    pub unbounded: Loops,
}

/// Some states on loops.
pub struct Loops {
    /// The first of them.
    pub shown: Vec<Loop>,
    /// How many more there are.
    pub omitted: usize,
}

/// A state on a loop.
pub struct Loop {
    /// Its number in the minimal graph.
    pub state: usize,
    /// A shortest text that leads to it, quoted.
    pub after: String,
    /// The nearest token that it leads to.
    pub token: String,
    /// The class on which it loops on itself, if it does. For a run, what the run steps over.
    pub class: Option<String>,
}

impl Scanner {
    /// Sizes at each stage, and the fast paths chosen.
    pub fn report(&self) -> Report {
        let (spec, plan) = (&self.spec, &self.plan);
        let keywords = plan.lookups.iter().map(|lookup| {
            let word = |keyword: Keyword<'_>| printable(&String::from_utf8_lossy(keyword.text));
            let mut words: Vec<String> = lookup.keywords().map(word).collect();
            words.sort();
            (self.action_name(lookup.host), words)
        });
        let run = |state: StateId| plan.states[state.index()].run.as_ref();
        let is_vector = |state| run(state).is_some_and(|run| run.vector.is_some());
        let run_class = |state| run(state).map(|run| self.run_members(run));
        let loop_class = |state| Some(self.self_loop(state)).filter(|set| !set.is_empty());
        let calls_back =
            |id: &RuleId| spec.rule(*id).callback.is_some() && spec.rule(*id).idiom.is_none();
        Report {
            rules: spec.rules.len(),
            modes: self.mode_reports(),
            has_most_blocks: plan.blocks.len() == MOST_PLANS,
            callbacks: spec.rule_ids().filter(calls_back).map(|id| spec.describe(id)).collect(),
            idioms: spec.rules.iter().filter(|rule| rule.idiom.is_some()).count(),
            nfa_states: self.thompson().map(|all| all.nfa.state_count()),
            dfa_states: self.all_rules().map(|combined| combined.table.len()),
            minimal_states: plan.dfa.len(),
            classes: plan.dfa.alphabet.len(),
            backend: plan.backend,
            keywords: keywords.collect(),
            bare_keywords: plan.bare_keywords.iter().map(|each| each.0.len()).sum(),
            vector_runs: self.loops(is_vector, run_class),
            scalar_runs: self
                .loops(|at| !is_vector(at) && plan.dfa.row(at).contains(&at), loop_class),
            unbounded: self.loops(|state| plan.states[state.index()].is_unbounded, loop_class),
        }
    }

    fn loops(
        &self,
        wanted: impl Fn(StateId) -> bool,
        class: impl Fn(StateId) -> Option<CharSet>,
    ) -> Loops {
        let dfa = &self.plan.dfa;
        let starts = &dfa.starts[..self.spec.modes().count() * Side::ALL.len()];
        let mut states: Vec<StateId> = dfa.explore(starts).into_iter().map(|step| step.0).collect();
        states.retain(|&state| wanted(state));
        let describe = |&state: &StateId| {
            let word = dfa.shortest_word(starts, |other| other == state).unwrap_or_default();
            let mut later =
                dfa.explore(&[state]).into_iter().map(|(at, _)| &dfa.labels[at.index()]);
            let action = later.find_map(|accept| match accept {
                Accept::Nothing => None,
                Accept::Always(action) => Some(*action),
                Accept::Choices(choices) => choices.first().map(|choice| choice.action),
            });
            Loop {
                state: state.index(),
                after: self.spec.encoding.quote(&word),
                token: action.map(|action| self.action_name(action)).unwrap_or_default(),
                class: class(state).map(|set| self.class(&set)),
            }
        };
        let shown: Vec<Loop> = states.iter().take(LOOPS_SHOWN).map(describe).collect();
        Loops { omitted: states.len() - shown.len(), shown }
    }

    fn self_loop(&self, state: StateId) -> CharSet {
        let dfa = &self.plan.dfa;
        let looping = dfa.alphabet.intervals().filter(|range| dfa.next(state, range.2) == state);
        CharSet::from_units(looping.map(|(first, last, _)| (first, last)).collect())
    }

    fn run_members(&self, run: &Run) -> CharSet {
        let is_text = self.spec.encoding == Encoding::Text;
        let bytes = ranges(&run.members[..if is_text { 0x80 } else { 0x100 }]);
        let mut units: Vec<_> =
            bytes.iter().map(|&(first, last)| (first.into(), last.into())).collect();
        // In text, a run takes every character beyond ASCII or none.
        units.extend((is_text && run.members[0x80]).then_some((0x80, CharSet::LAST_UNIT)));
        CharSet::from_units(units)
    }
}
