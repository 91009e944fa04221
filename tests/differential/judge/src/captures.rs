//! The groups of a token, as `regex-automata` reports them.

use crate::Rule;
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::hir::LookSet;
use std::ops::Range;

/// The spans of a token's named groups, in the order of the pattern.
pub type Spans = Vec<Option<Range<usize>>>;

/// Finds the groups of one rule.
pub struct Captures {
    engine: PikeVM,
    /// Any of these needs the text around the token.
    looks: LookSet,
}

impl Captures {
    /// For `rule`, whose pattern must be right.
    pub fn new(rule: &Rule, utf8: bool) -> Self {
        let (regex, syntax) = (rule.regex(), syntax::Config::new().utf8(utf8));
        let looks = syntax::parse_with(&regex, &syntax).unwrap().properties().look_set();
        // No assertion can hold a match to the end of a token within a text. Of all matches, the last
        // one reported ends there.
        let (regex, kind) = match !looks.is_empty() {
            true => (regex, MatchKind::All),
            false => (format!("^(?:{regex})$"), MatchKind::LeftmostFirst),
        };
        let mut builder = PikeVM::builder();
        builder.configure(PikeVM::config().match_kind(kind));
        builder.syntax(syntax).thompson(thompson::Config::new().utf8(false));
        Self { engine: builder.build(&regex).unwrap(), looks }
    }

    /// The names of the groups, in the order of the pattern.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.engine.get_nfa().group_info().all_names().filter_map(|group| group.2)
    }

    /// Beside bytes that are not UTF-8, the engine's word boundaries may see an earlier character.
    pub fn can_judge(&self, text: &[u8]) -> bool {
        !self.looks.contains_word_unicode() || str::from_utf8(text).is_ok()
    }

    /// The groups of the token at `span` in `text`.
    pub fn of(&self, text: &[u8], span: Range<usize>) -> Spans {
        let (input, base) = match !self.looks.is_empty() {
            true => (Input::new(text).range(span.clone()), 0),
            false => (Input::new(&text[span.clone()]), span.start),
        };
        let mut found = self.engine.create_captures();
        self.engine.search(
            &mut self.engine.create_cache(),
            &input.anchored(Anchored::Yes),
            &mut found,
        );
        assert_eq!(found.get_match().map(|whole| base + whole.end()), Some(span.end), "no match");
        let group = |name| found.get_group_by_name(name).map(|it| base + it.start..base + it.end);
        self.names().map(group).collect()
    }
}
