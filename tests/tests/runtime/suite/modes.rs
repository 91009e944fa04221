//! Modes, changed by rules, by callbacks and by a parser.

use crate::support::words::{rest, words};
use fa_runtime::{Filter, MODE_DEPTH_LIMIT, ModeError, Scan, ScanError, ScanErrorKind};

scanner! {
    #[scan(error = ScanError, modes(Code, Quoted, Comment, Raw), skip " +")]
    #[scan(skip(r"/\*", mode(Code, Comment), push(Comment)))]
    #[scan(skip(r"\*/", mode(Comment), pop), skip("(?s:.)", mode(Comment)))]
    #[allow(clippy::duplicated_attributes, reason = "two skips may name the same mode")]
    enum Token {
        #[token("if")]
        If,
        #[regex("[a-z]+")]
        Name,
        #[token("{", mode(Code, Quoted), push(Code))]
        Open,
        #[token("}", pop)]
        Close,
        #[token("'", push(Quoted))]
        #[token("'", mode(Quoted), pop)]
        Quote,
        #[regex("[a-z ]+", mode(Quoted, Raw))]
        Text,
        #[token("<", switch(Raw))]
        #[token(">", mode(Raw), switch(Code))]
        Angle,
    }
}

use TokenMode::{Code, Comment, Quoted, Raw};

fn failure(error: ModeError, span: std::ops::Range<usize>) -> Option<Result<Token, ScanError>> {
    Some(Err(ScanError::new(ScanErrorKind::Mode(error), span)))
}

#[test]
fn rules_apply_in_their_modes_and_by_default_in_the_first() {
    assert_eq!(Token::lexer("").mode(), Code);
    assert_eq!(
        words::<Token>("if 'if' <if>"),
        "If(if) Quote(') Text(if) Quote(') Angle(<) Text(if) Angle(>)"
    );
}

#[test]
fn pushes_nest() {
    assert_eq!(
        words::<Token>("'a {b 'c '} d' e"),
        "Quote(') Text(a ) Open({) Name(b) Quote(') Text(c ) Quote(') Close(}) \
         Text( d) Quote(') Name(e)"
    );
}

#[test]
fn skipped_text_changes_the_mode_too() {
    assert_eq!(words::<Token>("a /* b /* ' */ c */ d"), "Name(a) Name(d)");
}

#[test]
fn switch_leaves_the_stack_alone() {
    let mut lexer = Token::lexer("'{<a>}b");
    lexer.nth(2);
    assert_eq!((lexer.mode(), lexer.mode_depth()), (Raw, 2));
    assert_eq!(rest(&mut lexer), "Text(a) Angle(>) Close(}) Text(b)");
}

#[test]
fn the_mode_is_kept_after_an_error() {
    assert_eq!(words::<Token>("'a#if'if"), "Quote(') Text(a) ?(#) Text(if) Quote(') If(if)");
}

#[test]
fn the_end_shows_what_was_left_open() {
    let mut lexer = Token::lexer("'a{ /* /* */");
    assert_eq!(rest(&mut lexer), "Quote(') Text(a) Open({)");
    assert_eq!((lexer.mode(), lexer.mode_depth()), (Comment, 3));
    assert_eq!(lexer.suspended_modes().collect::<Vec<_>>(), [Code, Quoted, Code]);
}

#[test]
fn a_pop_with_nothing_to_pop_is_an_error_token() {
    let mut lexer = Token::lexer("a }b");
    assert_eq!(lexer.nth(1), failure(ModeError::NothingToPop, 2..3));
    assert_eq!((lexer.mode(), lexer.mode_depth()), (Code, 0));
    assert_eq!(rest(&mut lexer), "Name(b)");
}

#[test]
fn nesting_past_the_limit_is_an_error_token_and_loses_nothing() {
    const LIMIT: usize = MODE_DEPTH_LIMIT;
    let input = "'{".repeat(LIMIT / 2) + "'" + &"}'".repeat(LIMIT / 2);
    let mut lexer = Token::lexer(&input);
    assert!(lexer.by_ref().take(LIMIT).all(|token| token.is_ok()));
    assert_eq!(lexer.next(), failure(ModeError::NestedTooDeep, LIMIT..LIMIT + 1));
    assert_eq!((lexer.mode(), lexer.mode_depth()), (Code, LIMIT));
    assert!(lexer.suspended_modes().eq([Code, Quoted].repeat(LIMIT / 2)));
    assert_eq!(lexer.by_ref().flatten().count(), LIMIT);
    assert_eq!((lexer.mode(), lexer.mode_depth()), (Code, 0));
}

#[test]
fn a_skip_rule_that_nests_too_deep_is_an_error_token() {
    let input = "/*".repeat(MODE_DEPTH_LIMIT + 1);
    let last = input.len() - 2..input.len();
    assert_eq!(Token::lexer(&input).next(), failure(ModeError::NestedTooDeep, last));
}

#[test]
fn a_parser_reads_sets_pushes_and_pops() {
    let mut lexer = Token::lexer("if if'if");
    assert_eq!(lexer.pop_mode(), Err(ModeError::NothingToPop));
    assert_eq!(lexer.next(), Some(Ok(Token::If)));
    lexer.push_mode(Raw).unwrap();
    assert_eq!(lexer.next(), Some(Ok(Token::Text)));
    lexer.set_mode(Quoted);
    assert_eq!(lexer.clone().pop_mode(), Ok(Quoted));
    assert_eq!(rest(&mut lexer), "Quote(') If(if)");

    (0..MODE_DEPTH_LIMIT).try_for_each(|_| lexer.push_mode(Raw)).unwrap();
    assert_eq!((lexer.push_mode(Quoted), lexer.mode()), (Err(ModeError::NestedTooDeep), Raw));
}

#[test]
fn morph_starts_in_the_first_mode() {
    let mut lexer = Token::lexer("'if");
    lexer.next();
    assert_eq!(rest(&mut lexer.morph::<Token>()), "If(if)");
}

scanner! {
    #[scan(modes(Outer, Inner), extras = Vec<(CalledMode, usize)>, allow(unused_mode))]
    enum Called {
        #[token("a")]
        Outer,
        #[token("a", mode(Inner))]
        Inner,
        #[token("(", |lex| lex.push_mode(CalledMode::Inner).is_ok())]
        #[token(")", |lex| lex.pop_mode().is_ok(), mode(Outer, Inner))]
        #[token("=", |lex| lex.set_mode(CalledMode::Inner))]
        ByCallback,
        #[regex("[0-9]", |lex| lex.slice() != "0", push(Inner))]
        NonZero,
        #[token("_", |_| Filter::<()>::Skip, push(Inner))]
        Dropped,
        #[token("!", |lex| lex.extras.push((lex.mode(), lex.mode_depth())), push(Inner))]
        Noted,
    }
}

#[test]
fn callbacks_set_push_and_pop() {
    assert_eq!(
        words::<Called>("(a)a)=a"),
        "ByCallback(() Inner(a) ByCallback()) Outer(a) ?()) ByCallback(=) Inner(a)"
    );
}

#[test]
fn a_refusal_changes_no_mode_but_a_dropped_token_does() {
    assert_eq!(words::<Called>("0a1a"), "?(0) Outer(a) NonZero(1) Inner(a)");
    assert_eq!(words::<Called>("_a"), "Inner(a)");
}

#[test]
fn the_callback_runs_before_its_rule_changes_the_mode() {
    let mut lexer = Called::lexer("!a");
    assert_eq!(rest(&mut lexer), "Noted(!) Inner(a)");
    assert_eq!(lexer.extras, [(CalledMode::Outer, 0)]);
}
