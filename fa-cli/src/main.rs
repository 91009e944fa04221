//! The `fa` command: try, check and draw scanners, and reason about regular languages.

mod automaton;
mod check;
mod compare;
mod diagram;
mod escape;
mod generate;
mod graph;
mod input;
mod lex;
mod migrate;
mod outcome;
mod sample;
mod spec;
mod walk;

use clap::Parser;
use outcome::{Failure, Verdict};
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

/// Try, check and draw scanners, and reason about regular languages.
#[derive(Parser)]
#[command(name = "fa", bin_name = "fa", version)]
#[command(after_help = "Exit status: 0 fine, 1 a finding, 2 it could not run.")]
enum Command {
    Migrate(migrate::Migrate),
    Lex(lex::Lex),
    Check(check::Check),
    Gen(generate::Generate),
    Graph(graph::Graph),
    Automaton(automaton::Automaton),
    Compare(compare::Compare),
}

impl Command {
    fn run(self, out: &mut impl Write) -> Result<Verdict, Failure> {
        let verdict = match self {
            Self::Migrate(command) => command.run(out),
            Self::Lex(command) => command.run(out),
            Self::Check(command) => command.run(out),
            Self::Gen(command) => command.run(out),
            Self::Graph(command) => command.run(out),
            Self::Automaton(command) => command.run(out),
            Self::Compare(command) => command.run(out),
        };
        out.flush()?;
        verdict
    }
}

fn main() -> ExitCode {
    let run = || Command::parse().run(&mut BufWriter::new(io::stdout().lock()));
    match fa_gen::inspect::on_large_stack(run) {
        Ok(Verdict::Fine) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Ok(Verdict::Finding) => ExitCode::from(1),
        Err(Failure::Message(message)) => {
            outcome::tell(format!("error: {message}"));
            ExitCode::from(2)
        }
    }
}
