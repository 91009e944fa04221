//! A scanner for JSON: the derive at its plainest.

mod token;

pub use token::Token;

#[cfg(test)]
mod tests {
    use super::Token::{self, *};
    use fa_runtime::Scan;

    fn scan(text: &str) -> Vec<(Result<Token, ()>, &str)> {
        Token::lexer(text).spanned().map(|(token, span)| (token, &text[span])).collect()
    }

    #[test]
    fn scans_a_document() {
        let tokens: Result<Vec<_>, _> =
            Token::lexer("{\"a\":\r\n\t[1, true, false, null]}").collect();
        let expected = [
            OpenBrace,
            String,
            Colon,
            OpenBracket,
            Number,
            Comma,
            True,
            Comma,
            False,
            Comma,
            Null,
            CloseBracket,
            CloseBrace,
        ];
        assert_eq!(tokens.unwrap(), expected);
    }

    #[test]
    fn numbers_follow_the_standard() {
        for number in ["0", "-0", "12.50", "1e9", "-3.25E-7"] {
            assert_eq!(scan(number), [(Ok(Number), number)]);
        }
        assert_eq!(scan("01"), [(Ok(Number), "0"), (Ok(Number), "1")]);
        assert_eq!(scan("1."), [(Ok(Number), "1"), (Err(()), ".")]);
    }

    #[test]
    fn strings_take_only_valid_escapes() {
        let string = r#""é😀 \" \\ \u00e9""#;
        assert_eq!(scan(string), [(Ok(String), string)]);
        assert_eq!(scan(r#""a\x""#)[0], (Err(()), r#""a\"#));
        assert_eq!(scan("\"a\nb\"")[0], (Err(()), "\"a"));
    }
}
