//! What `regex-automata` itself finds, with none of the judge's automata in between.

use crate::language::compile;
use crate::rules::{is_lazy, parse};
use regex_automata::nfa::thompson::pikevm::{Cache, PikeVM};
use regex_automata::{Anchored, Input, MatchKind};

/// One pattern in a PikeVM.
pub struct Pike {
    vm: PikeVM,
    cache: Cache,
}

impl Pike {
    /// The matcher for `regex`.
    ///
    /// # Panics
    ///
    /// If it does not parse.
    pub fn new(regex: &str, utf8: bool) -> Self {
        let hir = parse(regex, utf8).unwrap_or_else(|error| panic!("{error}"));
        // `All` gives the longest match, but it would make a lazy quantifier greedy.
        let kind = if is_lazy(&hir) { MatchKind::LeftmostFirst } else { MatchKind::All };
        let config = PikeVM::config().match_kind(kind);
        let vm = PikeVM::builder().configure(config).build_from_nfa(compile(&hir)).unwrap();
        Self { cache: vm.create_cache(), vm }
    }

    /// Where the match that starts at `start` ends.
    pub fn end(&mut self, text: &[u8], start: usize) -> Option<usize> {
        // A range and not a slice, so that assertions see the text before it.
        let input = Input::new(text).range(start..).anchored(Anchored::Yes);
        self.vm.find(&mut self.cache, input).map(|found| found.end())
    }

    /// Whether its answers on `text` can be trusted. Looking back from a stray continuation byte,
    /// a Unicode word boundary in `regex-automata` sees the character before that byte.
    pub fn is_sure_of(&self, text: &[u8]) -> bool {
        !self.vm.get_nfa().look_set_any().contains_word_unicode() || str::from_utf8(text).is_ok()
    }
}
