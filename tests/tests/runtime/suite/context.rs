//! `followed_by`, `not_followed_by`, `and` and `except`.

use crate::support::words::words;
use fa_runtime::Scan;

#[test]
fn the_end_of_input_counts_as_not_followed() {
    scanner! {
        enum Token {
            #[regex("[0-9]+")]
            Int,
            #[regex(r"[0-9]+\.", not_followed_by = r"[.\p{XID_Start}]")]
            Float,
            #[regex(r"\.\.?")]
            Dots,
            #[regex(r"\p{XID_Start}+")]
            Name,
        }
    }
    assert_eq!(words::<Token>("1."), "Float(1.)");
    assert_eq!(words::<Token>("1..2"), "Int(1) Dots(..) Int(2)");
    assert_eq!(words::<Token>("1.é"), "Int(1) Dots(.) Name(é)");
    assert_eq!(words::<Token>("1.€"), "Float(1.) ?(€)");
}

#[test]
fn a_context_is_any_pattern_and_is_not_consumed() {
    scanner! {
        #[scan(skip r"\s+")]
        enum Token {
            #[regex("[a-z]+", followed_by = r"\s*(<[a-z]+>)?\(")]
            Call,
            #[regex("[a-z]+")]
            Name,
            #[regex("[(<>]")]
            Mark,
        }
    }
    assert_eq!(words::<Token>("f <t>( g"), "Call(f) Mark(<) Name(t) Mark(>) Mark(() Name(g)");
    assert_eq!(words::<Token>("f<t>"), "Name(f) Mark(<) Name(t) Mark(>)");
    assert_eq!(words::<Token>(&format!("f{}(", " ".repeat(500))), "Call(f) Mark(()");
}

#[test]
fn a_context_does_not_count_in_the_length() {
    scanner! {
        enum Token {
            #[token("a", followed_by = "bcd")]
            Short,
            #[token("ab")]
            Long,
            #[regex("[c-d]+")]
            Rest,
        }
    }
    assert_eq!(words::<Token>("abcd"), "Long(ab) Rest(cd)");
}

#[test]
fn a_rule_takes_its_longest_match_whose_context_holds() {
    scanner! {
        enum Token {
            #[regex("[a-z]+", followed_by = "s")]
            Stem,
            #[regex("[a-z]", priority = 1)]
            Letter,
        }
    }
    assert_eq!(words::<Token>("mussel"), "Stem(mus) Letter(s) Letter(e) Letter(l)");
}

#[test]
fn contexts_that_exclude_each_other_do_not_tie() {
    scanner! {
        #[scan(skip " ")]
        enum Token {
            #[token("-", followed_by = r"\s|$")]
            Binary,
            #[token("-", not_followed_by = r"\s|$")]
            Unary,
            #[regex("[0-9]")]
            Digit,
        }
    }
    assert_eq!(words::<Token>("- -1 -"), "Binary(-) Unary(-) Digit(1) Binary(-)");
}

#[test]
fn both_contexts_must_hold_and_neither_shortens_an_error() {
    scanner! {
        enum Token {
            #[token("ab", followed_by = "[0-9]", not_followed_by = "0[0-9]")]
            Prefix,
            #[regex("[0-9]+")]
            Digits,
        }
    }
    assert_eq!(words::<Token>("ab0"), "Prefix(ab) Digits(0)");
    assert_eq!(words::<Token>("ab01"), "?(ab) Digits(01)");
    assert_eq!(words::<Token>("ab"), "?(ab)");
}

#[test]
fn a_keyword_with_a_context_yields_to_the_name_without_it() {
    scanner! {
        #[scan(skip(" +", not_followed_by = "!"))]
        enum Token {
            #[token("async", followed_by = r" +fn\b")]
            Async,
            #[token("fn")]
            Fn,
            #[regex("[a-z]+")]
            Name,
            #[regex(" ?!", priority = 9)]
            Bang,
        }
    }
    assert_eq!(
        words::<Token>("async fn async fnord"),
        "Async(async) Fn(fn) Name(async) Name(fnord)"
    );
    assert_eq!(words::<Token>("async   !"), "Name(async) Bang( !)");
}

#[test]
fn contexts_work_on_bytes() {
    scanner! {
        #[scan(utf8 = false)]
        enum Token {
            #[token(b"\xFF", not_followed_by = b"\x00")]
            Marker,
            #[regex(b"[\x00-\xFF]", priority = 1)]
            Data,
        }
    }
    let tokens: Result<Vec<_>, _> = Token::lexer(b"\xFF\x00\xFF\xFF").collect();
    assert_eq!(tokens.unwrap(), [Token::Data, Token::Data, Token::Marker, Token::Marker]);
}

#[test]
fn and_must_match_the_whole_text_too() {
    scanner! {
        #[scan(skip " ")]
        enum Token {
            #[regex("[0-9_]+", and = "[0-9].{0,3}")]
            Short,
        }
    }
    assert_eq!(words::<Token>("1_2 123456 _1"), "Short(1_2) Short(1234) Short(56) ?(_) Short(1)");
}

#[test]
fn except_takes_out_whole_texts_only() {
    scanner! {
        #[scan(skip " ")]
        enum Token {
            #[regex("[a-z]+", except = "end|x.*")]
            Name,
        }
    }
    assert_eq!(words::<Token>("ends bend end"), "Name(ends) Name(bend) Name(en) Name(d)");
    assert_eq!(words::<Token>("xy"), "?(x) Name(y)");
}

#[test]
fn except_ends_a_comment_at_its_first_close() {
    scanner! {
        #[scan(skip " ")]
        enum Token {
            #[regex("<!--.*-->", except = "<!--.*-->.+", and = "[^#]*", not_followed_by = "!")]
            Comment,
            #[regex("[a-z!#]")]
            Other,
        }
    }
    assert_eq!(
        words::<Token>("<!--a--> b <!--é-->"),
        "Comment(<!--a-->) Other(b) Comment(<!--é-->)"
    );
    assert_eq!(words::<Token>("<!--a-->!"), "?(<!--a-->) Other(!)");
    assert_eq!(words::<Token>("<!--a#b"), "?(<!--a) Other(#) Other(b)");
}
