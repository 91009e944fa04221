//! The calculator, through its library and its command.

use calculator::evaluate;
use std::process::Command;

#[test]
fn operators_bind_as_in_arithmetic() {
    for (expression, value) in [
        ("1 + 2 * 3", 7.0),
        ("(1 + 2) * 3", 9.0),
        ("8 - 2 - 1", 5.0),
        ("-2 ^ 2", -4.0),
        ("2 ^ 3 ^ 2", 512.0),
        ("1.5e2 / .5", 300.0),
        ("6 /* six */ / /* two */ 2", 3.0),
    ] {
        assert_eq!(evaluate(expression), Ok(value), "{expression}");
    }
}

#[test]
fn deep_nesting_needs_no_stack() {
    assert_eq!(evaluate(&format!("{}1{}", "(".repeat(50_000), ")".repeat(50_000))), Ok(1.0));
}

#[test]
fn each_problem_has_its_place() {
    for (expression, message, span) in [
        ("1 + €", "unexpected character", 4..7),
        ("1 + .", "unfinished token", 4..5),
        ("1 2", "unexpected number", 2..3),
        ("1)", "unexpected `)`", 1..2),
        ("(1 +", "the expression ends too soon", 4..4),
        ("", "the expression ends too soon", 0..0),
        ("1 / (2 - 2)", "division by zero", 4..11),
    ] {
        let problem = evaluate(expression).unwrap_err();
        assert!(problem.render(expression).unwrap().contains(message));
        assert_eq!((problem.message.as_str(), problem.span), (message, span), "{expression}");
    }
}

#[test]
fn a_list_goes_on_after_an_error_of_the_scanner() {
    let outcomes = calculator::evaluate_each("1 + €; 2 * 3; (; 4").unwrap();
    let found: Vec<_> =
        outcomes.into_iter().map(|it| it.map_err(|problem| problem.message)).collect();
    let error = |message: &str| Err(message.to_owned());
    assert_eq!(found, [error("unexpected character"), Ok(6.0), error("unexpected `;`"), Ok(4.0)]);
}

#[test]
fn the_command_prints_a_value_or_a_diagnostic() {
    let run = |text| Command::new(env!("CARGO_BIN_EXE_calculator")).arg(text).output().unwrap();
    assert_eq!(run("2 * (3 + 4)").stdout, b"14\n");

    let failure = run("2 * * 3");
    assert_eq!(failure.status.code(), Some(1));
    let diagnostic = "\
error: unexpected `*`
  ┌─ expression:1:5
  │
1 │ 2 * * 3
  │     ^ expected a number or `-` or `(`";
    assert_eq!(String::from_utf8(failure.stderr).unwrap().trim_end(), diagnostic);
}
