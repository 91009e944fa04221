//! Settings that are right, and the messages for those that are not.

use settings::flatten;

fn messages(text: &str) -> String {
    report::render("app.conf", text, &flatten(text).unwrap_err())
}

#[test]
fn blocks_become_prefixes_and_times_seconds() {
    let text =
        "\u{FEFF}# Where we are.\r\nserver { name = \"é\"; limits { idle = 2min; } } port = 80;";
    assert_eq!(
        flatten(text).unwrap(),
        "server.name = \"é\"\nserver.limits.idle = 120\nport = 80\n"
    );
}

#[test]
fn every_mistake_is_shown_on_its_line() {
    let expected = "\
app.conf:1:5: expected a value, found `;`
  a = ;
      ^
app.conf:2:9: `days` is not `s`, `min` or `h`
  b { c = 3days; d = 1 }
          ^^^^^
app.conf:2:22: expected `;`, found `}`
  b { c = 3days; d = 1 }
                       ^
";
    assert_eq!(messages("a = ;\nb { c = 3days; d = 1 }\n"), expected);
}

#[test]
fn the_scanner_and_the_end_have_messages_too() {
    assert!(messages("a = \"open;").contains("1:5: unfinished token"));
    assert!(messages("a = 99999999999;").contains("1:5: invalid token"));
    assert!(messages("a { b = 1;").contains("1:11: expected a name or `}`, found the end"));
    assert!(messages(&"a {".repeat(100_000)).contains("nest too deep"));
}
