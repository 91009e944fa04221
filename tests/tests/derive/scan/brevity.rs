//! Options that save repeating oneself: sets of modes, ties between modes, labels, and groups.

use crate::{scan, tokens};
use fa_runtime::{Describe, Scan};

#[test]
fn a_set_stands_for_its_modes_and_the_narrower_mode_wins_a_tie() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(modes(Top, Hole, Text), mode_set Code = (Top, Hole), mode_set Inner = (Hole, Text))]
        #[scan(mode_set All = (Code, Text), must_close(Inner), skip(" ", mode(Code)))]
        enum Token {
            #[token("'", mode(All), push(Text))]
            Open,
            #[token("'", mode(Text), pop)]
            Close,
            #[token("{", mode(Text), push(Hole))]
            #[token("}", mode(Hole), pop)]
            Brace,
            #[regex("[ab]", mode(All))]
            Either,
            #[regex("[bc]", mode(Hole))]
            InHole,
            // It matches less, and so wins in spite of its modes.
            #[token("c", mode(All))]
            Exact,
        }
    }
    use Token::*;
    assert_eq!(
        tokens::<Token>("b 'b{ b c}'"),
        [Either, Open, Either, Brace, InHole, Exact, Brace, Close]
    );
    assert_eq!(scan::<Token>("'"), [Ok(Open), Err(())]);
}

#[test]
fn a_label_is_what_a_message_calls_the_variant() {
    scanner! {
        #[derive(Scan)]
        enum Token {
            #[regex("0x[0-9]+")]
            #[regex("[0-9]+", label = "a number")]
            Number,
            #[token("\n", label = "a line break")]
            Newline,
            #[token("+")]
            Plus,
            #[token("(*", nested = "*)")]
            Comment,
        }
    }
    let mentions = [Token::Number, Token::Newline, Token::Plus, Token::Comment]
        .map(|it| it.mention().to_string());
    assert_eq!(mentions, ["a number", "a line break", "`+`", "Comment"]);
    assert_eq!((Token::Newline.name(), Token::Newline.fixed_text()), ("Newline", Some("\n")));
}

#[test]
fn groups_may_be_flags_share_a_name_or_be_in_only_some_rules() {
    scanner! {
        #[derive(Scan, Debug, PartialEq)]
        #[scan(skip " ")]
        enum Token<'s> {
            #[regex("(?<negative>-)?(?<value>[0-9]+)(?<unit>[a-z]+)?")]
            #[regex("#(?<value>[0-9]+)")]
            Number { negative: bool, value: u8, unit: Option<&'s str> },
            #[regex("=(?<value>true|false|maybe)")]
            Truth { value: bool },
            #[regex(r#"'(?<text>[^']*)'|"(?<text>[^"]*)"|<(?<text>[a-z])[a-z]*>"#)]
            Text { text: &'s str },
            #[regex(r"\[((?<first>a)b|c(?<first>d+)|e)\]", |_, first| first.map_or(0, str::len))]
            Length(usize),
            #[token("~")]
            #[regex("~(?<count>[0-9])")]
            Wave { count: Option<u8> },
        }
    }
    use Token::*;
    let number = |negative, value, unit| Number { negative, value, unit };
    assert_eq!(
        tokens::<Token>("-5px 6 #7"),
        [number(true, 5, Some("px")), number(false, 6, None), number(false, 7, None)]
    );
    assert_eq!(scan::<Token>("=false =maybe"), [Ok(Truth { value: false }), Err(())]);
    assert_eq!(tokens::<Token>(r#"'a' "" <xy>"#), ["a", "", "x"].map(|text| Text { text }));
    assert_eq!(tokens::<Token>("[ab] [cddd] [e]"), [1, 3, 0].map(Length));
    assert_eq!(tokens::<Token>("~ ~3"), [None, Some(3)].map(|count| Wave { count }));
}
