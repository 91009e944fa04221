//! Kinds of fault that scanner generators are known to have, each through the derive on both back
//! ends. The judge gets the same rules, and so is held to the same answers.

use fa_judge::{Input, Judge, Kind, Pattern, Rule, RuleSet};
use fa_runtime::{Scan, Stream};

/// The variant's number and the text of a token, or the text of an error.
type Piece<'a> = Result<(u16, &'a str), &'a str>;

fn judged<'a>(skips: &[&str], regexes: &[&str], text: &'a str) -> Vec<Piece<'a>> {
    let rule = |regex: &str, variant| Rule { variant, ..Rule::new(Pattern::Regex(regex.into())) };
    let mut rules: Vec<_> = skips.iter().map(|regex| rule(regex, None)).collect();
    rules.extend(regexes.iter().zip(0..).map(|(regex, variant)| rule(regex, Some(variant))));
    let judge =
        Judge::new(&RuleSet { utf8: true, ties_first: false, modes: 1, rules, at_end: false })
            .unwrap();
    let rulings = judge.scan(&Input { text: text.into(), start: 0, mode: 0 });
    let piece = |(kind, span): fa_judge::Token| match kind {
        Kind::Variant(variant) => Some(Ok((variant, &text[span]))),
        Kind::Error => Some(Err(&text[span])),
        Kind::Skipped => None,
    };
    rulings.into_iter().filter_map(|ruling| piece(ruling.token)).collect()
}

/// A test that the rules give these tokens, whole and streamed. `error` stands for an error.
macro_rules! case {
    ($name:ident: $rules:tt $(skip $skip:literal)?, $text:expr => $($kind:ident $piece:expr),+) => {
        #[test]
        fn $name() {
            case!(@on "match", $rules [$($skip)?], $text => $($kind $piece),+);
            case!(@on "table", $rules [$($skip)?], $text => $($kind $piece),+);
        }
    };
    (@on $backend:tt, { $($variant:ident $regex:tt),+ } [$($skip:tt)?],
        $text:expr => $($kind:ident $piece:expr),+
    ) => {{
        #[derive(Scan)]
        #[scan(backend = $backend $(, skip $skip)?)]
        enum Token {
            $(#[regex($regex)] $variant),+
        }
        let text: &str = &$text;
        let expected: Vec<Piece> = vec![$(case!(@piece $kind $piece)),+];
        let piece = |token: Result<Token, ()>, start: usize, end: usize| match token {
            Ok(token) => Ok((token as u16, &text[start..end])),
            Err(()) => Err(&text[start..end]),
        };
        let whole = Token::lexer(text).spanned().map(|(token, at)| piece(token, at.start, at.end));
        assert_eq!(Vec::from_iter(whole), expected, "{}", $backend);
        let streamed = Stream::<Token, _>::new(text.as_bytes()).map(Result::unwrap);
        let streamed = streamed.map(|(token, at)| piece(token, at.start as _, at.end as _));
        assert_eq!(Vec::from_iter(streamed), expected, "{}, streamed", $backend);
        assert_eq!(judged(&[$($skip)?], &[$($regex),+], text), expected, "the judge");
    }};
    (@piece error $piece:expr) => { Err($piece) };
    (@piece $variant:ident $piece:expr) => { Ok((Token::$variant as u16, $piece)) };
}

case!(rolls_back_no_further_than_it_must:
    { Hash "#", Bang "#!", Bin "#!bin", Word "[a-z]+" }, "#!bi" => Bang "#!", Word "bi");
case!(a_keyword_of_two_words_falls_back_to_the_first:
    { Is "is", IsNot "is not", Word "[a-z]+" } skip " +", "is nice" => Is "is", Word "nice");
case!(a_span_drops_the_failed_attempt:
    { P "p", Pqr "pqr", Pqs "pq[st]" }, "pq" => P "p", error "q");
case!(a_sign_does_not_swallow_digits:
    { Sign "~", Int "[0-9]+", Real "~?[0-9]*,[0-9]+" }, "~7" => Sign "~", Int "7");
case!(rolls_back_out_of_a_loop:
    { Long "u+v", U "u" }, "uuu" => U "u", U "u", U "u");
case!(no_error_where_a_prefix_matches:
    { Size "7u", Minus "-", Three "3", Range "7[uv]+-[0-9]+s" },
    "7u-3" => Size "7u", Minus "-", Three "3");
case!(a_failed_suffix_is_given_back:
    { Int "[0-9]+", Time "[0-9]+:[0-9]*h", Colon ":" },
    "3:4:5" => Int "3", Colon ":", Int "4", Colon ":", Int "5");
case!(an_exponent_leaves_the_letter_of_a_unit:
    { Number "[0-9]+(p[0-9]+)?", Unit "px" }, "12px" => Number "12", Unit "px");
case!(a_block_comment_may_end_in_more_dashes:
    { Comment r"\{-([^-]|-+[^-}])*-+\}" }, "{- a --}" => Comment "{- a --}");
case!(branches_that_share_a_loop_stay_apart:
    { Z "z|z*!" }, "zz" => Z "z", Z "z");
case!(a_nullable_loop_in_a_loop_does_not_end_the_rule:
    { Quoted "s(t*u?)*s" }, "s" => error "s");
case!(a_dot_takes_a_whole_character:
    { Any "." }, "€k" => Any "€", Any "k");
case!(a_line_comment_is_accepted:
    { Comment r"![^\n]*", Word "[a-z]+" } skip r"\n", "!a\nb" => Comment "!a", Word "b");
case!(a_class_is_folded_before_it_is_negated:
    { Other "(?i)[^g]" }, "Gh" => error "G", Other "h");
case!(a_unicode_class_can_be_counted:
    { Capitals r"\p{Lu}{2,8}" }, "ЖQ" => Capitals "ЖQ");
case!(a_token_may_be_longer_than_the_buffer:
    { Word "[a-z]+" } skip "_+", "_".repeat(100_000) + "a" => Word "a");
case!(a_lazy_comment_stops_at_its_first_end:
    { Comment r"/\*(?s:.)*?\*/", Word "[a-z]+" } skip " ",
    "/* a */ b /* c */" => Comment "/* a */", Word "b", Comment "/* c */");
case!(a_long_string_beyond_ascii_is_one_token:
    { Text r#""([^"\\]|\\.)*""# }, long_string() => Text long_string());

fn long_string() -> &'static str {
    format!("\"{}\"", "é".repeat(100_000)).leak()
}

#[test]
fn the_first_and_last_bytes_are_in_the_table() {
    macro_rules! on {
        ($backend:tt) => {{
            #[derive(Scan, Debug, PartialEq)]
            #[scan(backend = $backend, utf8 = false)]
            enum Token {
                #[regex(b"(?s).")]
                Byte,
            }
            let tokens: Vec<_> = Token::lexer(b"\x00\xFF\x00").spanned().collect();
            assert_eq!(tokens, [0..1, 1..2, 2..3].map(|span| (Ok(Token::Byte), span)));
        }};
    }
    on!("match");
    on!("table");
}
