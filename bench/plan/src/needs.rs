//! Which packages each section needs.

use crate::{Build, Feature, KeywordSet, LookupSide, Options, Part, Section, Side, Subject};

/// The packages for a run, each once.
pub fn parts(options: &Options) -> Vec<Part> {
    let mut parts = Vec::new();
    for &section in &options.sections {
        parts.extend(options.subjects(section).flat_map(|subject| for_subject(section, subject)));
        parts.extend((section == Section::Groups).then_some(Part::Groups));
        parts.extend((section == Section::Nested).then_some(Part::Nested));
        parts.extend((section == Section::List).then_some(Part::ProseLister));
        if let Some(sides) = section.published_sides() {
            parts.extend(
                options.crates(section).flat_map(|it| sides.map(|side| Part::Published(it, side))),
            );
        }
        if section == Section::Keywords {
            let sets = KeywordSet::ALL.into_iter().filter(|set| options.wants(set.language()));
            parts.extend(sets.flat_map(|set| LookupSide::ALL.map(|side| Part::Lookup(set, side))));
        }
    }
    parts.sort_by_key(|part| part.name());
    parts.dedup_by_key(|part| part.name());
    parts
}

fn for_subject(section: Section, subject: Subject) -> Vec<Part> {
    const BASELINE: Side = Side::Fa(Build::Baseline);
    let language = subject.language.name;
    let sides = match section {
        Section::Logos | Section::Unicode | Section::Short => vec![Side::FA, Side::Logos],
        Section::Baseline | Section::Habits => vec![Side::FA, BASELINE],
        Section::Re2c => vec![Side::FA, Side::Re2c],
        Section::Rustc => vec![Side::FA, Side::Rustc],
        Section::Table if Section::Re2c.covers(subject.language, subject.style) => {
            vec![Side::Table, Side::Logos, Side::Flex]
        }
        Section::Table => vec![Side::Table, Side::Logos],
        Section::Safe => vec![Side::Fa(Build::Safe), Side::Logos],
        Section::Features if language == "json" => {
            [Side::FA].into_iter().chain(Feature::ALL.map(Side::With)).collect()
        }
        Section::Features => vec![Side::FA, Side::With(Feature::Positions)],
        Section::Stream | Section::Wasm => vec![Side::FA],
        Section::Published
        | Section::Debug
        | Section::Keywords
        | Section::Groups
        | Section::Nested
        | Section::List
        | Section::Calls
        | Section::Build
        | Section::Rebuild => vec![],
    };
    let others = match section {
        Section::Habits if language == "c" => {
            vec![Part::Habits(subject, Build::Current), Part::Habits(subject, Build::Baseline)]
        }
        Section::List => {
            let modal = (language == "c").then_some(Side::With(Feature::Modes));
            let sides = [Side::FA, Side::Logos].into_iter().chain(modal);
            sides.map(|side| Part::Lister(subject, side)).collect()
        }
        Section::Stream => vec![Part::Streamer(subject)],
        _ => vec![],
    };
    sides.into_iter().map(|side| Part::Scanner(subject, side)).chain(others).collect()
}
