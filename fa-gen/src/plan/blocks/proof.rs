//! Proves what pieces are.
//!
//! A first byte gets a name if all its pieces but a few come to one action. Each of those few, and
//! each keyword, then has a key, whose name is proved for all the pieces that share the key.

use super::classes::{self, LONGEST_KEYED, Shape};
use super::keys::LONGEST_PIECE;
use super::{Affixes, ByteSet, Classes, Keyed, Keying, Name};
use crate::machines::StateId;
use crate::ordered::{Order, Set};
use crate::plan::walker::{Ending, States, Walker};
use crate::plan::{Accept, Action, Failure, Keyword};

/// Case-blind keywords with no more spellings than this in all get a key for each.
const FEW_SPELLINGS: usize = 64;
/// So do this many, if most keywords are not case-blind: folded keys would make those hard.
const MOST_SPELLINGS: usize = 1024;
/// How many texts are tried in the search for a first byte's exceptions.
const MOST_TRIES: usize = 1024;

/// To a highlighter, errors are no rarity: they are the text between its tokens.
const REJECTED: Name = Name {
    action: Action::Fail(Failure::Rejected),
    unless_before: ByteSet::EMPTY,
    never_before: ByteSet::EMPTY,
};

pub(super) struct Proof<'a> {
    walker: &'a Walker<'a>,
    classes: &'a Classes,
    pub keying: Keying,
    /// The keywords of the mode with the number of their lookup, by folded key.
    keywords: Vec<(u64, usize, Keyword<'a>)>,
    /// For each state of the mode.
    endings: Vec<Option<Ending>>,
}

impl<'a> Proof<'a> {
    pub fn new(walker: &'a Walker<'a>, classes: &'a Classes) -> Self {
        let plan = walker.plan;
        let (mut endings, mut lookups) = (vec![None; plan.dfa.len()], Set::new());
        for (state, _) in plan.dfa.explore(&walker.starts) {
            endings[state.index()] = walker.ending(state);
            if let Accept::Always(Action::Lookup(index)) = plan.dfa.labels[state.index()] {
                lookups.insert(index);
            }
        }
        let (mut keywords, mut spellings) = (Vec::new(), 0);
        for &index in lookups.iter() {
            for keyword in plan.lookups[index].keywords() {
                spellings +=
                    usize::from(keyword.ignore_case) << keyword.text.len().min(LONGEST_KEYED);
                keywords.push((
                    Keying::Folded.key(&keyword.text.to_ascii_lowercase()),
                    index,
                    keyword,
                ));
            }
        }
        keywords.order_by_key(|entry| entry.0);
        let case_blind = keywords.iter().filter(|entry| entry.2.ignore_case).count();
        let most = if 2 * case_blind < keywords.len() { MOST_SPELLINGS } else { FEW_SPELLINGS };
        let keying = if spellings > most { Keying::Folded } else { Keying::Exact };
        Self { walker, classes, keying, keywords, endings }
    }

    /// The names by first byte, and by key, and any one token of all blanks.
    pub fn names(&self) -> (Vec<Option<Name>>, Vec<Keyed>, Option<Action>) {
        let (mut by_first, mut texts) = (Vec::<Option<Name>>::new(), self.keyword_spellings());
        // Most bytes that start a run are like the one before, and the proof of a run is costly.
        let mut last_run = None;
        for first in ByteSet::ALL {
            let states = self.walker.step(&self.walker.starts, ByteSet::of(&[first]));
            let (shape, count) = (self.classes.shape(first), texts.len());
            let name = match last_run.take_if(|(known, _)| *known == (shape, states.to_vec())) {
                Some((_, name)) => name,
                None => self.by_first(first, shape, &states, &mut texts),
            };
            if matches!(shape, Shape::Run(_) | Shape::Word) && texts.len() == count {
                last_run = Some(((shape, states.to_vec()), name));
            }
            by_first.push(name);
        }
        let alone = ByteSet::ASCII.filter(&mut |first| by_first[usize::from(first)].is_none());
        texts.extend(alone.into_iter().map(|first| vec![first]));
        texts.extend(classes::operator_texts(
            self.walker,
            self.classes.opens,
            self.classes.continues,
        ));

        let mut by_key = Vec::new();
        for text in texts.iter().filter(|text| text.len() <= LONGEST_PIECE && text.is_ascii()) {
            let (name, mut firsts) =
                (self.by_key(text), self.keying.alike(text[0], text.len()).into_iter());
            if name.is_some() || firsts.any(|first| by_first[usize::from(first)].is_some()) {
                by_key.push((self.keying.key(text), name));
            }
        }
        by_key.order_by_key(|entry| entry.0);
        by_key.dedup_by_key(|entry| entry.0);
        let blank_token = self.blank_token(&by_first, &texts);
        (by_first, by_key, blank_token)
    }

    /// See `Blocks::blank_token`. `keyed` are the texts that may be exceptions to the names by first byte.
    fn blank_token(&self, by_first: &[Option<Name>], keyed: &[Vec<u8>]) -> Option<Action> {
        let (blank, name) = (self.classes.blank, |first: u8| by_first[usize::from(first)]);
        let mut all = name(blank.into_iter().next()?)?;
        for first in blank {
            all = merge(all, name(first)?)?;
        }
        let unnamed = ByteSet::HIGH.filter(&mut |first| name(first).is_none());
        let holds = matches!(all.action, Action::Plain(_))
            && (all.unless_before - blank - unnamed).is_empty()
            && !keyed.iter().any(|text| blank.contains(text[0]));
        holds.then_some(all.action)
    }

    /// A text for each key that a keyword can have.
    fn keyword_spellings(&self) -> Vec<Vec<u8>> {
        let mut texts = Vec::new();
        for (_, _, Keyword { text, ignore_case, .. }) in &self.keywords {
            let first = texts.len();
            texts.push(text.to_vec());
            let has_cases = *ignore_case && self.keying.alike(b'a', text.len()).len() == 1;
            for at in (0..text.len().min(LONGEST_KEYED))
                .filter(|&at| has_cases && text[at].is_ascii_lowercase())
            {
                for spelling in first..texts.len() {
                    let mut other = texts[spelling].clone();
                    other[at].make_ascii_uppercase();
                    texts.push(other);
                }
            }
        }
        texts
    }

    /// The name of the pieces that start with `first`, which leads to `states`, but for keywords and
    /// for those that it adds to `exceptions`.
    fn by_first(
        &self,
        first: u8,
        shape: Shape,
        states: &States,
        exceptions: &mut Vec<Vec<u8>>,
    ) -> Option<Name> {
        let walker = self.walker;
        let host = |action| Some(walker.plan.host(action));
        match shape {
            Shape::Dropped | Shape::Operator(_) => None,
            // In text, such a byte is only part of a character.
            Shape::Single if u32::from(first) >= walker.spec.encoding.narrow_units() => None,
            Shape::Single if is_rejected(&[first], states) => Some(REJECTED),
            Shape::Single => self.name(states, ByteSet::EMPTY, &|action| {
                self.look_up(action, &[ByteSet::of(&[first])])
            }),
            Shape::Quoted(body) => {
                let inside = walker.closure(states, &walker.symbols(body))?;
                let closed = walker.step(&inside, ByteSet::of(&[first]));
                // A keyword here could be beyond ASCII, and would then have no key.
                self.name(&closed, ByteSet::EMPTY, &|action| {
                    host(action).filter(|&host| host == action)
                })
            }
            Shape::Run(body) => self.of_run(first, states, (states, body), &[], exceptions),
            Shape::Word => {
                let word = self.classes.word;
                self.of_run(first, states, (states, word), &self.lengthened(states)?, exceptions)
            }
            Shape::Marked => {
                let Affixes { marked, not_after_mark, .. } = self.classes.affixes;
                exceptions.push(vec![first]);
                let inside = walker.step(states, marked - not_after_mark);
                self.of_run(first, states, (&inside, marked), &[], exceptions)
            }
        }
    }

    /// As `by_first`, for pieces that go on from `inside` through `body`, or else end in `others`.
    fn of_run(
        &self,
        first: u8,
        states: &States,
        (inside, body): (&[StateId], ByteSet),
        others: &[StateId],
        exceptions: &mut Vec<Vec<u8>>,
    ) -> Option<Name> {
        let walker = self.walker;
        let host = |action| Some(walker.plan.host(action));
        let reached = walker.closure(inside, &walker.symbols(body))?;
        let action = |state: StateId| host((*self.endings.get(state.index())?)?.action);
        let row = |state: StateId| walker.plan.dfa.row(state);
        let usual = action(*reached.iter().find(|&&state| row(state).contains(&state))?);
        let (mut alike, odd): (Vec<_>, Vec<_>) =
            reached.iter().partition(|&&state| action(state) == usual);
        alike.extend(others);
        let name = self.name(&alike, body, &host)?;
        if !odd.is_empty() {
            exceptions.extend(self.texts_to(first, states, body, &odd)?);
        }
        Some(name)
    }

    /// Where a word that starts in `states` can end if it has a joint or a suffix; `None` if it can die.
    fn lengthened(&self, states: &[StateId]) -> Option<Vec<StateId>> {
        let (walker, Classes { word, affixes, .. }) = (self.walker, self.classes);
        if !affixes.lengthen_words() {
            return Some(Vec::new());
        }
        let symbols = walker.symbols(*word);
        let (plain, mut joined) = (walker.closure(states, &symbols)?, Vec::new());
        loop {
            let all = [&plain[..], &joined].concat();
            let after =
                walker.step(&walker.step(&all, affixes.joint), *word - affixes.not_after_joint);
            let more = walker.closure(&after, &symbols)?;
            if more.len() == joined.len() {
                return Some([&more[..], &walker.step(&all, affixes.suffix)].concat());
            }
            joined = more;
        }
    }

    /// A text for the key of each piece of `first` and `body` that can end in one of `odd`, if there
    /// are few and they are ASCII.
    fn texts_to(
        &self,
        first: u8,
        states: &States,
        body: ByteSet,
        odd: &[StateId],
    ) -> Option<Vec<Vec<u8>>> {
        let walker = self.walker;
        let (symbols, mut known) = (walker.symbols(body), vec![None; walker.plan.dfa.len()]);
        let mut leads_to_odd = |states: &States| {
            // Not all of `body` can come right after a mark.
            states.iter().filter(|&&state| state != StateId::DEAD).any(|&state| {
                *known[state.index()].get_or_insert_with(|| {
                    let later = walker.closure(&[state], &symbols).unwrap_or_default();
                    later.iter().any(|state| odd.contains(state))
                })
            })
        };
        let (mut pending, mut texts) = (vec![(vec![first], states.clone())], Vec::new());
        for _ in 0..MOST_TRIES {
            let Some((text, states)) = pending.pop() else { return Some(texts) };
            if text.len() > LONGEST_PIECE / 2
                || !first.is_ascii()
                || leads_to_odd(&walker.step(&states, body & ByteSet::HIGH))
            {
                return None;
            }
            let mut rest = body & ByteSet::ASCII;
            while let Some(byte) = rest.into_iter().next() {
                let alike = self.keying.alike(byte, 2) & body;
                let targets = walker.step(&states, alike);
                if leads_to_odd(&targets) {
                    pending.push(([&text[..], &[byte]].concat(), targets));
                }
                rest = rest - alike;
            }
            if states.iter().any(|state| odd.contains(state)) {
                texts.push(text);
            }
        }
        None
    }

    /// The name of all the pieces that have the key of `text`.
    fn by_key(&self, text: &[u8]) -> Option<Name> {
        if text.len() > LONGEST_KEYED {
            return None;
        }
        let Classes { word, affixes, .. } = *self.classes;
        let mut merged: Option<Name> = None;
        for first in self.keying.alike(text[0], text.len()) {
            let (rest, never_before) = match self.classes.shape(first) {
                Shape::Dropped => continue,
                Shape::Single => (ByteSet::EMPTY, ByteSet::EMPTY),
                Shape::Run(body) => (body, body),
                Shape::Word => (word | affixes.joint | affixes.suffix, word),
                Shape::Marked => (affixes.marked, ByteSet::EMPTY),
                Shape::Operator(rest) if self.classes.opens.contains(text[text.len() - 1]) => {
                    (rest, rest)
                }
                Shape::Operator(rest) => (rest, ByteSet::EMPTY),
                Shape::Quoted(_) => return None,
            };
            let mut spellings = vec![ByteSet::of(&[first])];
            spellings
                .extend(text[1..].iter().map(|&byte| self.keying.alike(byte, text.len()) & rest));
            if spellings.iter().any(|bytes| bytes.is_empty()) {
                continue;
            }
            let mut states = self.walker.starts.clone();
            for &bytes in &spellings {
                states = self.walker.step(&states, bytes);
            }
            let name = match is_rejected(text, &states) {
                true => REJECTED,
                false => self.name(&states, never_before, &|it| self.look_up(it, &spellings))?,
            };
            merged = Some(merged.map_or(Some(name), |earlier| merge(earlier, name))?);
        }
        merged
    }

    /// The name of a piece that ends in any of `states`, once `resolve` has dealt with keywords.
    fn name(
        &self,
        states: &[StateId],
        never_before: ByteSet,
        resolve: &dyn Fn(Action) -> Option<Action>,
    ) -> Option<Name> {
        let mut merged: Option<Name> = None;
        for state in states {
            let Ending { action, unless_before } = (*self.endings.get(state.index())?)?;
            let name = Name { action: resolve(action)?, unless_before, never_before };
            merged = Some(merged.map_or(Some(name), |earlier| merge(earlier, name))?);
        }
        merged
    }

    /// What `action` comes to for every text that has a byte of each of `spellings`, if that is one thing.
    fn look_up(&self, action: Action, spellings: &[ByteSet]) -> Option<Action> {
        let Action::Lookup(index) = action else { return Some(action) };
        let text: Vec<u8> = spellings.iter().filter_map(|bytes| bytes.into_iter().next()).collect();
        let key = Keying::Folded.key(&text.to_ascii_lowercase());
        let near = &self.keywords[self.keywords.partition_point(|entry| entry.0 < key)..];
        for (_, lookup, keyword) in near.iter().take_while(|entry| entry.0 == key) {
            let (mut some, mut all) = (*lookup == index && keyword.text.len() == text.len(), true);
            for (&byte, &bytes) in keyword.text.iter().zip(spellings) {
                let other = if keyword.ignore_case { byte.to_ascii_uppercase() } else { byte };
                some &= bytes.meets(ByteSet::of(&[byte, other]));
                all &= (bytes - ByteSet::of(&[byte, other])).is_empty();
            }
            if some {
                return all.then_some(keyword.action);
            }
        }
        Some(self.walker.plan.host(action))
    }
}

/// Whether `text`, which leads to `states`, is a character that starts no token.
fn is_rejected(text: &[u8], states: &[StateId]) -> bool {
    text.len() == 1 && text.is_ascii() && states == [StateId::DEAD]
}

/// The name that holds for the pieces of both, if they have one action.
fn merge(left: Name, right: Name) -> Option<Name> {
    (left.action == right.action).then(|| Name {
        action: left.action,
        unless_before: left.unless_before | right.unless_before,
        never_before: left.never_before & right.never_before,
    })
}
