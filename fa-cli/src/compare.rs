//! `fa compare`: how the languages of two regexes lie.

use crate::automaton::{LimitOption, parse_regex};
use crate::outcome::{Failure, Verdict};
use fa_gen::automata::Dfa;
use std::io::Write;

/// Compare two regexes, with shortest examples; exits 0 if they are equal and 1 if not
#[derive(clap::Args)]
pub struct Compare {
    /// A regex, in the syntax of the regex crate
    #[arg(allow_hyphen_values = true)]
    first: String,
    /// The regex to compare it with
    #[arg(allow_hyphen_values = true)]
    second: String,
    #[command(flatten)]
    limit: LimitOption,
}

impl Compare {
    pub fn run(self, out: &mut impl Write) -> Result<Verdict, Failure> {
        let limits = self.limit.limits();
        let [first, second] = [parse_regex(&self.first)?, parse_regex(&self.second)?]
            .map(|pattern| Dfa::from_pattern(&pattern, limits).map(|dfa| dfa.minimised()));
        let found = first?.compare(&second?, limits)?;
        let relation = match (found.is_subset(), found.is_superset()) {
            (true, true) => "equal: they match the same words",
            (true, false) => "subset: the second matches all that the first does, and more",
            (false, true) => "superset: the second is a strict subset of the first",
            _ if found.is_disjoint() => "disjoint: no word matches both",
            _ => "overlapping: they share some words, and each has others",
        };
        writeln!(out, "{relation}")?;
        for (region, word) in [
            ("only the first: ", &found.only_left),
            ("only the second:", &found.only_right),
            ("both:           ", &found.both),
        ] {
            if let Some(word) = word {
                writeln!(out, "  {region} {word:?}")?;
            }
        }
        Ok(Verdict::fine_if(found.is_equal()))
    }
}
