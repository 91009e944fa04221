//! Time is linear in the input: four times the text takes about four times the instructions.

use crate::support::growth::{Case, assert_linear};
use crate::support::readers::{stutter, trickle};
use fa_runtime::{Lexer, Positions, Scan, Stream};
use std::io::{ErrorKind, Read};

const SIZE: usize = 360;

scanner! {
    #[scan(skip " ")]
    enum C {
        #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
        Comment,
        #[regex(r"\{-(?s:.)*?-\}")]
        LazyComment,
        #[regex("[-/*{é]")]
        Mark,
        #[regex(r#""[^"]*""#)]
        Text,
        #[regex("[a-z]+", not_followed_by = "!")]
        Name,
        #[token("=", followed_by = " *>")]
        Arrow,
        #[token(">")]
        Greater,
    }
}

scanner! {
    enum Phases {
        #[regex("(aa)+b")]
        Two,
        #[regex("(aaa)+c")]
        Three,
        #[regex("x[xyz]*1|y[xyz]*2|z[xyz]*3")]
        Staggered,
        #[regex("[axyz]")]
        Single,
    }
}

scanner! {
    #[scan(modes(Even, Odd))]
    enum Modal {
        #[regex("a+b")]
        #[regex("a+c", mode(Odd))]
        Long,
        #[token("a", push(Odd))]
        #[token("a", mode(Odd), pop)]
        Single,
    }
}

scanner! {
    enum Conditional {
        #[regex(r"b+(?m:$)|é+\b")]
        Asserted,
        #[regex("c+", followed_by = "!")]
        #[regex("d+", not_followed_by = "[d_]")]
        Followed,
        #[regex("f[fg]*", and = ".*g")]
        Narrowed,
        #[regex("[b-fé_]", priority = 1)]
        Single,
    }
}

scanner! {
    #[scan(utf8 = false)]
    enum Binary {
        #[regex(b"\xFF+\x00")]
        Run,
        #[token(b"\xFF")]
        Single,
    }
}

scanner! {
    #[scan(utf8 = false)]
    enum Marked {
        #[regex(r"a+b\b")]
        Run,
        #[token("a")]
        Single,
    }
}

scanner! {
    enum Grouped<'s> {
        #[regex("(?<left>(?:a|aa)*)(?<right>(?:a+)+)!|(?:a*)*b")]
        #[regex("c(?<left>d*)(?<right>e)?")]
        Parts { left: Option<&'s str>, right: Option<&'s str> },
    }
}

scanner! {
    #[scan(more("@"), skip(r"\{-+", nested = r"-+\}"))]
    enum Compound {
        #[token("(*", nested = "*)")]
        Comment,
    }
}

scanner! {
    enum Waits {
        #[regex("b+", |lex| lex.remainder().len())]
        Long(usize),
    }
}

scanner! {
    enum Wasteful {
        #[token("a", |lex| lex.remainder().bytes().step_by(16).all(|byte| byte == b'a'))]
        Rereading,
    }
}

/// Scans `size` bytes of `unit`, which holds `tokens` tokens, and then a `tail` of one-byte tokens.
fn repeated<T>(unit: &str, tokens: usize, tail: &str, size: usize)
where
    T: for<'s> Scan<'s, Source = str, Extras = ()>,
{
    let times = size / unit.len();
    let input = unit.repeat(times) + tail;
    assert_eq!(T::lexer(&input).flatten().count(), times * tokens + tail.len());
}

fn streamed(reader: impl Read) -> usize {
    Stream::<C, _>::new(reader).flatten().filter(|(token, _)| token.is_ok()).count()
}

/// Scans `text`, which is one token or one error, whole and in small reads that may block.
fn one_compound(text: &str) {
    assert_eq!(Compound::lexer(text).count(), 1);
    assert_eq!(Stream::<Compound, _>::new(trickle(text, 1)).count(), 1);
    let reader = stutter(trickle(text, 3), ErrorKind::WouldBlock);
    assert_eq!(Stream::<Compound, _>::new(reader).flatten().count(), 1);
}

fn long_text(size: usize) -> String {
    format!("\"{}\"", "é-".repeat(size / 3))
}

const CASES: &[Case] = &[
    ("C comments", |size| repeated::<C>("/* ", 2, "", size)),
    ("lazy comments", |size| repeated::<C>("{- é", 3, "", size)),
    ("two kinds of comment", |size| repeated::<C>("/* {- ", 4, "", size)),
    ("errors", |size| assert_eq!(C::lexer(&"?".repeat(size)).count(), size)),
    ("periods of 2 and 3", |size| repeated::<Phases>("a", 1, "", size)),
    ("staggered starts", |size| repeated::<Phases>("xyz", 3, "", size)),
    ("modes in turn", |size| repeated::<Modal>("a", 1, "", size)),
    ("a line's end", |size| repeated::<Conditional>("b", 1, "_", size)),
    ("a Unicode word's end", |size| repeated::<Conditional>("é", 1, "_", size)),
    ("followed_by", |size| repeated::<Conditional>("c", 1, "", size)),
    ("not_followed_by", |size| repeated::<Conditional>("d", 1, "_", size)),
    ("and", |size| repeated::<Conditional>("f", 1, "", size)),
    ("bytes", |size| assert_eq!(Binary::lexer(&vec![0xFF; size]).flatten().count(), size)),
    ("keywords with nothing between them", |size| {
        let input = "ADD".repeat(size);
        assert_eq!(super::bare_keywords::Token::lexer(&input).flatten().count(), size);
    }),
    ("peeking", |size| {
        let input = "/* ".repeat(size / 3);
        let mut lexer = C::lexer(&input).lookahead();
        while lexer.peek().is_some() {
            assert_eq!(lexer.next(), Some(Ok(C::Mark)));
        }
    }),
    ("C comments, streamed", |size| {
        assert_eq!(streamed(trickle(&"/* ".repeat(size / 3), 7)), size / 3 * 2);
    }),
    ("periods, streamed", |size| {
        assert_eq!(Stream::<Phases, _>::new(trickle(&"a".repeat(size), 7)).count(), size);
    }),
    ("a long token, a byte at a time", |size| {
        assert_eq!(streamed(trickle(&long_text(size), 1)), 1)
    }),
    ("a long token with a context, a byte at a time", |size| {
        assert_eq!(streamed(trickle(&"a".repeat(size), 1)), 1);
    }),
    ("a long token from a reader that would block", |size| {
        assert_eq!(streamed(stutter(trickle(&long_text(size), 4), ErrorKind::WouldBlock)), 1);
    }),
    ("a long token whose callback waits for its read-ahead", |size| {
        let input = "b".repeat(size) + &"!".repeat(size);
        let mut stream = Stream::<Waits, _>::new(trickle(&input, 1)).read_ahead(size);
        assert_eq!(stream.next().unwrap().unwrap().0, Ok(Waits::Long(size)));
    }),
    ("a long token in batches with read-ahead, from a reader that would block", |size| {
        let input = long_text(size);
        let reader = stutter(trickle(&input, 4), ErrorKind::WouldBlock);
        let (mut stream, mut count) = (Stream::<C, _>::new(reader).read_ahead(8), 0);
        while let Some(batch) = stream.batch::<C>().transpose() {
            count += batch.map_or(0, Iterator::count);
        }
        assert_eq!(count, 1);
    }),
    ("attempts that fail on half a character", |size| {
        let input = [&vec![b'a'; size][..], b"\xF0"].concat();
        assert_eq!(Lexer::<Marked>::new_partial(&input).flatten().count(), size);
    }),
    ("ambiguous groups", |size| {
        let input = "a".repeat(size) + "!";
        let expected = Grouped::Parts { left: Some(&input[..size - 1]), right: Some("a") };
        assert_eq!(Grouped::lexer(&input).next(), Some(Ok(expected)));
    }),
    ("groups whose run would go on past each token", |size| {
        assert_eq!(Grouped::lexer(&"cd".repeat(size)).flatten().count(), size);
    }),
    ("openers", |size| one_compound(&"(*".repeat(size / 2))),
    ("a long closer that fails", |size| one_compound(&format!("{{- {} ", "-".repeat(size)))),
    ("a long opener", |size| one_compound(&format!("{{{}{}", "-".repeat(size), "a".repeat(size)))),
    ("gathered text", |size| one_compound(&("@".repeat(size) + "(**)"))),
    ("one long context", |size| {
        assert_eq!(C::lexer(&format!("={}>", " ".repeat(size))).count(), 2)
    }),
    ("positions on one line", |size| {
        let input = "é ".repeat(size / 3);
        let mut positions = Positions::new(&input);
        assert!((0..size).step_by(3).all(|at| positions.at(at).unwrap().column == at / 3 * 2 + 1));
    }),
];

/// Shows that the measure can tell.
const QUADRATIC: Case =
    ("a callback that rereads", |size| repeated::<Wasteful>("a", 1, "", size / 2));

#[test]
fn instructions_grow_with_the_input_and_no_faster() {
    let test = concat!(module_path!(), "::instructions_grow_with_the_input_and_no_faster");
    assert_linear(test, SIZE, CASES, QUADRATIC);
}
