//! Keywords that no rule for names matches. The differential tests hold many more to the judge.

use fa_runtime::{Lexer, Scan, ScanErrorKind};

scanner! {
    #[scan(skip " ", error = ScanErrorKind)]
    pub enum Token {
        #[regex("add|adds|sub|subs|ask|mov|movk|b\\.eq|b\\.ne|load|store|return", ignore(case))]
        Order,
        #[token("a_keyword_of_over_sixteen_bytes", ignore(case))]
        Long,
        #[regex(r"(?i)load\s+all")]
        LoadAll,
        #[regex("[a-z]+:")]
        Label,
        #[regex("[a-z][0-9]+")]
        Register,
    }
}

#[test]
fn a_word_that_is_no_keyword_is_scanned_as_ever() {
    use ScanErrorKind::*;
    use Token::*;
    for (text, token, end) in [
        ("ADDS x1", Ok(Order), 4),
        ("b.Ne", Ok(Order), 4),
        ("aſk ", Ok(Order), 4),
        ("a_keyword_of_over_sixteen_BYTES ", Ok(Long), 31),
        ("a_keyword_of_over_sixteen_bytes_", Ok(Long), 31),
        ("load  all", Ok(LoadAll), 9),
        ("load  al", Ok(Order), 4),
        ("mov:", Ok(Label), 4),
        ("movx1", Ok(Order), 3),
        ("s12", Ok(Register), 3),
        ("retur n", Err(UnfinishedToken), 5),
        ("b.x", Err(UnfinishedToken), 2),
    ] {
        assert_eq!(Token::lexer(text).spanned().next(), Some((token, 0..end)), "{text}");
    }
}

#[test]
fn a_keyword_at_the_end_of_partial_input_is_not_yet_given() {
    let mut lexer = Lexer::<Token>::new_partial("sub add");
    assert_eq!((lexer.next(), lexer.next(), lexer.span()), (Some(Ok(Token::Order)), None, 4..4));
}
