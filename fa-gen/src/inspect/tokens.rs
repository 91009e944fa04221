//! The tokens that a scanner's generated code would give. The runtime finds each match, on the tables
//! that the code would hold; this does what the code would then do.

use super::Scanner;
use crate::emit::Image;
use crate::plan::{Action, Failure};
use crate::spec::{Callback, ModeChange, ModeId, RuleId, Shape, VariantId};
use proc_macro2::Ident;
use std::ops::Range;

/// The runtime, on the tables of an [`Image`] and one input.
pub trait Walk {
    /// Where the first token starts.
    fn origin(&self) -> usize;

    /// The number of the action for the token at `start`, keywords looked up, and its end.
    fn scan(&mut self, start: usize, mode: usize) -> (usize, usize);

    /// The same by this one of [`Image::nestings`].
    fn scan_inside(&mut self, nesting: usize, start: usize) -> (usize, usize);

    /// What this one of [`Image::finders`] leaves in its registers for `token`.
    fn registers(&self, finder: usize, token: Range<usize>) -> Vec<Option<usize>>;
}

/// A token or an error, and the bytes that it covers.
pub struct Token<'a> {
    /// The variant, or `None` where the scanner gives `Err`.
    pub kind: Option<&'a str>,
    /// What is wrong, if anything is. The `unmatched` variant has both this and a kind.
    pub fault: Option<Fault<'a>>,
    /// Its bytes in the input.
    pub span: Range<usize>,
    /// The groups that its rule uses, and their bytes in the input if they take part.
    pub groups: Vec<(String, Option<Range<usize>>)>,
}

/// Why some text is an error.
#[derive(Clone, Copy)]
pub enum Fault<'a> {
    /// What is wrong with it, in words.
    Text(&'static str),
    /// The input ends within this mode of `must_close`, which the token at this offset entered.
    LeftOpen(&'a Ident, Option<usize>),
}

/// A mode, and where the token starts that entered it.
type Entered = (ModeId, Option<usize>);

struct Tokens<'a, W> {
    scanner: &'a Scanner,
    image: &'a Image,
    walk: W,
    pos: usize,
    mode: Entered,
    suspended: Vec<Entered>,
    depth_limit: usize,
    /// The modes that must be closed, until that has been seen to.
    must_close: &'a [ModeId],
    /// The `eof` variant, until it has been given.
    eof: Option<VariantId>,
}

impl Scanner {
    /// Its tables.
    pub fn image(&self) -> Image {
        Image::new(&self.spec, &self.plan)
    }

    /// The tokens that `walk` finds by `image`. Every callback is taken to accept its match, and every
    /// field to parse. `depth_limit` is how many modes the runtime can suspend.
    pub fn tokens<'a>(
        &'a self,
        image: &'a Image,
        walk: impl Walk,
        depth_limit: usize,
    ) -> impl Iterator<Item = Token<'a>> {
        Tokens {
            scanner: self,
            image,
            pos: walk.origin(),
            walk,
            mode: (ModeId(0), None),
            suspended: Vec::new(),
            depth_limit,
            must_close: &self.spec.must_close,
            eof: self.spec.eof,
        }
    }

    /// The rules whose callbacks [`tokens`](Self::tokens) cannot run.
    pub fn rules_with_callbacks(&self) -> Vec<&str> {
        let unknown = self.spec.rule_ids().filter(|&id| {
            let rule = self.spec.rule(id);
            rule.calls_back() && !rule.callback.as_ref().is_some_and(only_skips)
        });
        let mut names: Vec<&str> = unknown.map(|id| self.rule_name(id)).collect();
        names.dedup();
        names.extend(self.spec.options.at_end.as_ref().map(|_| "at_end"));
        names
    }

    /// The variants whose fields [`tokens`](Self::tokens) cannot parse.
    pub fn variants_that_parse(&self) -> Vec<&str> {
        let variants = self.spec.variants.iter().zip(&self.variant_names);
        variants
            .filter(|each| each.0.shape == Shape::Named { only_borrows: false })
            .map(|each| &**each.1)
            .collect()
    }
}

/// Whether `callback` is the runtime's own way to skip, whose effect is known without running it.
fn only_skips(callback: &Callback) -> bool {
    let code = callback.tokens.to_string().replace(' ', "");
    matches!(code.trim_start_matches("::"), "fa_runtime::skip" | "|_|fa_runtime::Skip")
}

impl<'a, W: Walk> Iterator for Tokens<'a, W> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let (scanner, spec) = (self.scanner, &self.scanner.spec);
        let mut groups = Vec::new();
        let (mut start, mut gathered) = (self.pos, false);
        let (variant, fault) = loop {
            let (code, end) = self.walk.scan(self.pos, self.mode.0.0);
            let own = self.pos..end;
            (start, self.pos) = (if gathered { start } else { own.start }, end);
            let unfinished = (spec.unmatched, Some(Fault::Text("unfinished token")));
            let id = match self.image.action(code) {
                None if gathered => break unfinished,
                None => match self.left_open() {
                    Some((mode, at)) => {
                        break (None, Some(Fault::LeftOpen(&spec.options.modes[mode.0], at)));
                    }
                    None => break (Some(self.eof.take()?), None),
                },
                Some(Action::Fail(Failure::Rejected)) => {
                    break (spec.unmatched, Some(Fault::Text("no rule matches")));
                }
                Some(Action::Fail(Failure::Unfinished)) => break unfinished,
                Some(Action::Plain(variant)) => break (Some(variant), None),
                Some(Action::Rule(id) | Action::Constant(id)) => id,
                Some(Action::Skip | Action::Lookup(_)) => {
                    gathered = false;
                    continue;
                }
            };
            let rule = spec.rule(id);
            if !self.nest(id) {
                break unfinished;
            }
            if let Some(Err(fault)) = rule.change.map(|change| self.change_mode(change, start)) {
                break (None, Some(Fault::Text(fault)));
            }
            if rule.variant.is_some() && !rule.callback.as_ref().is_some_and(only_skips) {
                groups = self.groups(id, own);
                break (rule.variant, None);
            }
            gathered = rule.keeps_text;
        };
        let kind = variant.map(|variant| scanner.name_of(Some(variant)));
        Some(Token { kind, fault, span: start..self.pos, groups })
    }
}

impl<W: Walk> Tokens<'_, W> {
    /// Goes on to the closer if `rule` has `nested`, and tells whether the token is whole.
    fn nest(&mut self, rule: RuleId) -> bool {
        let Some(index) = self.scanner.plan.nestings.iter().position(|it| it.rule == rule) else {
            return true;
        };
        let mut depth = 1_usize;
        while depth > 0 {
            let code;
            (code, self.pos) = self.walk.scan_inside(index, self.pos);
            match self.image.nestings[index].action(code) {
                None => return false,
                Some(Action::Plain(VariantId(0))) => depth += 1,
                Some(Action::Plain(_)) => depth -= 1,
                _ => {}
            }
        }
        true
    }

    /// The innermost mode that is open and may not be, the first time that this is asked.
    fn left_open(&mut self) -> Option<Entered> {
        let must_close = std::mem::take(&mut self.must_close);
        self.suspended.iter().chain([&self.mode]).copied().rfind(|it| must_close.contains(&it.0))
    }

    fn groups(&self, rule: RuleId, token: Range<usize>) -> Vec<(String, Option<Range<usize>>)> {
        let Scanner { spec, plan, .. } = self.scanner;
        let index = plan.groups.iter().position(|plan| plan.rule == rule);
        let Some((index, groups)) = index.zip(spec.rule(rule).groups.as_ref()) else {
            return Vec::new();
        };
        let plan = &plan.groups[index];
        let registers = match plan.finder {
            Some(_) => self.walk.registers(index, token),
            None => vec![Some(token.start), Some(token.end)],
        };
        let place =
            |(anchor, distance)| registers[plan.register(anchor).0]?.checked_add_signed(distance);
        let mut spans = plan.bounds.iter().map(|&[start, end]| Some(place(start)?..place(end)?));
        let mut span = |count| spans.by_ref().take(count).flatten().last();
        groups.used.iter().map(|group| (group.label.clone(), span(group.numbers.len()))).collect()
    }

    fn change_mode(&mut self, change: ModeChange, at: usize) -> Result<(), &'static str> {
        self.mode = match change {
            ModeChange::Switch(mode) => (mode, Some(at)),
            ModeChange::Pop => self.suspended.pop().ok_or("no mode to go back to")?,
            ModeChange::Push(_) if self.suspended.len() == self.depth_limit => {
                return Err("modes are nested too deep");
            }
            ModeChange::Push(mode) => {
                self.suspended.push(self.mode);
                (mode, Some(at))
            }
        };
        Ok(())
    }
}
