//! Here-documents. Each is announced on a command's line, and its body starts after that line.

use crate::{Token, TokenMode};
use fa_runtime::{Filter, Lexer};
use std::collections::VecDeque;

/// The here-documents whose bodies are still to come.
#[derive(Clone, Debug, Default)]
pub struct Pending<'s>(VecDeque<Document<'s>>);

#[derive(Clone, Copy, Debug)]
struct Document<'s> {
    /// The line that ends it.
    word: &'s str,
    /// Whether that line may be indented by tabs.
    ignores_tabs: bool,
}

impl<'s> Pending<'s> {
    pub(crate) fn announce(&mut self, word: &'s str, ignores_tabs: bool) -> &'s str {
        self.0.push_back(Document { word, ignores_tabs });
        word
    }
}

pub(crate) fn start_bodies<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> bool {
    lexer.extras.0.is_empty() || lexer.push_mode(TokenMode::Document).is_ok()
}

/// Gives a line of a body, or skips the line that ends it.
pub(crate) fn line<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Filter<&'s str> {
    let Some(&Document { word, ignores_tabs }) = lexer.extras.0.front() else {
        return Filter::Skip;
    };
    let line = if ignores_tabs { lexer.slice().trim_start_matches('\t') } else { lexer.slice() };
    if line.trim_end_matches(['\r', '\n']) != word {
        return Filter::Emit(line);
    }
    lexer.extras.0.pop_front();
    if lexer.extras.0.is_empty() {
        lexer.pop_mode().expect("`start_bodies` has pushed this mode");
    }
    Filter::Skip
}
