//! Words beyond ASCII, which a scan steps over by sets of bits.

use fa_runtime::Scan;

scanner! {
    enum Token {
        #[regex("[а-яαéſ中-丽𝐀-𝐙a-z][а-яα-ωéſ\u{7FF}\u{800}一-龥\u{FFFF}𝐀-𝐳a-z_]*")]
        Word,
        #[token("да")]
        Yes,
        #[regex("[а-я]+…")]
        Trailing,
    }
}

fn is_first(it: char) -> bool {
    matches!(it, 'а'..='я' | 'α' | 'é' | 'ſ' | '中'..='丽' | '𝐀'..='𝐙' | 'a'..='z')
}

fn is_later(it: char) -> bool {
    is_first(it)
        || matches!(it, 'α'..='ω' | '\u{7FF}' | '\u{800}' | '一'..='龥' | '\u{FFFF}' | '𝐀'..='𝐳' | '_')
}

fn first_token(text: &str) -> (Result<Token, ()>, usize) {
    Token::lexer(text).spanned().next().map(|(token, span)| (token, span.end)).unwrap()
}

#[test]
fn each_character_starts_and_goes_on_with_a_word_just_as_its_rule_says() {
    for it in ('\0'..='\u{10100}').chain('\u{1D3F0}'..='\u{1D440}') {
        let text = format!("{it}中 ");
        let expected =
            if is_first(it) { (Ok(Token::Word), text.len() - 1) } else { (Err(()), it.len_utf8()) };
        assert_eq!(first_token(&text), expected, "{it:?} first");
        for (before, after) in [("中", "α "), ("é", "")] {
            let text = format!("{before}{it}{after}");
            let end = if is_later(it) {
                text.len() - usize::from(!after.is_empty())
            } else {
                before.len()
            };
            assert_eq!(first_token(&text), (Ok(Token::Word), end), "{it:?} after {before}");
        }
    }
}

#[test]
fn a_word_may_turn_out_to_be_another_token() {
    assert_eq!(first_token("да "), (Ok(Token::Yes), 4));
    assert_eq!(first_token("дам "), (Ok(Token::Word), 6));
    assert_eq!(first_token("нет… "), (Ok(Token::Trailing), 9));
    assert_eq!(first_token("нетα… "), (Ok(Token::Word), 8));
}
