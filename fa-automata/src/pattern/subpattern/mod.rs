//! Named subpatterns, written into the patterns that use them as `(?&name)`.

mod members;
mod uses;

use super::{Case, SyntaxError, Text, parse};
use crate::wording::did_you_mean;
use std::ops::Range;
use uses::{Flags, Site, Use, uses};

/// How many bytes of subpatterns may be written into one pattern.
const EXPANSION_LIMIT: usize = 50_000;
/// A set is written out as ranges, which the user did not write: this many bytes count as one.
const RANGE_DISCOUNT: usize = 32;
/// How long a chain of subpatterns that use each other may be.
const DEPTH_LIMIT: usize = 100;

/// The subpatterns of one scanner. They may be defined in any order.
#[derive(Default)]
pub struct Subpatterns {
    definitions: Vec<(String, Text)>,
}

/// Regex source with its subpatterns written out.
#[derive(Default)]
pub struct Expansion {
    pub source: String,
    /// The subpatterns that mean something else here, because of `(?x)`.
    pub changed_by_x: Vec<String>,
    /// The name and text of a subpattern that is written for a class, and used outside one.
    pub class_body_as_text: Option<(String, String)>,
    /// Where each use stands in `source`, and where it stood before.
    splices: Vec<(Range<usize>, Range<usize>)>,
}

impl Expansion {
    /// The place in the pattern as written, for a place in `source`.
    pub fn original(&self, place: Range<usize>) -> Range<usize> {
        let map = |offset: usize, is_end: bool| {
            let begun = |new: &Range<usize>| new.start + usize::from(is_end) <= offset;
            match self.splices.iter().rfind(|(new, _)| begun(new)) {
                Some((new, old)) if offset >= new.end => old.end + (offset - new.end),
                Some((_, old)) if is_end => old.end,
                Some((_, old)) => old.start,
                None => offset,
            }
        };
        map(place.start, false)..map(place.end, true)
    }
}

impl Subpatterns {
    pub fn define(&mut self, name: String, text: Text) {
        self.definitions.push((name, text));
    }

    /// The subpatterns that `source` names, by order of definition.
    pub fn named_in<'a>(&'a self, source: &'a str) -> impl Iterator<Item = usize> + 'a {
        uses(source, Flags::default()).into_iter().filter_map(|each| self.find(each.name))
    }

    /// Every subpattern, each after those that it uses unless they form a circle.
    pub fn dependency_order(&self) -> Vec<usize> {
        let mut order = Vec::new();
        let mut opened = vec![false; self.definitions.len()];
        let mut stack: Vec<_> =
            (0..self.definitions.len()).rev().map(|index| (index, false)).collect();
        while let Some((index, is_finished)) = stack.pop() {
            if is_finished {
                order.push(index);
            } else if !std::mem::replace(&mut opened[index], true) {
                stack.push((index, true));
                let (source, _) = self.definitions[index].1.regex();
                stack.extend(self.named_in(&source).map(|used| (used, false)));
            }
        }
        order
    }

    fn find(&self, name: &str) -> Option<usize> {
        self.definitions.iter().position(|(defined, _)| defined == name)
    }

    /// Whether the subpattern is written as what goes between brackets, as `0-9` is.
    pub fn is_class_body(&self, index: usize) -> bool {
        self.is_class_body_within(index, &mut DEPTH_LIMIT.clone())
    }

    fn is_class_body_within(&self, index: usize, budget: &mut usize) -> bool {
        let Some(left) = budget.checked_sub(1) else { return false };
        *budget = left;
        let (mut source, _) = self.definitions[index].1.regex();
        for each in uses(&source.clone(), Flags::default()).into_iter().rev() {
            // For this test, any range stands for a body and any member for another subpattern.
            let is_body =
                self.find(each.name).is_some_and(|used| self.is_class_body_within(used, budget));
            source.replace_range(each.place, if is_body { r"\x00-\x00" } else { r"\d" });
        }
        members::is_class_body(&source)
    }

    /// `source` is read with `(?u)` if `unicode`, and with `case`.
    pub fn expand(
        &self,
        source: &str,
        unicode: bool,
        case: Case,
    ) -> Result<Expansion, SyntaxError> {
        let (open, budget) = (Vec::new(), EXPANSION_LIMIT);
        let mut writer = Writer { subpatterns: self, case, open, budget, class_body_as_text: None };
        let flags = Flags::default().with('u', unicode);
        let mut expansion = writer.expand(source, flags)?;
        expansion.class_body_as_text = writer.class_body_as_text.take();
        for each in self.uses(source, flags).into_iter().filter(|each| each.flags.has('x')) {
            let mut meaning = |flags: Flags| {
                writer.budget = EXPANSION_LIMIT;
                let text = writer.write_out(&Use { flags, place: 0..0, ..each }).ok()?;
                parse::hir(&(flags.source() + &text), true, case, false).ok()
            };
            if meaning(each.flags) != meaning(each.flags.with('x', false)) {
                expansion.changed_by_x.push(each.name.to_owned());
            }
        }
        Ok(expansion)
    }

    /// Where there are no subpatterns, `[(?&a)]` is a class of five characters.
    fn uses<'a>(&self, source: &'a str, flags: Flags) -> Vec<Use<'a>> {
        let mut all = uses(source, flags);
        all.retain(|each| each.site == Site::Pattern || !self.definitions.is_empty());
        all
    }
}

/// Writes out the subpatterns of one pattern.
struct Writer<'a> {
    subpatterns: &'a Subpatterns,
    case: Case,
    /// The subpatterns that are being written, outermost first.
    open: Vec<usize>,
    budget: usize,
    class_body_as_text: Option<(String, String)>,
}

impl Writer<'_> {
    fn expand(&mut self, source: &str, flags: Flags) -> Result<Expansion, SyntaxError> {
        let (mut out, mut copied) = (Expansion::default(), 0);
        for each in self.subpatterns.uses(source, flags) {
            let located = |message| SyntaxError { message, place: Some(each.place.clone()) };
            let text = self.write_out(&each).map_err(located)?;
            let mut before = source[copied..each.place.start].to_owned();
            copied = each.place.end;
            let mut place = each.place;
            // A set cannot end a range, so the `-` is a member.
            if let Some(dash) = before.rfind('-').filter(|_| each.site == Site::ClassAfterDash) {
                place.start -= before.len() - dash;
                before.truncate(dash);
            }
            out.source.push_str(&before);
            let start = out.source.len();
            out.source.push_str(if each.site == Site::ClassAfterDash { r"\-" } else { "" });
            out.source.push_str(&text);
            out.splices.push((start..out.source.len(), place));
        }
        out.source.push_str(&source[copied..]);
        Ok(out)
    }

    /// A group, or a class if the use is in one.
    fn write_out(&mut self, &Use { name, site, flags, .. }: &Use<'_>) -> Result<String, String> {
        let index = self.enter(name)?;
        let (mut source, unicode) = self.subpatterns.definitions[index].1.regex();
        match (site, self.subpatterns.is_class_body(index)) {
            (_, false) => {}
            (Site::Pattern, true) => self.class_body_as_text = Some((name.into(), source.clone())),
            (_, true) => source = format!("[{source}]"),
        }
        let opener = if unicode { "(?u:" } else { "(?-u:" };
        let body = self.spend(opener.len() + source.len()).and_then(|()| {
            self.expand(&source, flags.with('u', unicode)).map_err(|error| error.message)
        });
        self.open.pop();
        // The line break ends a trailing `#` comment in a subpattern that turns on `(?x)`.
        let closer = if source.contains('#') { "(?x)\n)" } else { ")" };
        let group = format!("{opener}{}{closer}", body?.source);
        if site == Site::Pattern {
            return Ok(group);
        }
        let set = parse::hir(&(flags.source() + &group), true, self.case, false);
        let class = members::nested_class(&set.map_err(|error| error.message)?, flags.has('u'))
            .map_err(|problem| format!("subpattern `{name}` {problem}"))?;
        self.spend(class.len() / RANGE_DISCOUNT).map(|()| class)
    }

    fn enter(&mut self, name: &str) -> Result<usize, String> {
        let definitions = &self.subpatterns.definitions;
        let Some(index) = self.subpatterns.find(name) else {
            let known = definitions.iter().map(|(name, _)| name.as_str());
            return Err(format!("there is no subpattern `{name}`{}", did_you_mean(name, known)));
        };
        if let Some(first) = self.open.iter().position(|&earlier| earlier == index) {
            let names = self.open[first..].iter().map(|&index| definitions[index].0.as_str());
            let circle: Vec<_> = names.chain([name]).collect();
            return Err(format!("subpattern `{name}` is circular: {}", circle.join(" uses ")));
        }
        if self.open.len() == DEPTH_LIMIT {
            return Err(format!("subpatterns nest deeper than the limit of {DEPTH_LIMIT} levels"));
        }
        self.open.push(index);
        Ok(index)
    }

    fn spend(&mut self, bytes: usize) -> Result<(), String> {
        let problem = || format!("subpatterns expand past the limit of {EXPANSION_LIMIT} bytes");
        self.budget = self.budget.checked_sub(bytes).ok_or_else(problem)?;
        Ok(())
    }
}
