//! What queries pick, and the messages for wrong ones.

use filter::Query;

const LOG: [&str; 3] =
    ["level=error ms=3 path=/", "level=info ms=900 path=/health", "level=info ms=251.5 path=/é"];

fn picked(query: &str) -> Vec<usize> {
    let query = Query::parse(query).unwrap();
    (0..LOG.len()).filter(|&line| query.matches(LOG[line])).collect()
}

#[test]
fn and_binds_tighter_than_or() {
    assert_eq!(picked("level = error OR ms > 250 and not path = '/health'"), [0, 2]);
    assert_eq!(picked("(level = error or ms > 250) and path = '/é'"), [2]);
    assert_eq!(picked("ms = 3.0 or missing < 1"), [0]);
}

#[test]
fn a_mistake_says_what_was_expected_there() {
    let message = |text| report::render("query", text, &[Query::parse(text).unwrap_err()]);
    assert_eq!(
        message("ms > and"),
        "query:1:6: expected a number, found `and`\n  ms > and\n       ^^^\n"
    );
    for (text, expected) in [
        ("", "1:1: expected a key, `not` or `(`, found the end"),
        ("a = b and", "1:10: expected a key, `not` or `(`, found the end"),
        ("(a = b", "1:7: expected `and`, `or` or `)`, found the end"),
        ("a b", "1:3: expected `=`, `<` or `>`, found Word"),
        ("a = b )", "1:7: expected `and`, `or` or the end, found `)`"),
        ("a = 'b", "1:5: unfinished token"),
        (&"(".repeat(100_000), "1:201: the query is too long"),
    ] {
        assert!(message(text).contains(expected), "{}", message(text));
    }
}
