//! Ties each bound of a group to the nearest place that is known, or makes a tag of it.

use crate::pattern::{Encoding, Mark, Pattern};
use crate::spec::Groups;

/// A tag's place among those of its rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TagId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Anchor {
    Start,
    End,
    Tag(TagId),
}

/// A place, as a distance in bytes from an anchor.
pub(crate) type Bound = (Anchor, isize);

/// The bounds of the groups that are used, and the mark of each tag.
pub(super) fn find(groups: &Groups, encoding: Encoding) -> (Vec<[Bound; 2]>, Vec<Mark>) {
    let numbers = || groups.used.iter().flat_map(|group| &group.numbers).copied();
    let marks = numbers().flat_map(Mark::around).collect();
    let mut search = Search { encoding, marks, found: Vec::new(), tags: Vec::new() };
    search.sequence(&groups.marked, true);
    let bound = |mark| {
        search.found.iter().find(|each| each.0 == mark).map_or((Anchor::Start, 0), |each| each.1)
    };
    let bounds = numbers().map(|number| Mark::around(number).map(bound)).collect();
    (bounds, search.tags)
}

struct Search {
    encoding: Encoding,
    /// Those that are wanted.
    marks: Vec<Mark>,
    found: Vec<(Mark, Bound)>,
    tags: Vec<Mark>,
}

impl Search {
    /// Places the marks of `pattern`. Its parts are passed all or not at all, so the marks between two
    /// parts of varying length keep their distances.
    fn sequence(&mut self, pattern: &Pattern, is_whole_token: bool) {
        let mut parts = Vec::new();
        flatten(pattern, &mut parts);
        let mut anchor = is_whole_token.then_some((Anchor::Start, 0));
        let (mut stretch, mut length) = (Vec::new(), 0);
        for part in parts {
            match part {
                Pattern::Look(look) => {
                    stretch.extend(
                        look.mark().filter(|it| self.marks.contains(it)).map(|it| (it, length)),
                    );
                }
                Pattern::Union(branches) => branches.iter().for_each(|it| self.sequence(it, false)),
                Pattern::Repeat { body, .. } => self.sequence(body, false),
                _ => {}
            }
            match self.encoding.fixed_length(part) {
                Some(more) => length += more,
                None => {
                    self.tie(std::mem::take(&mut stretch), anchor.take());
                    length = 0;
                }
            }
        }
        self.tie(stretch, anchor.or(is_whole_token.then_some((Anchor::End, length))));
    }

    /// Ties marks to `anchor`, or else to a tag for the first. Each comes with its place in the stretch.
    fn tie(&mut self, stretch: Vec<(Mark, isize)>, anchor: Option<(Anchor, isize)>) {
        let Some(&(first, its_place)) = stretch.first() else { return };
        let (anchor, origin) = anchor.unwrap_or_else(|| {
            self.tags.push(first);
            (Anchor::Tag(TagId(self.tags.len() - 1)), its_place)
        });
        self.found
            .extend(stretch.into_iter().map(|(mark, place)| (mark, (anchor, place - origin))));
    }
}

fn flatten<'a>(pattern: &'a Pattern, parts: &mut Vec<&'a Pattern>) {
    match pattern {
        Pattern::Concat(inner) => inner.iter().for_each(|part| flatten(part, parts)),
        _ => parts.push(pattern),
    }
}
