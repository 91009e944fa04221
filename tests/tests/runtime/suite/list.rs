//! `TokenList`, on cases with known answers. The differential tests edit lists at random.

use crate::support::heap;
use fa_runtime::{Lexer, Scan, ScanError, Span, TokenList, TokenListError};
use std::cell::Cell;
use std::fmt::Debug;
use std::ops::Range;

thread_local!(static CALLS: Cell<usize> = const { Cell::new(0) });

fn counted(lex: &Lexer<Token>) -> bool {
    CALLS.set(CALLS.get() + 1);
    assert_ne!(lex.slice(), "boom");
    true
}

scanner! {
    #[scan(skip "[ \n]+", skip r"/\*(?s:.)*?\*/", modes(Code, Text))]
    enum Token {
        #[regex("[a-zé]+", counted)]
        Word,
        #[regex("[0-9]+")]
        Number,
        #[regex("[/*+]")]
        Sign,
        #[token("#", |lex| lex.bump(lex.remainder().find('\n').unwrap_or(0)))]
        Line,
        #[token("'", push(Text))]
        #[token("'", mode(Text), pop)]
        Quote,
        #[regex("[^']+", mode(Text))]
        Text,
    }
}
use Token::*;

/// Replaces `old` in `text`, checks the list against a fresh lexer, and gives the new tokens' range.
#[track_caller]
fn edit<T, E>(list: &mut TokenList<T>, text: &mut String, old: Span, new: &str) -> Range<usize>
where
    T: for<'s> Scan<'s, Source = str, Error = E, Extras = ()> + Clone + Debug + PartialEq,
    E: Debug + PartialEq,
{
    text.replace_range(old.clone(), new);
    let range = list.edit(text, old, new.len()).unwrap();
    let calls = CALLS.get();
    assert_eq!(Vec::from_iter(&*list), Vec::from_iter(T::lexer(text).spanned()));
    CALLS.set(calls);
    range
}

#[test]
fn a_list_has_each_token_and_its_place() {
    let list = TokenList::<Token>::new("ab  12?").unwrap();
    assert_eq!(list.tokens(), [Ok(Word), Ok(Number), Err(())]);
    assert_eq!((list.len(), list.is_empty(), list.span(1)), (3, false, 4..6));
    let holders: Vec<_> = (0..9).map(|offset| list.index_at(offset)).collect();
    assert_eq!(holders, [Some(0), Some(0), None, None, Some(1), Some(1), Some(2), None, None]);
    assert_eq!(list.iter().next_back(), Some((Err(()), 6..7)));
    assert_eq!(format!("{list:?}"), "[(Ok(Word), 0..2), (Ok(Number), 4..6), (Err(()), 6..7)]");
    assert!(list == list.clone() && list != TokenList::new("ab 12?").unwrap());
    assert!(TokenList::<Token>::new(" ").unwrap().is_empty());
}

#[test]
fn extras_come_back() {
    scanner! {
        #[scan(extras = usize)]
        enum Counted {
            #[token("a", |lex| lex.extras += 1)]
            A,
        }
    }
    let (list, extras) = TokenList::<Counted>::with_extras("aaa", 10).unwrap();
    assert_eq!((list.len(), extras), (3, 13));
}

#[test]
fn an_edit_scans_only_the_tokens_that_it_touches() {
    let mut text = "one 'two' three\n".repeat(1000);
    let mut list = TokenList::<Token>::new(&text).unwrap();
    CALLS.set(0);
    assert_eq!(edit(&mut list, &mut text, 8012..8012, " 1 "), 2504..2507);
    assert_eq!(edit(&mut list, &mut text, 6..7, "''"), 2..6);
    assert_eq!(CALLS.get(), 2);
}

#[test]
fn an_edit_goes_back_to_a_token_that_had_read_that_far() {
    let mut text = format!("a /* {}", "b ".repeat(1000));
    let mut list = TokenList::<Token>::new(&text).unwrap();
    assert_eq!(list.len(), 1003);
    assert_eq!(edit(&mut list, &mut text, 2003..2003, "*/"), 1..2);
    assert_eq!(edit(&mut list, &mut text, 2003..2004, ""), 1..1004);
}

#[test]
fn tokens_between_those_that_look_far_are_not_scanned() {
    let mut text = format!("# line\n{}", "word ".repeat(1000));
    let mut list = TokenList::<Token>::new(&text).unwrap();
    CALLS.set(0);
    assert_eq!(edit(&mut list, &mut text, 4009..4009, "x"), 0..802);
    assert_eq!(CALLS.get(), 1);
}

#[test]
fn tokens_that_hold_their_place_are_made_again() {
    scanner! {
        #[scan(error = ScanError, skip " ")]
        enum Placed {
            #[token("a")]
            A,
            #[token("@", |lex| lex.span().start)]
            At(usize),
        }
    }
    let mut text = format!("a a{0} @{0} ?{0}", " a".repeat(100));
    let mut list = TokenList::<Placed>::new(&text).unwrap();
    assert_eq!(edit(&mut list, &mut text, 2..2, "  "), 1..204);
    assert_eq!(list.tokens()[102], Ok(Placed::At(206)));
}

#[test]
fn long_tokens_and_deep_modes_are_kept() {
    scanner! {
        #[scan(modes(Out, In), skip(" ", mode(*)))]
        enum Deep {
            #[token("(", mode(*), push(In))]
            #[token(")", mode(*), pop)]
            Mark,
            #[regex("a+", mode(*))]
            Run,
        }
    }
    let runs = [65_534, 65_535, 70_000].map(|length| "a".repeat(length)).join(" ");
    let mut text = format!("{} {runs} {}", "(".repeat(300), ")".repeat(300));
    let mut list = TokenList::<Deep>::new(&text).unwrap();
    assert_eq!(list.span(302).len(), 70_000);
    for (old, new) in
        [(0..0, "a a "), (400..400, "a"), (100..101, ""), (70_000..70_001, " "), (0..9, "")]
    {
        edit(&mut list, &mut text, old, new);
    }
}

#[test]
fn an_edit_is_small_within_modes_that_a_callback_has_changed_several_of() {
    scanner! {
        #[scan(modes(Out, In))]
        enum Nested {
            #[token("(", mode(*), push(Out))]
            #[token(")", mode(*), pop)]
            #[token("!", mode(*), callback = |lex| {
                _ = (lex.pop_mode(), lex.pop_mode());
                lex.set_mode(NestedMode::In);
                _ = (lex.push_mode(NestedMode::Out), lex.push_mode(NestedMode::Out));
            })]
            Mark,
            #[token("a")]
            Outer,
            #[token("a", mode(In))]
            Inner,
        }
    }
    let mut text = format!("{}!aaaa))a{}a", "(".repeat(100), ")".repeat(98));
    let mut list = TokenList::<Nested>::new(&text).unwrap();
    assert!(edit(&mut list, &mut text, 103..103, "a").len() < 5);
    // From here on the scan must come out in the mode that the callback has put below.
    edit(&mut list, &mut text, 103..106, "");
    assert_eq!(list.tokens()[105], Ok(Nested::Inner));
}

#[test]
fn a_callback_that_goes_back_makes_every_edit_scan_all() {
    scanner! {
        #[scan(modes(First, Second))]
        enum Twice {
            #[regex("[a-z]", mode(*))]
            Letter,
            #[token("!", |lex| lex.seek(0).is_ok(), switch(Second))]
            #[token("!", mode(Second))]
            Again,
        }
    }
    let mut text = String::from("abc!def");
    let mut list = TokenList::<Twice>::new(&text).unwrap();
    assert_eq!((list.len(), list.index_at(3)), (11, Some(7)));
    assert_eq!(edit(&mut list, &mut text, 6..7, ""), 0..10);
}

#[test]
fn an_edit_that_does_not_fit_is_refused_and_changes_nothing() {
    use TokenListError::*;
    let mut list = TokenList::<Token>::new("a b c d").unwrap();
    let (before, backwards) = (list.clone(), Range { start: 3, end: 2 });
    for (text, old, inserted, error) in [
        ("a b c d", 5..8, 3, OutOfRange { old: 5..8, length: 7 }),
        ("a b c d", backwards.clone(), 0, OutOfRange { old: backwards, length: 7 }),
        ("a b c d", 0..1, 2, WrongLength { expected: 8, found: 7 }),
        ("a b c d", 0..1, usize::MAX, WrongLength { expected: usize::MAX, found: 7 }),
        ("é b c d", 0..0, 1, InsideCharacter { offset: 1 }),
        ("a b éxd", 7..7, 1, InsideCharacter { offset: 5 }),
    ] {
        assert_eq!(list.edit(text, old, inserted), Err(error));
        assert_eq!(list, before);
    }
    let message = WrongLength { expected: 8, found: 7 }.to_string();
    assert_eq!(message, "the edit gives 8 bytes, but the new text has 7");
}

#[test]
fn a_callback_that_panics_changes_nothing() {
    let (mut text, mut list) =
        (String::from("a boo c"), TokenList::<Token>::new("a boo c").unwrap());
    let before = list.clone();
    let panics = std::panic::AssertUnwindSafe(|| list.edit("a boom c", 5..5, 1));
    assert!(std::panic::catch_unwind(panics).is_err());
    assert_eq!(list, before);
    assert_eq!(edit(&mut list, &mut text, 5..5, "t"), 1..3);
}

#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
#[test]
fn a_text_of_4_gib_is_refused() {
    scanner! {
        #[scan(utf8 = false)]
        enum Bytes {
            #[regex(b"\0+")]
            Zeros,
        }
    }
    // The system lends these pages only if they are touched.
    let (text, error) = (vec![0_u8; 1 << 32], TokenListError::TooLong { length: 1 << 32 });
    assert_eq!(TokenList::<Bytes>::new(&text), Err(error.clone()));
    assert_eq!(TokenList::<Bytes>::new(b"").unwrap().edit(&text, 0..0, 1 << 32), Err(error));
}

#[test]
fn a_token_of_one_byte_takes_at_most_nine() {
    // Each `#` needs a note, and each quote changes the mode.
    let list = TokenList::<Token>::new(&"#\n'a' ".repeat(20_000)).unwrap();
    let (copy, bytes) = heap::peak(|| list.clone());
    assert!(bytes <= 9 * copy.len(), "{bytes} bytes for {} tokens", copy.len());
}
