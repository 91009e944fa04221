//! What was built for this run. A part that could not be built is missing.

use consumers::{GroupContest, Habit, Lister, Lookup, Offer, Published, Scanner, Streamer};
use plan::{Build, KeywordSet, LookupSide, Part, Side, Subject};
use published::Crate;
use std::collections::HashMap;

pub struct Sides(HashMap<&'static str, Offer>);

impl Sides {
    pub fn new(offers: Vec<(&'static str, Offer)>) -> Self {
        Self(offers.into_iter().collect())
    }

    pub fn scanner(&self, subject: Subject, side: Side) -> Option<Scanner> {
        let Offer::Scanner(scanner) = self.offer(Part::Scanner(subject, side))? else {
            return None;
        };
        Some(scanner)
    }

    pub fn published(&self, it: &'static Crate, side: Side) -> Option<Published> {
        let Offer::Published(offer) = self.offer(Part::Published(it, side))? else { return None };
        Some(offer)
    }

    pub fn habits(&self, subject: Subject, build: Build) -> Option<&'static [Habit]> {
        let Offer::Habits(habits) = self.offer(Part::Habits(subject, build))? else { return None };
        Some(habits)
    }

    pub fn lister(&self, part: Part) -> Option<Lister> {
        let Offer::Lister(lister) = self.offer(part)? else { return None };
        Some(lister)
    }

    pub fn lookup(&self, set: KeywordSet, side: LookupSide) -> Option<Lookup> {
        let Offer::Lookup(lookup) = self.offer(Part::Lookup(set, side))? else { return None };
        Some(lookup)
    }

    pub fn passes(&self, part: Part) -> &'static [fn(&str) -> u64] {
        if let Some(Offer::Passes(passes)) = self.offer(part) { passes } else { &[] }
    }

    pub fn groups(&self) -> &'static [GroupContest] {
        if let Some(Offer::Groups(contests)) = self.offer(Part::Groups) { contests } else { &[] }
    }

    /// By the name of its part, which is all that the reader of a pipe is told.
    pub fn streamer(&self, name: &str) -> Option<Streamer> {
        let Offer::Streamer(streamer) = *self.0.get(name)? else { return None };
        Some(streamer)
    }

    fn offer(&self, part: Part) -> Option<Offer> {
        self.0.get(&*part.name()).copied()
    }
}
