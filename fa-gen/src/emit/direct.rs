//! The `match` back end: each state is code, and each transition a jump.

use super::data::{Statics, byte, number};
use super::flow::{Flow, Node};
use super::{Scanner, keywords, runs, structure};
use crate::machines::{StateId, Symbol};
use crate::ordered::{Map, Order};
use crate::plan::{self, Accept, Action, ranges};
use crate::spec::ModeId;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// The nodes that are not states: the start of a token, and then each keyword lookup.
const BEGIN: Node = 0;
const FIRST_LOOKUP: Node = 1;

/// From this many targets on, bytes are listed one by one, which compiles to a jump table.
const JUMP_TABLE_TARGETS: usize = 5;
/// An arm with more bytes than this is written as ranges, however many those are.
const MOST_LISTED: usize = 100;
/// Outside a jump table, bytes in several ranges are listed only up to this many.
const FEW_LISTED: usize = 12;
/// An arm with more ranges than this asks a table of bytes.
const MOST_RANGES: usize = 2;
/// From this many tokens that end with the next byte on, a table tells them apart.
const TABLED_TOKENS: usize = 3;
/// The most bytes compared at once.
const LONGEST_CHAIN: usize = 1024;

/// Code that scans the token which has been begun.
pub(super) fn scan_body(scanner: &Scanner<'_>, statics: &mut Statics) -> TokenStream {
    let (plan, encoding) = (scanner.plan, scanner.spec.encoding);
    let mut incoming = vec![0; plan.dfa.len()];
    for target in plan.dfa.states().flat_map(|state| plan.dfa.successors(state)) {
        incoming[target.index()] += 1;
    }
    let mut narrow = vec![Vec::new(); plan.dfa.alphabet.len()];
    for unit in 0..encoding.narrow_units() {
        narrow[plan.dfa.alphabet.symbol(unit).index()].push(unit as u8);
    }
    let wide = plan.dfa.alphabet.symbols_in(&encoding.wide_units());
    let first_state = FIRST_LOOKUP + plan.lookups.len();
    let errs_often = plan.errs_often(scanner.spec);
    let mut graph = Graph { scanner, statics, narrow, wide, incoming, first_state, errs_often };

    let mut nodes = vec![graph.begin()];
    nodes.extend((0..plan.lookups.len()).map(|index| found(keywords::look_up(scanner, index))));
    // Only the states that are jumped to are written.
    nodes.resize(first_state + 2 * plan.dfa.len(), careful());
    let (mut pending, mut written) = (vec![BEGIN], vec![false; nodes.len()]);
    while let Some(node) = pending.pop() {
        if let Some(offset) = node.checked_sub(first_state) {
            let state = StateId::new(offset / 2);
            nodes[node] = if node == graph.head(state) {
                graph.state(state)
            } else {
                graph.chain(state).unwrap_or_else(|| graph.branch(state))
            };
        }
        nodes[node].each_goto(&mut |target, _| {
            if !std::mem::replace(&mut written[target], true) {
                pending.push(target);
            }
        });
    }
    structure::structure(nodes)
}

struct Graph<'a> {
    scanner: &'a Scanner<'a>,
    statics: &'a mut Statics,
    /// The bytes that are each symbol by themselves.
    narrow: Vec<Vec<u8>>,
    /// The symbols that hold anything else.
    wide: Vec<Symbol>,
    /// How many states lead to each state. With none, it is reached only at the start of a token.
    incoming: Vec<usize>,
    first_state: Node,
    errs_often: bool,
}

impl Graph<'_> {
    fn begin(&self) -> Flow {
        let Scanner { spec, plan, .. } = self.scanner;
        let modes: Vec<_> = spec.modes().map(|mode| plan::starts(&plan.dfa, mode)).collect();
        let in_mode = |mode: usize| {
            let starts = plan::starts(&plan.dfa, ModeId(mode));
            select(quote!(__at.behind()), starts, |side| self.enter(None, starts[side]))
        };
        select(quote!(__at.mode()), &modes, in_mode)
    }

    /// A state is two nodes: its head, with its run, and after that its branch on the next byte.
    fn head(&self, state: StateId) -> Node {
        self.first_state + 2 * state.index()
    }

    /// Goes to `state`, from another or from the start of a token.
    fn enter(&self, from: Option<StateId>, state: StateId) -> Flow {
        let is_unbounded = |state: StateId| self.scanner.plan.states[state.index()].is_unbounded;
        match self.scanner.plan.final_action(state) {
            Some(action) => self.finish(action),
            None if state == StateId::DEAD => roll_back(),
            // Once past every failed attempt a scan stays so, and the loop itself need not ask.
            None if is_unbounded(state) && !from.is_some_and(is_unbounded) => {
                Flow::Goto(self.head(state)).unless(quote!(__at.is_retracing()), careful())
            }
            None => Flow::Goto(self.head(state)),
        }
    }

    fn finish(&self, action: Action) -> Flow {
        match action {
            Action::Lookup(index) => Flow::Goto(FIRST_LOOKUP + index),
            _ => found(self.scanner.codes.tokens(action)),
        }
    }

    /// What `state` does when it can go no further.
    fn stop(&self, state: StateId) -> Flow {
        let plan = self.scanner.plan;
        let is_unmatched =
            || !plan.states[state.index()].follows_match && !plan.dfa.starts.contains(&state);
        let choices = match &plan.dfa.labels[state.index()] {
            // A rollback is laid out as unlikely, which suits all but a highlighter.
            Accept::Nothing if self.errs_often && is_unmatched() => {
                return found(quote!(__fa::UNFINISHED));
            }
            Accept::Nothing => return roll_back(),
            Accept::Always(action) => return self.finish(*action),
            Accept::Choices(choices) => choices,
        };
        let mut actions: Vec<_> = choices.iter().map(|choice| choice.action).collect();
        actions.order();
        actions.dedup();
        let mut arms: Vec<_> = actions
            .iter()
            .map(|&action| (self.scanner.codes.tokens(action), self.finish(action)))
            .collect();
        arms.extend([(quote!(__fa::REJECT), roll_back()), (quote!(_), careful())]);
        let name = self.scanner.layout.name(state);
        Flow::Match(quote!(__at.choose(#name)), arms)
    }

    /// Saves the match in `state`, if going on to `target` could fail.
    fn save(&self, state: StateId, target: StateId) -> TokenStream {
        let plan = self.scanner.plan;
        let action = match &plan.dfa.labels[state.index()] {
            _ if plan.states[target.index()].is_sure => return TokenStream::new(),
            Accept::Nothing => return TokenStream::new(),
            Accept::Always(action) => self.scanner.codes.tokens(*action),
            // Conditions are tested only where the scan stops, or else by the slow path.
            Accept::Choices(_) => quote!(__fa::CAREFUL),
        };
        quote!(__at.save(#action);)
    }

    fn state(&mut self, state: StateId) -> Flow {
        let plan = self.scanner.plan;
        let facts = &plan.states[state.index()];
        let mut flow = Flow::Goto(self.head(state) + 1);
        if let Some(run) = &facts.run {
            flow = flow.after(runs::statement(run, self.statics));
        }
        if plan.dfa.row(state).contains(&state) {
            flow = flow.after(self.save(state, state));
        }
        flow
    }

    /// The only transition of a state that does not accept, if it is on a single byte.
    fn only_step(&self, state: StateId) -> Option<(u8, StateId)> {
        let plan = self.scanner.plan;
        let mut live =
            plan.dfa.row(state).iter().enumerate().filter(|(_, to)| to.0 != StateId::DEAD.0);
        let (symbol, &target) = live.next().filter(|_| live.next().is_none())?;
        let is_plain = plan.dfa.labels[state.index()] == Accept::Nothing
            && !plan.states[state.index()].meets_twin
            && !self.wide.contains(&Symbol(symbol as u32));
        match self.narrow[symbol][..] {
            [byte] if is_plain => Some((byte, target)),
            _ => None,
        }
    }

    /// Several single steps as one comparison.
    fn chain(&self, first: StateId) -> Option<Flow> {
        let starts = &self.scanner.plan.dfa.starts;
        let has_one_way_in =
            |state: StateId| self.incoming[state.index()] == 1 && !starts.contains(&state);
        let (mut text, mut state) = (Vec::new(), first);
        while let Some((byte, target)) = self.only_step(state)
            && (text.is_empty() || has_one_way_in(state) && text.len() < LONGEST_CHAIN)
        {
            text.push(byte);
            state = target;
        }
        if text.len() < 2 || starts.contains(&first) {
            return None;
        }
        let text = Literal::byte_string(&text);
        let failure = Flow::Return(quote!(__at.roll_back_within(#text)));
        Some(self.enter(Some(first), state).unless(quote!(!__at.eat(#text)), failure))
    }

    /// Branches on the next byte.
    fn branch(&mut self, state: StateId) -> Flow {
        let Scanner { plan, codes, .. } = self.scanner;
        let facts = &plan.states[state.index()];
        // No byte that has just been stepped over can come next.
        let blanks = plan.blanks.as_ref().filter(|_| self.incoming[state.index()] == 0);
        let in_run =
            |byte: u8| facts.run.iter().chain(blanks).any(|run| run.members[usize::from(byte)]);
        // Nor can one that has led to a bare keyword's look-up.
        let is_written = |to: &StateId| plan.states.get(to.index()).is_some_and(|it| !it.is_tabled);
        let mut targets: Map<StateId, Vec<u8>> = Map::new();
        for (bytes, &target) in
            self.narrow.iter().zip(plan.dfa.row(state)).filter(|(_, to)| is_written(to))
        {
            for &byte in bytes.iter().filter(|&&byte| !in_run(byte)) {
                targets.or_default(target).push(byte);
            }
        }
        let is_plain = |target: &StateId| {
            matches!(
                self.scanner.plan.final_action(*target),
                Some(Action::Plain(_) | Action::Constant(_))
            )
        };
        let plain: Vec<_> = targets.entries.iter().map(|entry| entry.0).filter(is_plain).collect();
        let is_dense = targets.entries.len() >= JUMP_TABLE_TARGETS;

        let mut arms = Vec::new();
        if plain.len() >= TABLED_TOKENS {
            // Tokens that end with this byte share an arm, and so a branch target.
            let (mut table, mut all) = (vec![0; 256], Vec::new());
            for target in plain {
                let bytes = targets.remove(&target).unwrap_or_default();
                let code = codes.of_accept(&plan.dfa.labels[target.index()]);
                bytes.iter().for_each(|&byte| table[usize::from(byte)] = code);
                all.extend(bytes);
            }
            let table = self.statics.ints(&format!("TOKENS_{}", state.index()), &table);
            let pattern = listed(all);
            arms.push((
                quote!(__fa::CoreSome(__byte @ (#pattern))),
                Flow::Return(quote!(__at.step_to(&#table, __byte))),
            ));
        }
        let mut guarded = Vec::new();
        for (target, bytes) in targets.entries {
            let save = self.save(state, target);
            let arm = self.enter(Some(state), target).after(quote!(#save __at.step();));
            let mut set = [false; 256];
            bytes.iter().for_each(|&byte| set[usize::from(byte)] = true);
            let ranges = ranges(&set);
            // Comparing with several ranges in turn would mispredict between them.
            if is_dense && bytes.len() <= MOST_LISTED
                || bytes.len() <= FEW_LISTED && ranges.len() > 1
            {
                let pattern = listed(bytes);
                arms.push((quote!(__fa::CoreSome(#pattern)), arm));
            } else if ranges.len() <= MOST_RANGES || bytes.len() > MOST_LISTED {
                let pattern = spanned(&ranges);
                arms.push((quote!(__fa::CoreSome(#pattern)), arm));
            } else {
                let set = self.statics.set(&set);
                guarded.push((quote!(__fa::CoreSome(_) if __at.sees(&#set)), arm));
            }
        }
        arms.append(&mut guarded);

        let stop = self.stop(state);
        let has_wide =
            self.wide.iter().any(|&symbol| plan.dfa.next(state, symbol) != StateId::DEAD);
        if has_wide && !in_run(0x80) {
            arms.push((quote!(__fa::CoreSome(0x80..)), self.wide_branch(state)));
        }
        let mut flow = if arms.is_empty() {
            stop.unless(quote!(__at.lacks(1)), careful())
        } else {
            // To some scanners an error is no rarity: it is the text between their tokens.
            if (self.errs_often || !plan.has_blocks()) && self.incoming[state.index()] == 0 {
                let reject = found(quote!(__fa::REJECT)).after(quote!(__at.step();));
                // A range here could share an end with another, which rustc warns of.
                let ascii = quote!(__fa::CoreSome(__byte) if __byte < 0x80);
                arms.extend(self.leaves_ascii(state).then_some((ascii, reject)));
            }
            arms.extend([
                (quote!(__fa::CoreNone if __at.is_partial()), careful()),
                (quote!(_), stop),
            ]);
            Flow::Match(quote!(__at.peek()), arms)
        };
        if facts.meets_twin {
            flow = flow.unless(quote!(__at.at_twin()), careful());
        }
        flow
    }

    /// Whether some ASCII byte leads nowhere from `state`.
    fn leaves_ascii(&self, state: StateId) -> bool {
        let dfa = &self.scanner.plan.dfa;
        (0..0x80).any(|byte| dfa.next(state, dfa.alphabet.symbol(byte)) == StateId::DEAD)
    }

    /// Branches on the next unit, which is beyond ASCII.
    fn wide_branch(&self, state: StateId) -> Flow {
        let Scanner { plan, layout, .. } = self.scanner;
        let mut targets: Vec<_> =
            self.wide.iter().map(|&symbol| plan.dfa.next(state, symbol)).collect();
        targets.order();
        targets.dedup();
        if let [target] = targets[..] {
            let save = self.save(state, target);
            return self.enter(Some(state), target).after(quote!(#save __at.step_wide();));
        }
        let name = layout.name(state);
        Flow::Return(quote!(__at.go_on_wide(#name)))
    }
}

fn found(action: TokenStream) -> Flow {
    Flow::Return(quote!(__at.found(#action)))
}

fn roll_back() -> Flow {
    Flow::Return(quote!(__at.roll_back()))
}

fn careful() -> Flow {
    Flow::Return(quote!(__at.careful()))
}

/// Branches on `index`, with one arm for all the places of `cases` that are equal.
pub(super) fn select<T: Ord>(index: TokenStream, cases: &[T], arm: impl Fn(usize) -> Flow) -> Flow {
    let mut groups: Map<&T, Vec<usize>> = Map::new();
    cases.iter().enumerate().for_each(|(place, case)| groups.or_default(case).push(place));
    let mut groups: Vec<_> = groups.entries.into_iter().map(|entry| entry.1).collect();
    groups.order_by_key(Vec::len);
    let otherwise = arm(groups.pop().map_or(0, |largest| largest[0]));
    if groups.is_empty() {
        return otherwise;
    }
    let arms = groups.iter().map(|places| {
        let numbers: Vec<_> = places.iter().map(|&place| number(place)).collect();
        let pattern = match &numbers[..] {
            [first, _, .., last] if places[places.len() - 1] - places[0] < places.len() => {
                quote!(#first..=#last)
            }
            _ => quote!(#(#numbers)|*),
        };
        (pattern, arm(places[0]))
    });
    Flow::Match(index, arms.chain([(quote!(_), otherwise)]).collect())
}

fn listed(mut bytes: Vec<u8>) -> TokenStream {
    bytes.order();
    let bytes = bytes.into_iter().map(byte);
    quote!(#(#bytes)|*)
}

fn spanned(ranges: &[(u8, u8)]) -> TokenStream {
    let ranges = ranges.iter().map(|&(first, last)| {
        let (low, high) = (byte(first), byte(last));
        if first == last { quote!(#low) } else { quote!(#low..=#high) }
    });
    quote!(#(#ranges)|*)
}
