//! A scanner for Rust: Unicode identifiers, and callbacks for the two things that no regular
//! expression can match, raw strings and nested comments.

mod token;

pub use token::Token;

#[cfg(test)]
mod tests {
    use super::Token::{self, *};
    use fa_runtime::Scan;

    fn scan(text: &str) -> Vec<Token> {
        Token::lexer(text).map(|token| token.expect(text)).collect()
    }

    #[test]
    fn identifiers_are_unicode() {
        assert_eq!(scan("größe 名前 _x fné r b"), [Identifier; 6]);
        assert_eq!(
            scan("fn r#fn _ yield Self"),
            [Fn, RawIdentifier, Underscore, Reserved, SelfType]
        );
    }

    #[test]
    fn tells_lifetimes_from_characters() {
        assert_eq!(scan("'a 'static '_"), [Lifetime; 3]);
        assert_eq!(scan(r"'a' 'é' '\'' '\u{1F600}' b'\xFF'"), [Char, Char, Char, Char, Byte]);
    }

    #[test]
    fn a_dot_after_a_number_depends_on_what_follows() {
        assert_eq!(scan("1. 1.5e-3f32 2f64 1e9"), [Float; 4]);
        assert_eq!(scan("1..0xFFu8"), [Integer, DotDot, Integer]);
        assert_eq!(scan("1.max"), [Integer, Dot, Identifier]);
    }

    #[test]
    fn raw_strings_end_at_their_own_hashes() {
        assert_eq!(scan(r###"r"\" br##"a"#b"## cr#"""# #"###), [String, ByteString, CString, Hash]);
    }

    #[test]
    fn comments_nest() {
        assert_eq!(scan("/* a /* é */ c */ ; /**/ /***/ //// d\n// e"), [Semicolon]);
        assert_eq!(scan("/** a */ /*! b */ /// c\n//! d"), [DocComment; 4]);
    }

    #[test]
    fn what_is_left_open_is_one_error() {
        for text in ["r#\"open\"", "/* /* */ é", "\"open"] {
            let tokens: Vec<_> = Token::lexer(text).spanned().collect();
            assert_eq!(tokens, [(Err(()), 0..text.len())]);
        }
    }

    #[test]
    fn scans_its_own_source() {
        let tokens = scan(include_str!("token.rs"));
        let count = |kind| tokens.iter().filter(|&&token| token == kind).count();
        assert_eq!((count(Enum), count(Fn)), (1, 1));
        assert_eq!(count(OpenBracket), count(CloseBracket));
    }
}
