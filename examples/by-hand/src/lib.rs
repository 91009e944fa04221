//! A lexer written by hand, for a small Pascal. It takes only its keyword lookup from fa.

/// A reserved word, in any case.
#[derive(fa_runtime::Keyword, Clone, Copy, Debug, PartialEq, Eq)]
#[keyword(ignore(ascii_case), rename_all = "lowercase")]
pub enum Keyword {
    And,
    Begin,
    Const,
    Do,
    Else,
    End,
    For,
    Function,
    If,
    #[keyword("div")]
    Divide,
    #[keyword("mod")]
    Modulo,
    Not,
    Or,
    Procedure,
    Program,
    Repeat,
    Then,
    To,
    Until,
    Var,
    While,
}

/// A token, which borrows from the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'s> {
    Keyword(Keyword),
    Name(&'s str),
    Number(&'s str),
    Symbol(&'s str),
    /// A character that starts no token.
    Unknown(&'s str),
}

/// The longer come first, so that `:=` is not taken for `:`.
const SYMBOLS: &[&str] =
    &[":=", "<=", ">=", "<>", "+", "-", "*", "/", "=", "<", ">", "(", ")", ",", ":", ";", "."];

/// An iterator over the tokens of a source.
#[derive(Clone, Debug)]
pub struct Lexer<'s> {
    rest: &'s str,
}

impl<'s> Lexer<'s> {
    /// A lexer at the start of `source`.
    pub fn new(source: &'s str) -> Self {
        Self { rest: source }
    }

    fn advance(&mut self, length: usize) -> &'s str {
        let (text, rest) = self.rest.split_at(length);
        self.rest = rest;
        text
    }

    fn advance_while(&mut self, belongs: impl Fn(char) -> bool) -> &'s str {
        self.advance(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()))
    }
}

impl<'s> Iterator for Lexer<'s> {
    type Item = Token<'s>;

    fn next(&mut self) -> Option<Token<'s>> {
        self.advance_while(char::is_whitespace);
        let first = self.rest.chars().next()?;
        Some(if first.is_alphabetic() || first == '_' {
            let word = self.advance_while(|c| c.is_alphanumeric() || c == '_');
            Keyword::lookup(word).map_or(Token::Name(word), Token::Keyword)
        } else if first.is_ascii_digit() {
            Token::Number(self.advance_while(|c| c.is_ascii_digit()))
        } else if let Some(symbol) = SYMBOLS.iter().find(|&symbol| self.rest.starts_with(symbol)) {
            Token::Symbol(self.advance(symbol.len()))
        } else {
            Token::Unknown(self.advance(first.len_utf8()))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::{Keyword, Lexer, Token};

    #[test]
    fn scans_a_statement() {
        let tokens: Vec<_> = Lexer::new("BEGIN größe := ending Mod 2 € end").collect();
        let expected = [
            Token::Keyword(Keyword::Begin),
            Token::Name("größe"),
            Token::Symbol(":="),
            Token::Name("ending"),
            Token::Keyword(Keyword::Modulo),
            Token::Number("2"),
            Token::Unknown("€"),
            Token::Keyword(Keyword::End),
        ];
        assert_eq!(tokens, expected);
    }

    #[test]
    fn every_keyword_is_scanned_from_its_own_text() {
        assert_eq!(Keyword::ALL.len(), 21);
        for &keyword in Keyword::ALL {
            assert!(Lexer::new(keyword.as_str()).eq([Token::Keyword(keyword)]), "{keyword:?}");
        }
    }
}
