//! The tokens that a scanner's generated code would give.

use super::Scanner;
use super::longest::{Attempt, Matcher};
use crate::plan::Action;
use crate::spec::{Callback, ModeChange, ModeId, VariantId};
use std::ops::Range;

/// A token or an error, and the bytes that it covers.
pub struct Token<'a> {
    /// The variant, or `None` where the scanner gives `Err`.
    pub kind: Option<&'a str>,
    /// What is wrong, if anything is. The `unmatched` variant has both this and a kind.
    pub fault: Option<&'static str>,
    /// Its bytes in the input.
    pub span: Range<usize>,
}

struct Tokens<'a> {
    scanner: &'a Scanner,
    matcher: Matcher<'a>,
    pos: usize,
    mode: ModeId,
    suspended: Vec<ModeId>,
    depth_limit: usize,
    /// The `eof` variant, until it has been given.
    eof: Option<VariantId>,
}

impl Scanner {
    /// The tokens of `input`, which must be UTF-8 unless the scanner reads bytes. Every callback is
    /// taken to accept its match. `depth_limit` is how many modes the runtime can suspend.
    pub fn tokens<'a>(
        &'a self,
        input: &'a [u8],
        depth_limit: usize,
    ) -> impl Iterator<Item = Token<'a>> {
        Tokens {
            scanner: self,
            matcher: Matcher::new(&self.spec, &self.plan, input),
            pos: 0,
            mode: ModeId(0),
            suspended: Vec::new(),
            depth_limit,
            eof: self.spec.eof,
        }
    }

    /// The rules whose callbacks [`tokens`](Self::tokens) cannot run.
    pub fn rules_with_callbacks(&self) -> Vec<&str> {
        let rules = self.spec.rules.iter();
        let unknown =
            rules.filter(|rule| rule.callback.as_ref().is_some_and(|code| !only_skips(code)));
        let mut names: Vec<&str> = unknown.map(|rule| self.name_of(rule.variant)).collect();
        names.dedup();
        names
    }
}

/// Whether `callback` is the runtime's own way to skip, whose effect is known without running it.
fn only_skips(callback: &Callback) -> bool {
    let code = callback.tokens.to_string().replace(' ', "");
    matches!(code.trim_start_matches("::"), "fa_runtime::skip" | "|_|fa_runtime::Skip")
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let (scanner, spec) = (self.scanner, &self.scanner.spec);
        let (variant, fault, start) = loop {
            let start = self.pos;
            let Some((_, after_first)) = self.matcher.units.at(start) else {
                break (Some(self.eof.take()?), None, start);
            };
            let Attempt { best, reach } = self.matcher.attempt(self.mode, start);
            let Some((action, end)) = best else {
                self.pos = reach.max(after_first);
                let fault = if reach > start { "unfinished token" } else { "no rule matches" };
                break (spec.unmatched, Some(fault), start);
            };
            self.pos = end;
            let rule = match action {
                Action::Plain(variant) => break (Some(variant), None, start),
                Action::Rule(id) => spec.rule(id),
                Action::Skip | Action::Lookup(_) => continue,
            };
            if let Some(Err(fault)) = rule.change.map(|change| self.change_mode(change)) {
                break (None, Some(fault), start);
            }
            if rule.variant.is_some() && !rule.callback.as_ref().is_some_and(only_skips) {
                break (rule.variant, None, start);
            }
        };
        let kind = variant.map(|variant| scanner.name_of(Some(variant)));
        Some(Token { kind, fault, span: start..self.pos })
    }
}

impl Tokens<'_> {
    fn change_mode(&mut self, change: ModeChange) -> Result<(), &'static str> {
        self.mode = match change {
            ModeChange::Switch(mode) => mode,
            ModeChange::Pop => self.suspended.pop().ok_or("no mode to go back to")?,
            ModeChange::Push(_) if self.suspended.len() == self.depth_limit => {
                return Err("modes are nested too deep");
            }
            ModeChange::Push(mode) => {
                self.suspended.push(self.mode);
                mode
            }
        };
        Ok(())
    }
}
