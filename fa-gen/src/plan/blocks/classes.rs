//! Guesses the classes by which a block is cut, from the loops and the short paths of the automaton.

use super::{Affixes, ByteSet};
use crate::machines::StateId;
use crate::pattern::Encoding;
use crate::plan::runs;
use crate::plan::walker::Walker;

/// A token's loop is looked for this many bytes in, since keywords and prefixes come before it.
const LOOP_DEPTH: usize = 12;
/// A step on more bytes than this is of a pattern, and not of an operator.
const OPERATOR_BREADTH: usize = 4;
/// Longer pieces cannot be named by a key.
pub(crate) const LONGEST_KEYED: usize = 8;
const MOST_OPERATOR_PATHS: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Blanks {
    Dropped,
    Pieces,
}

/// As the runtime's `Classes`. No byte is in two of these groups: `word` and `digit`, `blank`,
/// `opens` and `continues`, `lead`, and the quotes. `digit` is within `word` or apart from it, and
/// no quote is in `tail` or `stop`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Classes {
    pub word: ByteSet,
    pub digit: ByteSet,
    pub blank: ByteSet,
    pub blanks: Blanks,
    pub opens: ByteSet,
    pub continues: ByteSet,
    pub lead: ByteSet,
    pub tail: ByteSet,
    pub quotes: Vec<u8>,
    pub stop: ByteSet,
    pub affixes: Affixes,
}

/// The texts that a piece with some first byte can have, or more.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shape {
    /// No piece starts so.
    Dropped,
    Single,
    /// Any of these bytes can follow.
    Run(ByteSet),
    /// The same for `Classes::word`, with any joints and suffix.
    Word,
    /// Nothing follows, or else a run of `Affixes::marked`.
    Marked,
    /// Any of these bytes can follow, but only a few such pieces are tokens.
    Operator(ByteSet),
    /// Any of these bytes, and then the first one again.
    Quoted(ByteSet),
}

/// Tokens that start with one of `firsts`, and then can go on through `body`.
#[derive(Clone, Copy, Default)]
pub(super) struct Loop {
    pub firsts: ByteSet,
    pub body: ByteSet,
}

impl Classes {
    /// `None` if the mode has no start.
    pub(super) fn choose(walker: &Walker<'_>) -> Option<Self> {
        if walker.usual_start == StateId::DEAD {
            return None;
        }
        let dropped =
            runs::droppable(walker.spec, &walker.plan.dfa, &walker.plan.states, &walker.starts);
        let dropped = ByteSet::ASCII.filter(&mut |byte| dropped[usize::from(byte)]);
        let loops = loops(walker, ByteSet::ASCII - dropped);
        let best = |score: &dyn Fn(&Loop) -> usize| {
            let found = loops.iter().filter(|each| score(each) > 0).max_by_key(|each| score(each));
            found.copied().unwrap_or_default()
        };

        let words = best(&|each| weight(each.firsts & each.body & alphanumeric()));
        let has_wide = words.body.has_wide() && can_hold_wide(walker);
        let word = if has_wide { words.body } else { words.body & ByteSet::ASCII } - dropped;
        let digits = |each: &Loop| {
            let digits = each.body & (ByteSet::of(b"0123456789") - words.firsts - dropped);
            if digits.meets(word) { digits & word } else { digits }
        };
        let digit = digits(&best(&|each| {
            usize::from(each.body != words.body) * weight(each.firsts & digits(each))
        }));
        let mut free = ByteSet::ASCII - dropped - word - digit;

        let (blank, blanks) = match dropped.is_empty() {
            false => (dropped, Blanks::Dropped),
            true => {
                let spaces =
                    best(&|each| usize::from((each.firsts & each.body & free).contains(b' ')));
                (spaces.firsts & spaces.body & free, Blanks::Pieces)
            }
        };
        free = free - blank;

        let (quotes, stop) = quotes(walker, free);
        free = free - ByteSet::of(&quotes);
        // A lead costs in every block, so it must start common tokens: lines.
        let lines = best(&|each| usize::from((each.firsts & free).contains(b'\n')));
        // A space within some rare token must not join every other space to its neighbours.
        let (opens, continues) = operators(walker, free - lines.firsts - ByteSet::of(b" "));
        let lead = lines.firsts & free;
        let tail = (lines.body & (ByteSet::ASCII | word)) - ByteSet::of(&quotes);
        let affixes = Affixes::default();
        let classes = Self {
            word,
            digit,
            blank,
            blanks,
            opens,
            continues,
            lead,
            tail,
            quotes,
            stop,
            affixes,
        };
        Some(Self { affixes: Affixes::choose(walker, &classes, &loops, free - lead), ..classes })
    }

    pub fn shape(&self, first: u8) -> Shape {
        match first {
            _ if self.blank.contains(first) && self.blanks == Blanks::Dropped => Shape::Dropped,
            _ if self.blank.contains(first) => Shape::Run(self.blank),
            _ if self.digit.contains(first) => Shape::Run(self.digit),
            _ if self.affixes.narrow_first.contains(first) => Shape::Run(self.affixes.narrow),
            _ if self.word.contains(first) => Shape::Word,
            _ if self.affixes.mark.contains(first) => Shape::Marked,
            _ if self.lead.contains(first) => Shape::Run(self.tail),
            _ if self.opens.contains(first) => Shape::Operator(self.continues),
            _ if self.quotes.contains(&first) => {
                Shape::Quoted(ByteSet::ALL - self.stop - ByteSet::of(&self.quotes))
            }
            _ => Shape::Single,
        }
    }

    /// The length of the piece at the start of `text`, as the runtime would cut it if a blank followed.
    /// `None` if it is quoted text that is not closed as a piece must be.
    #[cfg(any(feature = "inspect", test))]
    pub fn piece_length(&self, text: &[u8]) -> Option<usize> {
        let Affixes { joint, not_after_joint, suffix, marked, not_after_mark, .. } = self.affixes;
        let is = |set: ByteSet, at: usize| text.get(at).is_some_and(|&byte| set.contains(byte));
        let run =
            |goes_on: &dyn Fn(usize) -> bool| (1..).find(|&at| !goes_on(at)).unwrap_or_default();
        Some(match self.shape(text[0]) {
            Shape::Dropped | Shape::Single => 1,
            Shape::Run(body) => run(&|at| is(body, at)),
            Shape::Word => {
                let end = run(&|at| {
                    is(self.word, at) || is(joint, at) && is(self.word - not_after_joint, at + 1)
                });
                end + usize::from(is(suffix, end))
            }
            Shape::Marked if is(not_after_mark, 1) => 1,
            Shape::Marked => run(&|at| is(marked, at)),
            Shape::Operator(rest) => run(&|at| is(self.opens, at - 1) && is(rest, at)),
            Shape::Quoted(body) => {
                let end = run(&|at| is(body, at));
                (text.get(end) == Some(&text[0])).then_some(end + 1)?
            }
        })
    }
}

pub(super) fn alphanumeric() -> ByteSet {
    ByteSet::ASCII.filter(&mut |byte| byte.is_ascii_alphanumeric())
}

/// How often a token may be expected to start with one of `bytes`.
pub(super) fn weight(bytes: ByteSet) -> usize {
    bytes.into_iter().map(|byte| if byte.is_ascii_uppercase() { 1 } else { 3 }).sum()
}

/// Whether a word can hold characters beyond ASCII. No key may then look like such a word.
fn can_hold_wide(Walker { spec, plan, .. }: &Walker<'_>) -> bool {
    spec.encoding == Encoding::Text
        && plan.folded.is_empty()
        && plan
            .lookups
            .iter()
            .all(|lookup| lookup.keywords().all(|keyword| keyword.text.is_ascii()))
}

/// The accepting loops that `firsts` lead to.
fn loops(walker: &Walker<'_>, firsts: ByteSet) -> Vec<Loop> {
    let mut bodies = vec![None; walker.plan.dfa.len()];
    let mut loops: Vec<Loop> = Vec::new();
    for first in firsts {
        let mut state = walker.usual_start;
        for _ in 0..LOOP_DEPTH {
            state = walker.next(state, first);
            let Some(body) = bodies.get_mut(state.index()) else { break };
            let Some(body) = *body.get_or_insert_with(|| loop_at(walker, state)) else { continue };
            let known = loops.iter().position(|each| each.body == body).unwrap_or_else(|| {
                loops.push(Loop { firsts: ByteSet::EMPTY, body });
                loops.len() - 1
            });
            loops[known].firsts.insert(first);
            break;
        }
    }
    loops
}

/// The bytes of the accepting loop at `state`, or of the one that most of its bytes lead to.
fn loop_at(walker: &Walker<'_>, state: StateId) -> Option<ByteSet> {
    [state, commonest_target(walker, state)].into_iter().find_map(|state| {
        let body = walker.accepts(state).then(|| walker.bytes_between(state, state))?;
        body.meets(ByteSet::ASCII).then_some(body)
    })
}

/// The live state that most ASCII bytes lead to from `state`, or else `DEAD`.
pub(super) fn commonest_target(walker: &Walker<'_>, state: StateId) -> StateId {
    let (mut counts, mut best) = (vec![0; walker.plan.dfa.len()], (0, StateId::DEAD));
    for byte in 0..0x80 {
        let target = walker.next(state, byte);
        if let Some(count) = counts.get_mut(target.index()) {
            *count += 1;
            best = best.max((*count, target));
        }
    }
    best.1
}

/// Up to two bytes that open a token and close it again, and the bytes that their texts cannot hold.
fn quotes(walker: &Walker<'_>, free: ByteSet) -> (Vec<u8>, ByteSet) {
    let (mut quotes, mut body) = (Vec::new(), ByteSet::ALL);
    for quote in free {
        let open = walker.next(walker.usual_start, quote);
        if quotes.len() == 2 || open == StateId::DEAD {
            continue;
        }
        let inside = commonest_target(walker, open);
        let action = |state| Some(walker.ending(walker.next(state, quote))?.action);
        // A comment that runs to the end of its line is not closed by its first byte.
        if walker.next(inside, quote) != inside
            && action(inside).is_some_and(|action| !action.skips(walker.spec))
            && action(open) == action(inside)
        {
            let held = walker.bytes_between(open, inside) & walker.bytes_between(inside, inside);
            if (held & body).meets(alphanumeric()) {
                quotes.push(quote);
                body = body & held;
            }
        }
    }
    let stop = ByteSet::ALL - body - ByteSet::of(&quotes);
    (quotes, stop)
}

/// The bytes before and after each joint of the tokens that are short texts of `free`.
fn operators(walker: &Walker<'_>, free: ByteSet) -> (ByteSet, ByteSet) {
    let (mut opens, mut continues) = (ByteSet::EMPTY, ByteSet::EMPTY);
    for text in operator_texts(walker, free, free) {
        opens = opens | ByteSet::of(&text[..text.len() - 1]);
        continues = continues | ByteSet::of(&text[1..]);
    }
    (opens, continues)
}

/// Tokens that start with one of `firsts` and go on through `rest`, each byte one of few there.
pub(super) fn operator_texts(walker: &Walker<'_>, firsts: ByteSet, rest: ByteSet) -> Vec<Vec<u8>> {
    let first = |byte| (vec![byte], walker.next(walker.usual_start, byte));
    let mut paths: Vec<_> = firsts.into_iter().map(first).collect();
    let (mut texts, mut done) = (Vec::new(), 0);
    while let Some((text, state)) = paths.get(done).filter(|_| done < MOST_OPERATOR_PATHS).cloned()
    {
        done += 1;
        // A loop makes it the start of some longer kind of token, such as a comment.
        if state == StateId::DEAD || walker.plan.dfa.row(state).contains(&state) {
            continue;
        }
        let live = rest.filter(&mut |byte| walker.next(state, byte) != StateId::DEAD);
        for byte in live.into_iter().filter(|_| text.len() < LONGEST_KEYED) {
            let target = walker.next(state, byte);
            if live.filter(&mut |other| walker.next(state, other) == target).len()
                <= OPERATOR_BREADTH
            {
                paths.push(([&text[..], &[byte]].concat(), target));
            }
        }
        if walker.accepts(state) {
            texts.push(text);
        }
    }
    texts
}
