//! A scanner for SQL. The build script makes a case-blind token of each word in `keywords.txt`.

include!(concat!(env!("OUT_DIR"), "/tokens.rs"));

#[cfg(test)]
mod tests {
    use super::Token;
    use fa_runtime::{Describe, Scan};

    fn scan(text: &str) -> Vec<Token> {
        Token::lexer(text).map(|token| token.expect(text)).collect()
    }

    #[test]
    fn every_keyword_is_found_in_either_case_and_only_whole() {
        for keyword in include_str!("../keywords.txt").split_whitespace() {
            let text = format!("{keyword} {} {keyword}é _{keyword}", keyword.to_uppercase());
            let tokens = scan(&text);
            assert_eq!(tokens[0].name().to_lowercase(), keyword.replace('_', ""));
            assert_eq!(tokens[1..], [tokens[0], Token::Identifier, Token::Identifier]);
        }
    }

    #[test]
    fn only_ascii_letters_fold() {
        assert_eq!(scan("SeLeCt ſelect"), [Token::Select, Token::Identifier]);
    }

    #[test]
    fn quotes_are_escaped_by_doubling() {
        assert_eq!(scan(r"'it''s' '' E'\'' '\'"), [Token::StringLiteral; 4]);
        assert_eq!(scan(r#""a""b" `select`"#), [Token::QuotedIdentifier; 2]);
    }

    #[test]
    fn scans_a_query() {
        use Token::*;
        let tokens = scan("SELECT a->>1 /* b */ FROM t -- c\nWHERE x'0F' <> $1;");
        let expected = [
            Select,
            Identifier,
            LongArrow,
            NumberLiteral,
            From,
            Identifier,
            Where,
            BitsLiteral,
            Ne,
            Placeholder,
            Semicolon,
        ];
        assert_eq!(tokens, expected);
    }
}
