//! A diagram as a table or as JSON.

use super::Diagram;
use crate::escape::{Json, counted, json_or_null};
use std::collections::BTreeSet;
use std::io::{self, Write};

impl Diagram {
    /// A line for each state: `>` if initial, `*` if final, its number and note, and its moves.
    pub fn write_table(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{} (> initial, * final)", counted(self.nodes.len(), "state"))?;
        let initial: BTreeSet<usize> = self.entries.iter().map(|entry| entry.1).collect();
        let digits = self.nodes.len().saturating_sub(1).to_string().len();
        let notes = self.nodes.iter().filter_map(|node| node.note.as_ref());
        let width = notes.map(|note| note.len() + 1).max().unwrap_or(0).min(40);
        let mut edges = self.edges.iter().peekable();
        for (state, node) in self.nodes.iter().enumerate() {
            let start = if initial.contains(&state) { '>' } else { ' ' };
            let end = if node.is_final { '*' } else { ' ' };
            let note = node.note.as_ref().map(|note| format!(" {note}")).unwrap_or_default();
            let mut line = format!("{start}{end} {state:digits$}{note:width$}");
            while let Some(edge) = edges.next_if(|edge| edge.from == state) {
                line += &format!("   {} -> {}", edge.caption(), edge.to);
            }
            writeln!(out, "{}", line.trim_end())?;
        }
        Ok(())
    }

    pub fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        let initial = self.entries.iter().map(|entry| entry.1);
        let finals = (0..self.nodes.len()).filter(|&state| self.nodes[state].is_final);
        writeln!(out, "{{\n  \"states\": {},", self.nodes.len())?;
        writeln!(out, "  \"initial\": {:?},", Vec::from_iter(initial))?;
        writeln!(out, "  \"final\": {:?},", Vec::from_iter(finals))?;
        let notes = self.nodes.iter().filter_map(|node| node.note.as_deref());
        let sets: Vec<String> = notes.map(|note| Json(note).to_string()).collect();
        if !sets.is_empty() {
            writeln!(out, "  \"sets\": [{}],", sets.join(", "))?;
        }
        write!(out, "  \"moves\": [")?;
        for (index, edge) in self.edges.iter().enumerate() {
            let (from, on, to) = (edge.from, json_or_null(edge.label.as_deref()), edge.to);
            let comma = if index == 0 { "" } else { "," };
            write!(out, "{comma}\n    {{\"from\": {from}, \"on\": {on}, \"to\": {to}}}")?;
        }
        writeln!(out, "\n  ]\n}}")
    }
}
