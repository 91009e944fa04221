//! Named subpatterns, written into the patterns that use them as `(?&name)`.

use super::{SyntaxError, Text};
use crate::suggest::did_you_mean;
use std::ops::Range;

/// How many bytes of subpatterns may be written into one pattern.
const EXPANSION_LIMIT: usize = 50_000;
/// How long a chain of subpatterns that use each other may be.
const DEPTH_LIMIT: usize = 100;

/// The subpatterns of one scanner. They may be defined in any order.
#[derive(Default)]
pub(crate) struct Subpatterns {
    definitions: Vec<(String, Text)>,
}

/// Regex source with its subpatterns written out.
pub(crate) struct Expansion {
    pub source: String,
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
        references(source).into_iter().filter_map(|(_, name)| self.find(name))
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

    pub fn expand(&self, source: &str) -> Result<Expansion, SyntaxError> {
        let mut budget = EXPANSION_LIMIT;
        self.expand_within(source, &mut Vec::new(), &mut budget)
    }

    fn expand_within(
        &self,
        source: &str,
        open: &mut Vec<usize>,
        budget: &mut usize,
    ) -> Result<Expansion, SyntaxError> {
        let mut out = Expansion { source: String::new(), splices: Vec::new() };
        let mut copied = 0;
        for (place, name) in references(source) {
            let group = self.write_out(name, open, budget);
            let group =
                group.map_err(|message| SyntaxError { message, place: Some(place.clone()) })?;
            out.source.push_str(&source[copied..place.start]);
            copied = place.end;
            out.splices.push((out.source.len()..out.source.len() + group.len(), place));
            out.source.push_str(&group);
        }
        out.source.push_str(&source[copied..]);
        Ok(out)
    }

    fn write_out(
        &self,
        name: &str,
        open: &mut Vec<usize>,
        budget: &mut usize,
    ) -> Result<String, String> {
        let names = |index: &usize| self.definitions[*index].0.as_str();
        let Some(index) = self.find(name) else {
            let known = self.definitions.iter().map(|(name, _)| name.as_str());
            return Err(format!("there is no subpattern `{name}`{}", did_you_mean(name, known)));
        };
        if let Some(first) = open.iter().position(|&earlier| earlier == index) {
            let circle: Vec<_> = open[first..].iter().map(names).chain([name]).collect();
            return Err(format!("subpattern `{name}` is circular: {}", circle.join(" uses ")));
        }
        if open.len() == DEPTH_LIMIT {
            return Err(format!("subpatterns nest deeper than the limit of {DEPTH_LIMIT} levels"));
        }
        let (source, unicode) = self.definitions[index].1.regex();
        let opener = if unicode { "(?u:" } else { "(?-u:" };
        *budget = budget.checked_sub(opener.len() + source.len()).ok_or_else(|| {
            format!("subpatterns expand past the limit of {EXPANSION_LIMIT} bytes")
        })?;
        open.push(index);
        let body = self.expand_within(&source, open, budget).map_err(|error| error.message)?;
        open.pop();
        // The line break ends a trailing `#` comment in a subpattern that turns on `(?x)`.
        let closer = if source.contains('#') { "(?x)\n)" } else { ")" };
        Ok(format!("{opener}{}{closer}", body.source))
    }
}

/// Each `(?&name)` that is not escaped, in a class or in a comment.
fn references(source: &str) -> Vec<(Range<usize>, &str)> {
    let bytes = source.as_bytes();
    let mut found = Vec::new();
    let (mut at, mut class_depth) = (0, 0_usize);
    // Whether `(?x)` is on, and whether it was outside each open group.
    let (mut verbose, mut outside) = (false, Vec::new());
    while at < bytes.len() {
        match bytes[at] {
            b'#' if verbose => at += bytes[at..].iter().take_while(|&&byte| byte != b'\n').count(),
            b'\\' => at += 1,
            b'[' => {
                class_depth += 1;
                // A `]` that comes first is a member.
                at += usize::from(bytes.get(at + 1) == Some(&b'^'));
                at += usize::from(bytes.get(at + 1) == Some(&b']'));
            }
            b']' => class_depth = class_depth.saturating_sub(1),
            b'(' if class_depth == 0 && bytes[at..].starts_with(b"(?&") => {
                if let Some((name, _)) = source[at + 3..].split_once(')') {
                    found.push((at..at + name.len() + 4, name));
                    at += name.len() + 3;
                }
            }
            b'(' if class_depth == 0 => {
                let rest = source[at + 1..].strip_prefix('?').unwrap_or_default();
                let flags =
                    &rest[..rest.bytes().take_while(|byte| b"imsRUux-".contains(byte)).count()];
                let inside = flags.find('x').map_or(verbose, |x| !flags[..x].contains('-'));
                // Flags with no pattern of their own last beyond their brackets.
                outside.push(if rest[flags.len()..].starts_with(')') { inside } else { verbose });
                verbose = inside;
            }
            b')' if class_depth == 0 => verbose = outside.pop().unwrap_or(verbose),
            _ => {}
        }
        at += 1;
    }
    found
}
