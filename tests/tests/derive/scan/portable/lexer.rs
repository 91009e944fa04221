//! The methods of `Lexer`, on derived scanners.

use fa_runtime::{Lexer, Scan, Source, Span, SpannedIter};

scanner! {
    #[derive(Scan, Clone, Debug, PartialEq)]
    #[scan(extras = u8, skip " +")]
    enum Outer {
        #[regex("[a-zé]+", |lex| lex.extras += 1)]
        Word,
        #[token("\"")]
        Quote,
        #[token(".")]
        Dot,
        #[token("...")]
        Ellipsis,
        #[regex("#[0-9]", |lex| lex.bump(lex.slice()[1..].parse().unwrap()))]
        Counted,
    }
}

scanner! {
    #[derive(Scan, Debug, PartialEq)]
    #[scan(extras = u8)]
    enum Inner<'s> {
        #[regex("[^\"]+")]
        Text(&'s str),
        #[token("\"")]
        Quote,
    }
}

#[test]
fn the_lexer_shows_where_it_is() {
    let mut lexer = Outer::lexer(" é b ");
    assert_eq!((lexer.span(), lexer.slice()), (0..0, ""));
    lexer.next();
    assert_eq!((lexer.span(), lexer.slice(), lexer.remainder()), (1..3, "é", " b "));
    assert_eq!(lexer.source(), " é b ");
    lexer.next();
    assert_eq!((lexer.next(), lexer.span()), (None, 6..6));
    assert_eq!(lexer.next(), None);
}

#[test]
fn bump_lengthens_the_token() {
    let spanned: SpannedIter<Outer> = Outer::lexer("#3?? a").spanned();
    let expected: [(_, Span); 2] = [(Ok(Outer::Counted), 0..5), (Ok(Outer::Word), 5..6)];
    assert_eq!(spanned.collect::<Vec<_>>(), expected);
}

#[test]
fn a_clone_goes_its_own_way() {
    let mut lexer = Outer::lexer_with_extras("a b c", 10);
    lexer.next();
    let mut copy = lexer.clone();
    assert_eq!((copy.by_ref().count(), copy.extras), (2, 13));
    assert_eq!((lexer.slice(), lexer.extras), ("a", 11));
    assert!(format!("{lexer:?}").contains("a b c"));
}

#[test]
fn a_spanned_iterator_is_still_a_lexer() {
    let mut spanned = Lexer::<Outer>::with_extras("a?b", 1).spanned();
    spanned.next();
    spanned.bump(1);
    assert_eq!((spanned.slice(), spanned.extras), ("a?", 2));
    assert_eq!(spanned.clone().next(), Some((Ok(Outer::Word), 2..3)));
}

#[test]
fn morph_keeps_the_place_and_the_extras() {
    let mut outer = Outer::lexer("a \" b. \" c");
    assert_eq!(outer.nth(1), Some(Ok(Outer::Quote)));
    let mut inner = outer.morph::<Inner>();
    assert_eq!((inner.span(), inner.extras), (2..3, 1));
    assert_eq!([inner.next(), inner.next()], [Inner::Text(" b. "), Inner::Quote].map(Ok).map(Some));
    let mut outer = inner.morph::<Outer>();
    assert_eq!((outer.next(), outer.span(), outer.extras), (Some(Ok(Outer::Word)), 9..10, 2));
}

#[test]
fn morph_can_replace_the_extras() {
    let lexer = || Outer::lexer_with_extras("", 4);
    assert_eq!(lexer().morph_with_extras::<Inner>(9).extras, 9);
    assert_eq!(lexer().morph_default_extras::<Inner>().extras, 0);
    assert_eq!(lexer().morph_map_extras::<Inner, _>(|count| count * 2).extras, 8);
}

#[test]
fn a_callback_can_morph_and_come_back() {
    fn quoted<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Option<&'s str> {
        let mut inner = lex.clone().morph::<Inner>();
        let Inner::Text(text) = inner.next()?.ok()? else { return None };
        inner.next()?.ok()?;
        *lex = inner.morph();
        Some(text)
    }
    scanner! {
        #[derive(Scan, Clone, Debug, PartialEq)]
        #[scan(extras = u8)]
        enum Token<'s> {
            #[token("\"", quoted)]
            Quoted(&'s str),
        }
    }
    assert_eq!(crate::tokens::<Token>(r#""a""b c""#), ["a", "b c"].map(Token::Quoted));
}

#[test]
fn a_partial_lexer_stops_where_more_input_could_matter() {
    for (prefix, settled, resume) in [("ab cd", 1, 3), ("ab..", 1, 2), ("ab. c", 2, 4)] {
        let mut lexer = Lexer::<Outer>::new_partial(prefix);
        assert_eq!((lexer.by_ref().count(), lexer.span()), (settled, resume..resume), "{prefix}");
    }
    let mut lexer = Lexer::<Outer>::partial_with_extras("a b", 5);
    assert_eq!((lexer.by_ref().count(), lexer.extras), (1, 6));
}

#[test]
fn code_can_be_generic_over_scanners() {
    fn first<'s, T>(source: &'s T::Source) -> <T::Source as Source>::Slice<'s>
    where
        T: Scan<'s>,
        T::Extras: Default,
    {
        let mut lexer = T::lexer(source);
        lexer.next();
        lexer.slice()
    }
    assert_eq!((first::<Outer>("a b\""), first::<Inner>("a b\"")), ("a", "a b"));
}
