//! A grammar as logos takes it.

use crate::grammar::{Grammar, literal};

impl Grammar {
    /// The source for logos: the three renames, the leave that it wants for `[^\n]*`, and its way
    /// to fold ASCII letters alone.
    pub fn for_logos(&self) -> String {
        let line = |line: &str| {
            if line.contains("ignore(ascii_case)") {
                return format!("#[regex(\"(?i-u){}\")]\n", literal(line));
            }
            let rule = line.trim().strip_suffix(")]").filter(|rule| rule.contains(r"[^\n]*"));
            match rule.map(|rule| (rule, rule.strip_prefix("#[scan(skip "))) {
                Some((_, Some(pattern))) => {
                    format!("#[scan(skip({pattern}, allow_greedy = true))]\n")
                }
                Some((rule, None)) => format!("{rule}, allow_greedy = true)]\n"),
                None => format!("{line}\n"),
            }
        };
        let source: String = self.source.lines().map(line).collect();
        source
            .replace("fa_runtime::", "logos::")
            .replace("Scan", "Logos")
            .replace("#[scan(", "#[logos(")
    }
}
