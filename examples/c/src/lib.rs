//! A scanner for C, which the build script generates from `spec/tokens.rs`.

include!(concat!(env!("OUT_DIR"), "/tokens.rs"));

#[cfg(test)]
mod tests {
    use super::Token::{self, *};
    use fa_runtime::Scan;

    fn scan(text: &str) -> Vec<Token> {
        Token::lexer(text).map(|token| token.expect(text)).collect()
    }

    #[test]
    fn keywords_are_whole_words() {
        assert_eq!(scan("int integer Int _Bool"), [Int, Identifier, Identifier, Bool]);
        assert_eq!(scan("do double _Static_assert"), [Do, Double, StaticAssert]);
    }

    #[test]
    fn operators_take_the_longest_match() {
        assert_eq!(scan("a+++b"), [Identifier, PlusPlus, Plus, Identifier]);
        assert_eq!(scan(">>=->..."), [ShrEq, Arrow, Ellipsis]);
        assert_eq!(scan(".. <% %:%: %:%"), [Dot, Dot, OpenBrace, HashHash, Hash, Percent]);
    }

    #[test]
    fn scans_every_kind_of_constant() {
        assert_eq!(scan("0 017 0xFFul 1LLU"), [IntegerConstant; 4]);
        assert_eq!(scan("1. .5f 1e-9L 0x1.8p3"), [FloatingConstant; 4]);
        assert_eq!(scan(r"'a' '\'' L'\x41'"), [CharacterConstant; 3]);
        assert_eq!(scan("\"\" u8\"é\\\"\" \"a\\\nb\""), [StringLiteral; 3]);
    }

    #[test]
    fn skips_comments_and_line_splices() {
        assert_eq!(scan("/* a **/ x /***/ \\\n // y\n;"), [Identifier, Semicolon]);
        assert_eq!(scan("/* open"), [Slash, Star, Identifier]);
    }

    #[test]
    fn goes_on_after_an_unfinished_string() {
        let tokens: Vec<_> = Token::lexer("\"ab\n;").spanned().collect();
        assert_eq!(tokens, [(Err(()), 0..3), (Ok(Semicolon), 4..5)]);
    }
}
