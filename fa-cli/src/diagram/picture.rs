//! A diagram for Graphviz or for Mermaid.

use super::Diagram;
use crate::outcome::tell;
use std::io::{self, Write};

const MERMAID_EDGES: usize = 500;

impl Diagram {
    pub fn write_dot(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "digraph automaton {{\n  rankdir=LR;\n  nodesep=0.35;\n  ranksep=0.3;")?;
        writeln!(out, "  node [shape=circle, fontname=\"Helvetica\", margin=0.06];")?;
        writeln!(out, "  edge [fontname=\"Courier\"];")?;
        for (state, node) in self.nodes.iter().enumerate() {
            let rings = if node.is_final { 2 } else { 1 };
            match node.note.as_deref().map(dot_text) {
                None => writeln!(out, "  {state} [peripheries={rings}];")?,
                Some(note) => writeln!(
                    out,
                    "  {state} [peripheries={rings}, shape=box, style=rounded, \
                     label=\"{state}\\n{note}\"];"
                )?,
            }
        }
        for (index, (name, state)) in self.entries.iter().enumerate() {
            match name.as_deref().map(dot_text) {
                None => writeln!(out, "  start{index} [shape=point];")?,
                Some(name) => writeln!(out, "  start{index} [shape=plaintext, label=\"{name}\"];")?,
            }
            writeln!(out, "  start{index} -> {state};")?;
        }
        for edge in &self.edges {
            let label = dot_text(&edge.caption());
            writeln!(out, "  {} -> {} [label=\"{label}\"];", edge.from, edge.to)?;
        }
        writeln!(out, "}}")
    }

    pub fn write_mermaid(&self, out: &mut impl Write) -> io::Result<()> {
        let edges = self.entries.len() + self.edges.len();
        if edges > MERMAID_EDGES {
            tell(format!(
                "note: this graph has {edges} edges, and Mermaid refuses more than {MERMAID_EDGES} unless \
                 its `maxEdges` is raised; Graphviz takes `--format dot` at any size"
            ));
        }
        writeln!(out, "flowchart LR")?;
        for (state, node) in self.nodes.iter().enumerate() {
            let note = node.note.as_ref().map(|note| format!("<br>{}", mermaid_text(note)));
            let (open, close) = if node.is_final { ("(((", ")))") } else { ("((", "))") };
            writeln!(out, "  s{state}{open}\"{state}{}\"{close}", note.unwrap_or_default())?;
        }
        for (index, (name, state)) in self.entries.iter().enumerate() {
            let name = mermaid_text(name.as_deref().unwrap_or("start"));
            writeln!(out, "  start{index}>\"{name}\"] --> s{state}")?;
        }
        for edge in &self.edges {
            let label = mermaid_text(&edge.caption());
            writeln!(out, "  s{} -->|\"{label}\"| s{}", edge.from, edge.to)?;
        }
        Ok(())
    }
}

/// For a quoted string, in which Graphviz also reads HTML entities.
fn dot_text(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', "\\n")
}

/// Mermaid reads labels as HTML and as Markdown, so all punctuation goes by its code.
fn mermaid_text(text: &str) -> String {
    let escape = |character: char| match character {
        '\n' => "<br>".to_owned(),
        _ if character.is_ascii_punctuation() => format!("#{};", u32::from(character)),
        _ => character.to_string(),
    };
    text.chars().map(escape).collect()
}
