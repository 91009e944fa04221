//! All the tables of one scanner, for the `fa` command.

use super::codes::END;
use super::image::{FinderImage, KeywordsImage, TablesImage};
use super::{Scanner, groups, keywords, tables};
use crate::ordered::Map;
use crate::plan::{Action, Failure, Plan};
use crate::spec::Spec;

/// What the generated code would hold.
pub struct Image {
    pub tables: TablesImage,
    /// How many 64-bit words the memory of failed attempts needs; 0 for none.
    pub memory_words: usize,
    pub lookups: Vec<LookupImage>,
    /// For each rule that uses groups.
    pub finders: Vec<Option<FinderImage>>,
    /// For each `nested` rule, the scanner of its openers and closers.
    pub nestings: Vec<Image>,
    actions: Map<usize, Action>,
}

/// Text with `action` is looked up in each of `tables`. If it is in none, it gets `host`.
pub struct LookupImage {
    pub action: usize,
    pub host: usize,
    pub tables: Vec<KeywordsImage>,
}

impl Image {
    pub(crate) fn new(spec: &Spec, plan: &Plan) -> Self {
        let scanner = Scanner::new(spec, plan);
        let (codes, mut actions) = (&scanner.codes, Map::new());
        let failures = [Failure::Rejected, Failure::Unfinished].map(Action::Fail);
        for &action in codes.used.iter().chain(&failures) {
            actions.or_insert_with(codes.of(action), || action);
        }
        let lookups = plan.lookups.iter().enumerate().map(|(index, lookup)| LookupImage {
            action: codes.of(Action::Lookup(index)),
            host: codes.of(lookup.host),
            tables: lookup
                .tables
                .iter()
                .map(|it| keywords::image(it, |&action| codes.of(action)))
                .collect(),
        });
        let finders =
            plan.groups.iter().map(|it| Some(groups::image(it.finder.as_ref()?, spec.encoding)));
        Self {
            tables: tables::image(&scanner),
            memory_words: tables::memory_words(plan).unwrap_or(0),
            lookups: lookups.collect(),
            finders: finders.collect(),
            nestings: plan.nestings.iter().map(|it| Self::new(&it.spec, &it.plan)).collect(),
            actions,
        }
    }

    /// What the number of an action stands for. `None` is the end of the input.
    pub(crate) fn action(&self, code: usize) -> Option<Action> {
        (code != END).then(|| self.actions.get(&code).copied().unwrap_or(Action::Skip))
    }
}
