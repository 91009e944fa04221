//! `fa automaton`: the automaton of a regex or a grammar.

use crate::diagram::Diagram;
use crate::outcome::{Failure, Verdict};
use clap::ValueEnum;
use fa_gen::automata::{
    Dfa, Error, Grammar, Limits, Linearity, Next, Nfa, Pattern, Positions, StateId, SubsetDfa,
};
use std::io::Write;
use std::path::{Path, PathBuf};

/// Build the automaton of a regex or a grammar
///
/// --reverse, --complement and --and apply in that order.
#[derive(clap::Args)]
pub struct Automaton {
    /// A regex, in the syntax of the regex crate
    #[arg(allow_hyphen_values = true, required_unless_present = "grammar")]
    regex: Option<String>,
    /// Read a right-linear or left-linear grammar instead; - is standard input
    #[arg(long, value_name = "FILE", conflicts_with = "regex")]
    grammar: Option<PathBuf>,
    /// The construction to use
    #[arg(long, value_enum, default_value_t = Via::Thompson)]
    via: Via,
    /// How far to go
    #[arg(long, value_enum, default_value_t = Stage::Min)]
    stage: Stage,
    /// Take the words written backwards
    #[arg(long)]
    reverse: bool,
    /// Take the words that do not match, over all of Unicode
    #[arg(long)]
    complement: bool,
    /// Keep the words that match this too; may be repeated
    #[arg(long, value_name = "REGEX", allow_hyphen_values = true)]
    and: Vec<String>,
    /// How to print it
    #[arg(long, value_enum, default_value_t = Format::Table)]
    format: Format,
    #[command(flatten)]
    limit: LimitOption,
}

#[derive(clap::Args)]
pub struct LimitOption {
    /// The most states that a DFA may have
    #[arg(long, value_name = "N", default_value_t = Limits::default().states())]
    state_limit: usize,
}

impl LimitOption {
    pub fn limits(&self) -> Limits {
        Limits::with_states(self.state_limit)
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Via {
    Thompson,
    Glushkov,
    BerrySethi,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Stage {
    Nfa,
    Dfa,
    Min,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Table,
    Json,
    Dot,
    Mermaid,
    Regex,
    Grammar,
    LeftGrammar,
}

enum Machine {
    Nfa(Nfa),
    /// With the set for which each state stands, if the last step made any.
    Dfa(Dfa, Vec<String>),
}

impl Machine {
    fn from_subsets<Member>(built: SubsetDfa<Member>, name: fn(&Member) -> String) -> Self {
        let set = |state| Vec::from_iter(built.subset(state).iter().map(name)).join(" ");
        let sets = built.dfa().states().map(|state| format!("{{{}}}", set(state))).collect();
        Self::Dfa(built.into_dfa(), sets)
    }

    fn berry_sethi(positions: &Positions, limits: Limits) -> Result<Self, Error> {
        Ok(Self::from_subsets(positions.berry_sethi(limits)?, |next| match next {
            Next::Position(position) => position.to_string(),
            Next::End => "end".to_owned(),
        }))
    }

    fn into_nfa(self) -> Nfa {
        match self {
            Self::Nfa(nfa) => nfa,
            Self::Dfa(dfa, _) => dfa.to_nfa(),
        }
    }

    fn into_dfa(self, limits: Limits) -> Result<Dfa, Error> {
        match self {
            Self::Nfa(nfa) => nfa.determinise(limits),
            Self::Dfa(dfa, _) => Ok(dfa),
        }
    }
}

impl From<Dfa> for Machine {
    fn from(dfa: Dfa) -> Self {
        Self::Dfa(dfa, Vec::new())
    }
}

impl Automaton {
    pub fn run(self, out: &mut impl Write) -> Result<Verdict, Failure> {
        let limits = self.limit.limits();
        let machine = self.build(limits)?;
        let diagram = || match &machine {
            Machine::Nfa(nfa) => Diagram::of_nfa(nfa),
            Machine::Dfa(dfa, sets) => Diagram::of_nfa(&dfa.to_nfa()).with_sets(sets),
        };
        match self.format {
            Format::Table => {
                diagram().write_table(out)?;
                writeln!(out, "{}", describe(&machine, limits))?;
            }
            Format::Json => diagram().write_json(out)?,
            Format::Dot => diagram().write_dot(out)?,
            Format::Mermaid => diagram().write_mermaid(out)?,
            Format::Regex => writeln!(out, "{}", machine.into_nfa().to_pattern(limits)?)?,
            Format::Grammar => write!(out, "{}", machine.into_nfa().to_grammar(Linearity::Right))?,
            Format::LeftGrammar => {
                write!(out, "{}", machine.into_nfa().to_grammar(Linearity::Left))?
            }
        }
        Ok(Verdict::Fine)
    }

    fn build(&self, limits: Limits) -> Result<Machine, Failure> {
        if (self.via, self.stage) == (Via::BerrySethi, Stage::Nfa) {
            let cause =
                "Berry-Sethi goes straight to a DFA; use `--stage dfa`, or `--via glushkov`";
            return Err(Failure::new(cause));
        }
        let mut machine = match &self.grammar {
            Some(path) => self.of_grammar(path, limits)?,
            None => self.of_regex(self.regex.as_deref().unwrap_or_default(), limits)?,
        };
        if self.reverse {
            machine = Machine::Nfa(machine.into_nfa().reversed());
        }
        if self.complement {
            machine = machine.into_dfa(limits)?.complement().into();
        }
        for regex in &self.and {
            let other = self.of_regex(regex, limits)?;
            machine = match self.stage {
                Stage::Nfa => {
                    Machine::Nfa(machine.into_nfa().intersection(&other.into_nfa(), limits)?)
                }
                _ => {
                    machine.into_dfa(limits)?.intersection(&other.into_dfa(limits)?, limits)?.into()
                }
            };
        }
        Ok(match (self.stage, machine) {
            (Stage::Nfa, machine) => Machine::Nfa(machine.into_nfa()),
            (Stage::Dfa, Machine::Nfa(nfa)) if self.via == Via::BerrySethi => {
                Machine::berry_sethi(&Positions::of_nfa(&nfa, limits)?, limits)?
            }
            (Stage::Dfa, Machine::Nfa(nfa)) => {
                let number = |state: &StateId| state.index().to_string();
                Machine::from_subsets(nfa.subsets(limits)?, number)
            }
            (Stage::Dfa, machine) => machine,
            (Stage::Min, machine) => machine.into_dfa(limits)?.minimised().into(),
        })
    }

    fn of_regex(&self, regex: &str, limits: Limits) -> Result<Machine, Failure> {
        let pattern = parse_regex(regex)?;
        let machine = match self.via {
            Via::Thompson if self.stage != Stage::Nfa && !pattern.is_plain() => {
                return Ok(Dfa::from_pattern(&pattern, limits)?.into());
            }
            Via::Thompson => Nfa::thompson(&pattern, limits).map(Machine::Nfa),
            Via::Glushkov => Nfa::glushkov(&pattern, limits).map(Machine::Nfa),
            Via::BerrySethi => Positions::of_pattern(&pattern, limits)
                .and_then(|positions| Machine::berry_sethi(&positions, limits)),
        };
        machine.map_err(|error| match pattern.is_plain() {
            true => error.into(),
            false => {
                Failure::new(format!("{error}; `--via thompson` can, at `--stage dfa` or `min`"))
            }
        })
    }

    fn of_grammar(&self, path: &Path, limits: Limits) -> Result<Machine, Failure> {
        let input = crate::input::Input::read(Some(path))?;
        let grammar = Grammar::parse(&input.text()?);
        let nfa = grammar.map_err(|error| Failure::new(format!("{}: {error}", input.name)))?;
        let nfa = nfa.to_nfa(limits)?;
        Ok(match self.via {
            Via::Thompson => Machine::Nfa(nfa),
            Via::Glushkov => Machine::Nfa(Positions::of_nfa(&nfa, limits)?.glushkov()),
            Via::BerrySethi => Machine::berry_sethi(&Positions::of_nfa(&nfa, limits)?, limits)?,
        })
    }
}

pub fn parse_regex(regex: &str) -> Result<Pattern, Failure> {
    Pattern::parse(regex).map_err(|error| Failure::new(format!("in `{regex}`: {error}")))
}

/// What a table does not show at a glance.
fn describe(machine: &Machine, limits: Limits) -> String {
    match machine {
        Machine::Nfa(nfa) => match nfa.ambiguous_word(limits) {
            Ok(Some(word)) => format!("ambiguous: {word:?} has two accepting runs"),
            Ok(None) => "unambiguous".to_owned(),
            Err(error) => format!("ambiguity not decided: {error}"),
        },
        Machine::Dfa(dfa, _) => match (dfa.shortest_word(), dfa.pumping()) {
            (None, _) => "the language is empty".to_owned(),
            (Some(word), None) => format!("shortest word: {word:?}\nthe language is finite"),
            (Some(word), Some(split)) => format!(
                "shortest word: {word:?}\nthe language is infinite: {:?}, any number of {:?}, {:?}",
                split.prefix, split.cycle, split.suffix
            ),
        },
    }
}
