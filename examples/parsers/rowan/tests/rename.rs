//! The tree keeps every byte, and a renaming changes only what it must.

use rename::{Kind, Lisp, parse, rename};
use rowan::Language;

#[test]
fn only_the_symbol_changes() {
    let text = "\u{FEFF}(define  x ; x\r\n #| x #| x |# |# (f x xs \"x\" (quote (x))))";
    let expected = "\u{FEFF}(define  é ; x\r\n #| x #| x |# |# (f é xs \"x\" (quote (x))))";
    assert_eq!(rename(text, "x", "é").unwrap(), expected);
}

#[test]
fn any_text_comes_back_from_its_tree() {
    let pieces = ["(", ")", "#|", "|#", "#", "\"", "\\", ";", "\n", "é"];
    for number in 0..10_000 {
        let text: String = [1, 10, 100, 1000].map(|unit| pieces[number / unit % 10]).concat();
        assert_eq!(parse(&text).0.to_string(), text);
    }
    let deep = "(".repeat(10_000);
    assert_eq!(parse(&deep).0.to_string(), deep);
}

#[test]
fn raw_kinds_are_those_of_the_enum() {
    for raw in (0..=Kind::File as u16).map(rowan::SyntaxKind) {
        assert_eq!(Lisp::kind_to_raw(Lisp::kind_from_raw(raw)), raw);
    }
}

#[test]
fn what_is_left_open_is_shown_where_it_starts() {
    let messages = |text| report::render("a.lisp", text, &rename(text, "a", "b").unwrap_err());
    let expected = "\
a.lisp:2:2: this comment is never closed
   #| #| |#
   ^^
a.lisp:1:1: this is never closed
  (a
  ^
";
    assert_eq!(messages("(a\n #| #| |#"), expected);
    assert!(messages("a)").contains("1:2: this closes nothing"));
    assert!(messages("a \"b").contains("1:3: this string is never closed"));
}
