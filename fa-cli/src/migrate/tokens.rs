//! Rust source as a flat list of tokens, each with its place in the text.

use proc_macro2::{Delimiter, LineColumn, TokenStream, TokenTree};
use std::ops::Range;

/// Words that can stand before a path, and are no part of it.
const KEYWORDS: [&str; 17] = [
    "as", "break", "const", "dyn", "else", "for", "if", "impl", "in", "let", "match", "mut", "pub",
    "return", "use", "where", "while",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Word,
    Literal,
    /// A bracket, or punctuation. `::` is one token.
    Mark,
}

struct Token {
    kind: Kind,
    bytes: Range<usize>,
    place: LineColumn,
    /// The bracket that it is within.
    parent: Option<usize>,
    /// For a bracket, the one that pairs with it. For any other token, itself.
    partner: usize,
}

/// Tokens go by their index. One past either end has the empty text.
pub struct Tokens<'a> {
    pub source: &'a str,
    list: Vec<Token>,
    pub doc_comments: Vec<Range<usize>>,
}

impl<'a> Tokens<'a> {
    /// The tokens of `source`, or the offset at which it is not made of Rust's tokens.
    pub fn new(source: &'a str) -> Result<Self, usize> {
        let is_script =
            source.strip_prefix("#!").is_some_and(|rest| !rest.trim_start().starts_with('['));
        let skipped = if is_script { source.find('\n').unwrap_or(source.len()) } else { 0 };
        let stream =
            format!("{}{}", " ".repeat(skipped), &source[skipped..]).parse::<TokenStream>();
        let stream = stream.map_err(|error| error.span().byte_range().start)?;
        let mut tokens = Self { source, list: Vec::new(), doc_comments: Vec::new() };
        let mut open = vec![(stream.into_iter(), None::<(usize, proc_macro2::Span)>)];
        while let Some((rest, group)) = open.last_mut() {
            let parent = group.map(|(opener, _)| opener);
            let Some(tree) = rest.next() else {
                if let Some((opener, closer)) = *group {
                    let closer = tokens.push(Kind::Mark, closer, tokens.list[opener].parent);
                    (tokens.list[opener].partner, tokens.list[closer].partner) = (closer, opener);
                }
                open.pop();
                continue;
            };
            let bytes = tree.span().byte_range();
            match tree {
                // A doc comment comes as an attribute, each of whose tokens has the comment's place.
                _ if ["//", "/*"].iter().any(|it| source[bytes.clone()].starts_with(it)) => {
                    tokens.doc_comments.push(bytes);
                    tokens.doc_comments.dedup();
                }
                TokenTree::Group(group) if group.delimiter() != Delimiter::None => {
                    let opener = tokens.push(Kind::Mark, group.span_open(), parent);
                    open.push((group.stream().into_iter(), Some((opener, group.span_close()))));
                }
                TokenTree::Ident(_) => _ = tokens.push(Kind::Word, tree.span(), parent),
                TokenTree::Literal(_) => _ = tokens.push(Kind::Literal, tree.span(), parent),
                _ => match tokens.list.last_mut() {
                    Some(last) if &source[last.bytes.start..bytes.end] == "::" => {
                        last.bytes.end = bytes.end
                    }
                    _ => _ = tokens.push(Kind::Mark, tree.span(), parent),
                },
            }
        }
        Ok(tokens)
    }

    fn push(&mut self, kind: Kind, span: proc_macro2::Span, parent: Option<usize>) -> usize {
        let (index, bytes) = (self.list.len(), span.byte_range());
        self.list.push(Token { kind, bytes, place: span.start(), parent, partner: index });
        index
    }

    pub fn indices(&self) -> Range<usize> {
        0..self.list.len()
    }

    pub fn text(&self, at: usize) -> &'a str {
        self.list.get(at).map_or("", |token| &self.source[token.bytes.clone()])
    }

    /// The text of the token that is `count` before the one `at`.
    pub fn before(&self, at: usize, count: usize) -> &'a str {
        self.text(at.wrapping_sub(count))
    }

    /// Whether the tokens from `at` on have these texts.
    pub fn reads(&self, at: usize, texts: &[&str]) -> bool {
        texts.iter().enumerate().all(|(offset, text)| self.text(at.wrapping_add(offset)) == *text)
    }

    pub fn is(&self, at: usize, kind: Kind) -> bool {
        self.list.get(at).is_some_and(|token| token.kind == kind)
    }

    pub fn bytes(&self, at: usize) -> Range<usize> {
        self.list[at].bytes.clone()
    }

    /// From the start of the first token of `range`, which is not empty, to the end of the last.
    pub fn bytes_of(&self, range: &Range<usize>) -> Range<usize> {
        self.bytes(range.start).start..self.bytes(range.end - 1).end
    }

    /// Its line from 1, and its column in characters from 0.
    pub fn place(&self, at: usize) -> (usize, usize) {
        (self.list[at].place.line, self.list[at].place.column)
    }

    pub fn parent(&self, at: usize) -> Option<usize> {
        self.list.get(at)?.parent
    }

    pub fn partner(&self, at: usize) -> usize {
        self.list.get(at).map_or(at, |token| token.partner)
    }

    /// The brackets that the token is within, from the innermost on.
    pub fn parents(&self, at: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.parent(at), |&at| self.parent(at))
    }

    /// The parts between commas of what the bracket at `opener` holds. None is empty.
    pub fn arguments(&self, opener: usize) -> Vec<Range<usize>> {
        let (mut parts, mut start, closer) = (Vec::new(), opener + 1, self.partner(opener));
        let mut at = start;
        while at <= closer {
            if at == closer || self.text(at) == "," {
                parts.extend((start < at).then_some(start..at));
                start = at + 1;
            }
            at = self.partner(at).max(at) + 1;
        }
        parts
    }

    /// Whether the token is within `#[...]`.
    pub fn is_in_attribute(&self, at: usize) -> bool {
        self.parents(at).any(|parent| self.reads(parent.wrapping_sub(1), &["#", "["]))
    }

    /// The first segment of the path that the token is in, also through the braces of a `use`.
    pub fn root(&self, mut at: usize) -> usize {
        loop {
            let earlier = at.wrapping_sub(2);
            let is_segment =
                self.is(earlier, Kind::Word) && !KEYWORDS.contains(&self.text(earlier));
            match (self.before(at, 1), self.parent(at)) {
                ("::", _) if is_segment => at = earlier,
                ("{" | ",", Some(brace)) if self.reads(brace.wrapping_sub(1), &["::", "{"]) => {
                    at = brace
                }
                _ => return at,
            }
        }
    }

    /// The `use` or `extern crate` that names the token, if one does.
    pub fn importer(&self, at: usize) -> Option<usize> {
        let mut at = self.root(at);
        loop {
            at -= usize::from(self.before(at, 1) == "::");
            match (self.before(at, 1), self.parent(at)) {
                ("use", _) => return Some(at - 1),
                ("crate", _) if self.before(at, 2) == "extern" => return Some(at - 2),
                ("{" | ",", Some(brace)) if self.text(brace) == "{" => at = brace,
                _ => return None,
            }
        }
    }

    /// Where the item starts whose keyword is `at`, if that has a visibility.
    pub fn visibility(&self, at: usize) -> Option<usize> {
        let last = at.checked_sub(1)?;
        let first = if self.text(last) == ")" { self.partner(last).checked_sub(1)? } else { last };
        (self.text(first) == "pub").then_some(first)
    }
}
