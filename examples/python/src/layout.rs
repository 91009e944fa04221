//! The callbacks that open and close blocks.

use crate::{Error, Token, TokenMode};
use fa_runtime::{FilterResult, Lexer};

/// What the scanner knows of the lines so far.
#[derive(Clone, Debug, Default)]
pub struct Layout<'s> {
    /// The blanks before the lines of each open block. Each is longer than the one before.
    blocks: Vec<&'s str>,
    /// Whether this line has closed a block.
    has_closed: bool,
    /// Whether the last line, which has no line break, has been ended.
    is_ended: bool,
}

/// For the blanks that start a line, and the character after them. Blanks are compared as text, so that no
/// width need be assumed for a tab.
pub(crate) fn indentation<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> FilterResult<Token<'s>, Error> {
    let text = lexer.slice();
    let blanks = text.trim_end_matches(|letter| !matches!(letter, ' ' | '\t'));
    let Layout { blocks, has_closed, .. } = &mut lexer.extras;
    if blocks.pop_if(|block| !blanks.starts_with(*block)).is_some() {
        *has_closed = true;
        lexer.give_back(text.len());
        return FilterResult::Emit(Token::Dedent);
    }
    let is_deeper = blanks != blocks.last().copied().unwrap_or("");
    let outcome = match (is_deeper, std::mem::take(has_closed)) {
        (false, _) => FilterResult::Skip,
        (true, false) => FilterResult::Emit(Token::Indent),
        (true, true) => FilterResult::Error(Error::Indentation),
    };
    blocks.extend(is_deeper.then_some(blanks));
    lexer.give_back(text.len() - blanks.len());
    lexer.set_mode(TokenMode::Statement);
    outcome
}

/// Ends the last line, and then each open block.
pub(crate) fn close_all<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Option<Token<'s>> {
    if lexer.mode() != TokenMode::LineStart && !std::mem::replace(&mut lexer.extras.is_ended, true)
    {
        return Some(Token::Newline);
    }
    lexer.extras.blocks.pop().map(|_| Token::Dedent)
}
