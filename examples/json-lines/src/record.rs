//! The grammar of one line. It is handed tokens one at a time, so it never waits for input.

use crate::token::Token;

/// Keeps the memory for one line bounded.
const DEPTH_LIMIT: usize = 1024;

#[derive(Clone, Copy, PartialEq)]
enum Container {
    Object,
    Array,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Next {
    #[default]
    Value,
    ValueOrClose,
    Key,
    KeyOrClose,
    Colon,
    CommaOrClose,
}

/// A line, as far as it has been read.
#[derive(Default)]
pub struct Record {
    open: Vec<Container>,
    next: Next,
    /// Whether the last key was the wanted one, in the outermost object.
    is_at_field: bool,
    /// The value of the wanted field, if it is a number.
    pub number: Option<f64>,
}

impl Record {
    pub fn is_blank(&self) -> bool {
        self.open.is_empty() && self.next == Next::Value
    }

    pub fn is_complete(&self) -> bool {
        self.open.is_empty() && self.next == Next::CommaOrClose
    }

    /// Takes the line's next token, or says what is wrong with it.
    pub fn take(&mut self, token: Token<'_>, field: &str) -> Result<(), &'static str> {
        use Container::{Array, Object};
        use Next::{Colon, CommaOrClose, Key, KeyOrClose, Value, ValueOrClose};

        self.next = match (self.next, token, self.open.last()) {
            (Value | ValueOrClose, Token::OpenObject, _) => self.enter(Object, KeyOrClose)?,
            (Value | ValueOrClose, Token::OpenArray, _) => self.enter(Array, ValueOrClose)?,
            (Value | ValueOrClose, Token::Literal | Token::String(_), _) => CommaOrClose,
            (Value | ValueOrClose, Token::Number(number), _) => {
                if self.is_at_field && self.open.len() == 1 {
                    self.number = Some(number);
                }
                CommaOrClose
            }
            (Key | KeyOrClose, Token::String(key), _) => {
                self.is_at_field = self.open.len() == 1 && key == field;
                Colon
            }
            (Colon, Token::Colon, _) | (CommaOrClose, Token::Comma, Some(Array)) => Value,
            (CommaOrClose, Token::Comma, Some(Object)) => Key,
            (KeyOrClose | CommaOrClose, Token::CloseObject, Some(Object))
            | (ValueOrClose | CommaOrClose, Token::CloseArray, Some(Array)) => {
                self.open.pop();
                CommaOrClose
            }
            _ => return Err(self.expectation()),
        };
        Ok(())
    }

    fn enter(&mut self, container: Container, next: Next) -> Result<Next, &'static str> {
        if self.open.len() == DEPTH_LIMIT {
            return Err("nested too deeply");
        }
        self.open.push(container);
        Ok(next)
    }

    pub fn expectation(&self) -> &'static str {
        match (self.next, self.open.last()) {
            (Next::Value | Next::ValueOrClose, _) => "expected a value",
            (Next::Key | Next::KeyOrClose, _) => "expected a key",
            (Next::Colon, _) => "expected `:`",
            (Next::CommaOrClose, Some(Container::Object)) => "expected `,` or `}`",
            (Next::CommaOrClose, Some(Container::Array)) => "expected `,` or `]`",
            (Next::CommaOrClose, None) => "expected the end of the line",
        }
    }
}
