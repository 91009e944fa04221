//! `fa graph`: a scanner's automaton as a picture.

use crate::automaton::Stage;
use crate::diagram::{Diagram, Edge, Node};
use crate::outcome::{Failure, Verdict};
use crate::spec::{SpecChoice, too_large_with_keywords};
use std::io::Write;

/// Draw a scanner's automaton, for Graphviz or Mermaid
#[derive(clap::Args)]
pub struct Graph {
    #[command(flatten)]
    spec: SpecChoice,
    /// Which automaton: min is the one that runs, and leaves out hashed keywords
    #[arg(long, value_enum, default_value_t = Stage::Min)]
    stage: Stage,
    /// The language of the picture
    #[arg(long, value_enum, default_value_t = Format::Dot)]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Dot,
    Mermaid,
}

impl Graph {
    pub fn run(self, out: &mut impl Write) -> Result<Verdict, Failure> {
        let scanner = self.spec.scanner()?;
        let graph = match self.stage {
            Stage::Nfa => scanner.nfa_graph().ok_or_else(too_large_with_keywords)?,
            Stage::Dfa => scanner.dfa_graph().ok_or_else(too_large_with_keywords)?,
            Stage::Min => scanner.minimal_graph(),
        };
        let node = |note: Option<String>| Node { is_final: note.is_some(), note };
        let diagram = Diagram {
            nodes: graph.accepts.into_iter().map(node).collect(),
            entries: graph.entries,
            edges: graph
                .edges
                .into_iter()
                .map(|(from, label, to)| Edge { from, label, to })
                .collect(),
        };
        match self.format {
            Format::Dot => diagram.write_dot(out)?,
            Format::Mermaid => diagram.write_mermaid(out)?,
        }
        Ok(Verdict::Fine)
    }
}
