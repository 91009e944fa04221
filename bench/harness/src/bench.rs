//! What every section works from.

use crate::sides::Sides;
use corpus::Input;
use grammars::LANGUAGES;
use plan::{Options, Section, Subject};
use std::collections::HashMap;
use tools::Result;

pub struct Bench {
    pub sides: Sides,
    pub options: Options,
    /// By language, for those that were asked for.
    corpus: HashMap<&'static str, Vec<Input>>,
}

impl Bench {
    pub fn new(sides: Sides, options: Options) -> Result<Self> {
        let mut corpus = HashMap::new();
        let is_needed = options.sections.iter().any(|section| section.published_sides().is_none());
        for language in LANGUAGES.iter().filter(|it| is_needed && options.wants(it.name)) {
            corpus.insert(language.name, corpus::inputs(language, &options.files)?);
        }
        Ok(Self { sides, options, corpus })
    }

    pub fn inputs(&self, language: &str) -> &[Input] {
        self.corpus.get(language).map_or(&[], Vec::as_slice)
    }

    /// Each of the section's subjects with each of its inputs.
    pub fn tasks(&self, section: Section) -> impl Iterator<Item = (Subject, &Input)> {
        self.options.subjects(section).flat_map(|subject| {
            self.inputs(subject.language.name).iter().map(move |input| (subject, input))
        })
    }

    /// Each of the section's subjects with its first input.
    pub fn first_tasks(&self, section: Section) -> impl Iterator<Item = (Subject, &Input)> {
        let subjects = self.options.subjects(section);
        subjects.filter_map(|subject| Some((subject, self.inputs(subject.language.name).first()?)))
    }
}
