//! A file as it is being rewritten, with what has been done to it and what is left to do.

use super::tokens::Tokens;
use std::ops::Range;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Change,
    /// Something to know, which needs no edit.
    Note,
    /// Something that needs a person.
    Task,
}

pub struct Remark {
    pub offset: usize,
    pub topic: Topic,
    pub text: String,
}

/// Changes to one text, and remarks on it. All their offsets are in that text as it is.
#[derive(Default)]
pub struct Edits {
    replacements: Vec<(Range<usize>, String)>,
    remarks: Vec<Remark>,
}

impl Edits {
    pub fn remark(&mut self, offset: usize, topic: Topic, text: impl Into<String>) {
        self.remarks.push(Remark { offset, topic, text: text.into() });
    }

    pub fn task(&mut self, offset: usize, text: impl Into<String>) {
        self.remark(offset, Topic::Task, text);
    }

    /// Replaces text without a remark, as a part of some other change.
    pub fn splice(&mut self, bytes: Range<usize>, new: impl Into<String>) {
        self.replacements.push((bytes, new.into()));
    }

    pub fn change(&mut self, bytes: Range<usize>, new: impl Into<String>, why: impl Into<String>) {
        self.remark(bytes.start, Topic::Change, why);
        self.splice(bytes, new);
    }

    pub fn rename(&mut self, tokens: &Tokens<'_>, at: usize, new: &str) {
        self.change(tokens.bytes(at), new, format!("`{}` is now `{new}`", tokens.text(at)));
    }

    /// Removes some tokens, with their line if nothing else is on it and `layout` allows that.
    pub fn remove(&mut self, tokens: &Tokens<'_>, range: Range<usize>, layout: Layout, why: &str) {
        let (Range { start, end }, source) = (tokens.bytes_of(&range), tokens.source);
        let line_start = source[..start].trim_end_matches([' ', '\t']).len();
        let after = source[end..].trim_start_matches([' ', '\t']);
        let next_line = after.strip_prefix('\n').or_else(|| after.strip_prefix("\r\n"));
        let is_first = line_start == 0 || source[..line_start].ends_with('\n');
        let bytes = match next_line {
            Some(rest) if is_first && layout == Layout::Tidy => {
                line_start..source.len() - rest.len()
            }
            _ => start..source.len() - after.len(),
        };
        self.change(bytes, "", why);
    }

    /// Removes one of the parts between commas, and a comma beside it.
    pub fn remove_part(
        &mut self,
        tokens: &Tokens<'_>,
        part: Range<usize>,
        layout: Layout,
        why: &str,
    ) {
        let range = match (tokens.text(part.end), tokens.before(part.start, 1)) {
            (",", _) => part.start..part.end + 1,
            (_, ",") => part.start - 1..part.end,
            _ => part,
        };
        self.remove(tokens, range, layout, why);
    }

    /// Without the replacements that reach over a line's end in `text`, each of which becomes a task.
    pub fn within_lines_of(mut self, text: &str) -> Self {
        for (bytes, new) in
            self.replacements.extract_if(.., |(bytes, _)| text[bytes.clone()].contains('\n'))
        {
            let text = format!(
                "this reaches over several lines of a comment, and is as it was; write `{new}` for it"
            );
            self.remarks.push(Remark { offset: bytes.start, topic: Topic::Task, text });
        }
        self
    }

    /// Takes in the edits of a part of this text, which starts at `offset`.
    pub fn include(&mut self, part: Self, offset: usize) {
        let moved =
            |(bytes, new): (Range<usize>, _)| (bytes.start + offset..bytes.end + offset, new);
        self.replacements.extend(part.replacements.into_iter().map(moved));
        self.remarks
            .extend(part.remarks.into_iter().map(|it| Remark { offset: it.offset + offset, ..it }));
    }
}

/// Whether edits may add and remove lines.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Tidy,
    SameLines,
}

pub struct Draft {
    pub text: String,
    pub remarks: Vec<Remark>,
}

impl Draft {
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), remarks: Vec::new() }
    }

    /// Makes the edits. Of two that overlap, the one that starts first is made, or else the longer.
    pub fn apply(&mut self, Edits { mut replacements, remarks }: Edits) {
        replacements.sort_by_key(|(bytes, _)| (bytes.start, !bytes.is_empty(), !bytes.end));
        let (mut text, mut done, mut moves) = (String::new(), 0, vec![(0..0, 0..0)]);
        for (bytes, new) in replacements {
            if bytes.start >= done {
                text += &self.text[done..bytes.start];
                done = bytes.end;
                moves.push((bytes, text.len()..text.len() + new.len()));
                text += &new;
            }
        }
        self.text = text + &self.text[done..];
        self.remarks.extend(remarks);
        for Remark { offset, .. } in &mut self.remarks {
            let (old, new) = &moves[moves.partition_point(|(old, _)| old.start <= *offset) - 1];
            *offset = offset.checked_sub(old.end).map_or(new.start, |past| new.end + past);
        }
    }

    /// Each remark once, in order, with its line in the text as it is now.
    pub fn remarks_by_line(&self) -> Vec<(usize, Topic, &str)> {
        let breaks: Vec<_> = self.text.match_indices('\n').map(|(offset, _)| offset).collect();
        let line = |offset: usize| 1 + breaks.partition_point(|&at| at < offset);
        let mut all: Vec<_> =
            self.remarks.iter().map(|it| (line(it.offset), it.topic, &*it.text)).collect();
        all.sort_unstable();
        all.dedup();
        all
    }
}

/// The line break that `text` uses.
pub fn line_break(text: &str) -> &'static str {
    if text.find('\n').is_some_and(|at| text[..at].ends_with('\r')) { "\r\n" } else { "\n" }
}
