//! Groups of one name in different alternatives, which `regex-syntax` refuses.

use regex_syntax::hir::{Hir, HirKind};
use std::ops::Range;

/// What is put after a name to tell it from its namesakes. No field or parameter can have a name with it.
const MARK: &str = ".namesake.";
/// Each costs another parse.
const MOST_NAMESAKES: usize = 200;

/// Regex source in which some groups have been renamed.
pub(super) struct Renamed {
    pub source: String,
    /// What was put in, as places in `source`, in rising order.
    insertions: Vec<Range<usize>>,
}

impl Renamed {
    pub fn new(source: &str) -> Self {
        Self { source: source.to_owned(), insertions: Vec::new() }
    }

    /// Renames the group whose name ends at `end`, unless there have been too many.
    pub fn rename(&mut self, end: usize) -> bool {
        let suffix = format!("{MARK}{}", self.insertions.len());
        let has_room = self.insertions.len() < MOST_NAMESAKES;
        if has_room {
            self.source.insert_str(end, &suffix);
            self.insertions.push(end..end + suffix.len());
        }
        has_room
    }

    /// The place in the source as it was written.
    pub fn original(&self, place: Range<usize>) -> Range<usize> {
        let back = |offset: usize| {
            let before =
                self.insertions.iter().map(|it| it.end.min(offset).saturating_sub(it.start));
            offset - before.sum::<usize>()
        };
        back(place.start)..back(place.end)
    }

    /// The name of a renamed group that could take part in one match with a namesake, and its place.
    pub fn clash(&self, hir: &Hir) -> Option<(String, Range<usize>)> {
        if self.insertions.is_empty() {
            return None;
        }
        let full = names_in(hir).err()?;
        let name = written(full);
        let end = self.source.find(&format!("<{full}>")).map_or(0, |at| at + 1 + name.len());
        Some((name.to_owned(), self.original(end.saturating_sub(name.len())..end)))
    }
}

/// A group's name as it was written.
pub(super) fn written(name: &str) -> &str {
    name.split(MARK).next().unwrap_or(name)
}

/// The names of the groups in `hir`, or else the later of two namesakes that could both take part.
fn names_in(hir: &Hir) -> Result<Vec<&str>, &str> {
    let mut names = Vec::new();
    if let HirKind::Capture(group) = hir.kind() {
        names.extend(group.name.as_deref());
    }
    let clash =
        |earlier: &[&str], name: &str| earlier.iter().any(|it| written(it) == written(name));
    for part in hir.kind().subs() {
        let own = names_in(part)?;
        let is_apart = matches!(hir.kind(), HirKind::Alternation(_));
        if let Some(name) = own.iter().find(|name| !is_apart && clash(&names, name)) {
            return Err(name);
        }
        names.extend(own);
    }
    // Each turn of a repeat could take another alternative.
    let repeats = matches!(hir.kind(), HirKind::Repetition(repeat) if repeat.max != Some(1));
    match (0..names.len()).find(|&at| repeats && clash(&names[..at], names[at])) {
        Some(at) => Err(names[at]),
        None => Ok(names),
    }
}
