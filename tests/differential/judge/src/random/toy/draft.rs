//! The rules of a language while it is made, each with the texts that it is meant for.

use crate::{Pattern, Rule};

/// What a rule is for. Where the first rule wins a tie, this is their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Keyword,
    Operator,
    /// Any number but a small integer, and a name with a sigil.
    Special,
    Integer,
    Name,
    Quoted,
    Comment,
    Blank,
}

/// A way to write a token.
#[derive(Clone)]
pub(super) enum Form {
    Fixed(String),
    /// `lead`, a character of `first`, and any number from `rest`.
    Run {
        lead: &'static str,
        first: &'static str,
        rest: &'static str,
    },
    /// Prose between two marks.
    Enclosed {
        open: String,
        close: String,
    },
}

impl Form {
    pub fn each_of(texts: &[&str]) -> Vec<Self> {
        texts.iter().map(|&text| Self::Fixed(text.into())).collect()
    }

    pub fn enclosed(open: &str, close: &str) -> Self {
        Self::Enclosed { open: open.into(), close: close.into() }
    }
}

pub(super) struct Entry {
    pub rule: Rule,
    pub role: Role,
    /// The first is the ordinary one. There are none if another rule's texts serve.
    pub forms: Vec<Form>,
}

pub(super) struct Draft {
    pub utf8: bool,
    pub modes: usize,
    pub entries: Vec<Entry>,
}

impl Draft {
    /// Adds a regex, which on bytes must be ASCII and is read without Unicode.
    pub fn regex(&mut self, role: Role, source: &str, forms: Vec<Form>) -> &mut Rule {
        let pattern = if self.utf8 { Pattern::Regex } else { Pattern::ByteRegex };
        self.add(role, pattern(source.into()), forms)
    }

    pub fn token(&mut self, role: Role, text: &str) -> &mut Rule {
        self.add(role, Pattern::Token(text.into()), Form::each_of(&[text]))
    }

    pub fn has_token(&self, text: &str) -> bool {
        self.entries
            .iter()
            .any(|entry| matches!(&entry.rule.pattern, Pattern::Token(own) if own == text))
    }

    fn add(&mut self, role: Role, pattern: Pattern, forms: Vec<Form>) -> &mut Rule {
        let index = self.entries.len();
        self.entries.push(Entry { rule: Rule::new(pattern), role, forms });
        &mut self.entries[index].rule
    }
}
