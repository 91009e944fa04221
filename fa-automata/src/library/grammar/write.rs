//! A grammar as text.

use super::{Alternative, Grammar, Linearity};
use crate::pattern::CharSet;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

impl fmt::Display for Grammar {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: BTreeSet<&str> = self.nonterminals.iter().map(|each| &*each.name).collect();
        let mut written: BTreeMap<CharSet, String> = BTreeMap::new();
        let mut text = |Alternative { terminals, nonterminal }: &Alternative| {
            let mut symbol = |set: &CharSet| {
                written.entry(set.clone()).or_insert_with(|| terminal(set, &names)).clone()
            };
            let mut symbols: Vec<String> = terminals.iter().map(&mut symbol).collect();
            if let Some(index) = nonterminal {
                let place = if self.linearity == Linearity::Left { 0 } else { symbols.len() };
                symbols.insert(place, self.nonterminals[*index].name.clone());
            }
            if symbols.is_empty() { "ε".to_owned() } else { symbols.join(" ") }
        };
        for nonterminal in &self.nonterminals {
            let alternatives: Vec<String> =
                nonterminal.alternatives.iter().map(&mut text).collect();
            writeln!(formatter, "{} -> {}", nonterminal.name, alternatives.join(" | "))?;
        }
        Ok(())
    }
}

fn terminal(set: &CharSet, names: &BTreeSet<&str>) -> String {
    let text = set.to_string();
    match set.only_member() {
        Some('a'..='z' | '0'..='9') if !names.contains(&*text) => text,
        Some('"') => "'\"'".to_owned(),
        Some(member @ ' '..='~') if member != '\\' => format!("\"{member}\""),
        _ if text.starts_with(['[', '\\']) => text,
        _ => format!("\"{text}\""),
    }
}
