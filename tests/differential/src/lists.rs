//! Token lists of random rules, held against a fresh lexer after each of many edits.

use crate::Subject;
use fa_judge::random::Rng;
use fa_runtime::{Scan, Source, Span, TokenList};
use std::fmt::Debug;
use std::ops::Range;

/// A text, and the edits that are made to it in turn.
pub struct Script {
    first: Vec<u8>,
    edits: Vec<Edit>,
}

struct Edit {
    old: Span,
    inserted: usize,
    text: Vec<u8>,
}

impl Script {
    /// `count` edits of `first`, which insert bits of `stock`. With `utf8`, none splits a character.
    pub fn new(first: &[u8], stock: &[u8], utf8: bool, count: usize, rng: &mut Rng) -> Self {
        let part = |text: &[u8], near: usize, rng: &mut Rng| {
            let boundary = |at: usize| {
                let is_boundary = |&at: &usize| !utf8 || text[at] as i8 >= -0x40;
                (at..text.len()).find(is_boundary).unwrap_or(text.len())
            };
            let (start, length) = (boundary(near), rng.pick(&[0, 0, 0, 1, 1, 1, 2, 3, 8, 40, 200]));
            start..boundary(start + length)
        };
        let (mut text, mut at) = (first.to_vec(), 0_usize);
        let mut edit = |_| {
            at = match rng.below(20) {
                0 => 0,
                1 => text.len(),
                2..10 => (at + rng.below(9)).saturating_sub(4),
                _ => rng.below(text.len() + 1),
            };
            let old = part(&text, at, rng);
            let new = match rng.below(50) {
                0 => "\u{FEFF}".as_bytes(),
                _ => &stock[part(stock, rng.below(stock.len() + 1), rng)],
            };
            text.splice(old.clone(), new.iter().copied());
            Edit { old, inserted: new.len(), text: text.clone() }
        };
        Self { first: first.to_vec(), edits: (0..count).map(&mut edit).collect() }
    }
}

/// Follows a script, and gives for each edit how many tokens were new.
pub type ListScanner = fn(&Script) -> Vec<usize>;

/// # Panics
///
/// If a list differs from a fresh scan, or a token outside the range of the new ones has changed.
fn follow<T, S, E>(script: &Script, source: fn(&[u8]) -> &S) -> Vec<usize>
where
    T: for<'s> Scan<'s, Source = S, Error = E, Extras = ()> + Clone + Debug + PartialEq,
    S: Source + ?Sized,
    E: Debug + PartialEq,
{
    let mut list = TokenList::<T>::new(source(&script.first)).unwrap();
    let mut before: Vec<_> = list.iter().collect();
    assert_eq!(before, Vec::from_iter(T::lexer(source(&script.first)).spanned()));
    let mut counts = Vec::new();
    for edit in &script.edits {
        let new = list.edit(source(&edit.text), edit.old.clone(), edit.inserted).unwrap();
        let (after, fresh): (Vec<_>, Vec<_>) =
            (list.iter().collect(), T::lexer(source(&edit.text)).spanned().collect());
        if let Some(at) = (0..=fresh.len()).find(|&at| after.get(at) != fresh.get(at)) {
            edit.fail(&format!("token {at} is {:?}, not {:?}", after.get(at), fresh.get(at)), &new);
        }
        let moved = |at: usize| at + edit.inserted - edit.old.len();
        let mut kept = before.iter().rev().zip(after[new.end..].iter().rev());
        if before[..new.start] != after[..new.start]
            || !kept
                .all(|(old, new)| old.0 == new.0 && (moved(old.1.start)..moved(old.1.end)) == new.1)
        {
            edit.fail("a token that is not called new has changed", &new);
        }
        counts.push(new.len());
        before = after;
    }
    counts
}

impl Edit {
    fn fail(&self, what: &str, new: &Range<usize>) -> ! {
        let Self { old, inserted, text } = self;
        panic!(
            "{what}, with {new:?} new after {old:?} became {inserted} bytes of \"{}\"",
            text.escape_ascii()
        )
    }
}

/// Defines `SCANNER` for the `Token` beside it.
macro_rules! listed {
    ($source:expr) => {
        #[allow(unused_imports)]
        use crate::languages::own;

        pub const SCANNER: super::ListScanner =
            |script| super::follow::<Token, _, _>(script, |text| $source(text).unwrap());
    };
}

include!(concat!(env!("OUT_DIR"), "/listed_modules.rs"));

/// Two for each seed in turn: `match`, and then `table`.
pub static LISTED: &[Subject<ListScanner>] =
    &include!(concat!(env!("OUT_DIR"), "/listed_subjects.rs"));
