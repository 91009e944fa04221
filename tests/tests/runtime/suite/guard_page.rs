//! Nothing outside the input is read. If it were, these tests would die of a fault.

use super::source::{self, Code};
use crate::support::guarded::GuardedPage;
use fa_runtime::{Keyword, Lexer, Positions, Scan};

/// Past five vectors, so that each token ends at every offset within one.
const LONGEST: usize = 83;

scanner! {
    #[scan(skip " +")]
    enum Token {
        #[token("a")]
        #[token("if")]
        #[token("else")]
        #[token("continue")]
        #[token("interface")]
        #[token("sixteen_letters_")]
        #[token("more_than_sixteen_letters")]
        #[token("desk", ignore(case))]
        Keyword,
        #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
        Name,
        #[regex(r"\b[0-9]+\b", not_followed_by = "%+!")]
        Number,
        #[regex(r#""[^"\\]*""#)]
        Text,
        #[token("<!DOCTYPE")]
        Literal,
    }
}

scanner! {
    #[scan(utf8 = false)]
    enum Binary {
        #[regex(b"[\x80-\xFF]+")]
        High,
        #[regex(r"\b[a-z]+\b")]
        Word,
    }
}

const KEYWORDS: [&str; 8] = [
    "a",
    "if",
    "else",
    "continue",
    "interface",
    "sixteen_letters_",
    "more_than_sixteen_letters",
    "DEſ\u{212A}",
];

/// Checks that `input` is one token, among any blanks.
fn assert_one_token(page: &mut GuardedPage, input: &str, token: Result<Token, ()>) {
    let span = input.len() - input.trim_start().len()..input.trim_end().len();
    page.at_each_edge(input.as_bytes(), |bytes| {
        let text = str::from_utf8(bytes).unwrap();
        let tokens: Vec<_> = Token::lexer(text).spanned().collect();
        assert_eq!(tokens, [(token.clone(), span.clone())], "{input:?}");
        assert!(Lexer::<Token>::new_partial(text).spanned().all(|sure| sure == tokens[0]));
    });
}

#[test]
fn runs_of_every_length() {
    let page = &mut GuardedPage::new();
    page.at_each_edge(b"", |bytes| assert_eq!(Binary::lexer(bytes).next(), None));
    for length in 1..=LONGEST {
        let run = "x".repeat(length);
        assert_one_token(page, &run, Ok(Token::Name));
        assert_one_token(page, &format!("{run}é"), Ok(Token::Name));
        assert_one_token(page, &format!("𝒳{run}"), Ok(Token::Name));
        assert_one_token(page, &"7".repeat(length), Ok(Token::Number));
        assert_one_token(page, &format!("\"{run}\""), Ok(Token::Text));
        assert_one_token(page, &format!("\"{run}€"), Err(()));
        assert_one_token(page, &format!("x{}", " ".repeat(length)), Ok(Token::Name));
    }
}

#[test]
fn keywords_and_literals_at_every_distance_from_the_edges() {
    let page = &mut GuardedPage::new();
    for blanks in (0..=33).map(|length| " ".repeat(length)) {
        for keyword in KEYWORDS {
            assert_one_token(page, &format!("{blanks}{keyword}"), Ok(Token::Keyword));
            assert_one_token(page, &format!("{keyword}{blanks}"), Ok(Token::Keyword));
            assert_one_token(page, &format!("{blanks}{keyword}x"), Ok(Token::Name));
        }
        for length in 1..=9 {
            let token = if length == 9 { Ok(Token::Literal) } else { Err(()) };
            assert_one_token(page, &format!("{blanks}{}", &"<!DOCTYPE"[..length]), token);
        }
    }
}

/// Long enough for a lexer to scan ahead, and with its end at each offset of several blocks.
#[test]
fn source_of_every_length() {
    let mut page = GuardedPage::new();
    for length in 700..=1_000 {
        let (text, tokens) = source::of_length(length);
        page.at_each_edge(text.as_bytes(), |bytes| {
            let text = str::from_utf8(bytes).unwrap();
            assert_eq!(Vec::from_iter(Code::lexer(text).spanned()), tokens, "{length} bytes");
            let sure = Vec::from_iter(Lexer::<Code>::new_partial(text).spanned());
            assert!(tokens.starts_with(&sure) && sure.len() + 1 >= tokens.len(), "{length} bytes");
        });
    }
}

#[test]
fn source_that_ends_in_each_kind_of_token() {
    let mut page = GuardedPage::new();
    let endings = [
        ("x", Ok(Code::Name)),
        ("return", Ok(Code::Keyword)),
        ("7", Ok(Code::Number)),
        ("<<=", Ok(Code::Operator)),
        (";", Ok(Code::Operator)),
        ("\"text\"", Ok(Code::Text)),
        ("\"unclosed", Err(())),
    ];
    for length in 700..=900 {
        let (text, tokens) = source::of_length(length);
        for (ending, token) in &endings {
            let last = (token.clone(), length + 1..length + 1 + ending.len());
            page.at_each_edge(format!("{text} {ending}").as_bytes(), |bytes| {
                let found = Code::lexer(str::from_utf8(bytes).unwrap()).spanned();
                assert!(found.eq(tokens.iter().chain([&last]).cloned()), "{ending} after {length}");
            });
        }
    }
}

#[test]
fn bytes_that_start_or_end_inside_a_character() {
    let mut page = GuardedPage::new();
    for length in 1..=LONGEST {
        for input in [vec![0xF0; length], vec![0x80; length]] {
            page.at_each_edge(&input, |bytes| {
                assert!(Binary::lexer(bytes).spanned().eq([(Ok(Binary::High), 0..length)]));
                assert_eq!(Positions::new(bytes).at(length).unwrap().byte_column, length + 1);
            });
        }
        page.at_each_edge(&[b"\x80", &b"x".repeat(length)[..], b"\xF0\x9D"].concat(), |bytes| {
            assert!(Binary::lexer(bytes).eq([Binary::High, Binary::Word, Binary::High].map(Ok)));
        });
    }
}

#[derive(Keyword, Clone, Copy, Debug, PartialEq)]
#[keyword(ignore(ascii_case))]
enum Run {
    #[keyword("k")]
    One,
    #[keyword("kkk")]
    Three,
    #[keyword("kkkk")]
    Four,
    #[keyword("kkkkkkkk")]
    Eight,
    #[keyword("kkkkkkkkk")]
    Nine,
    #[keyword("kkkkkkkkkkkkkkkk")]
    Sixteen,
    #[keyword("kkkkkkkkkkkkkkkkk")]
    Seventeen,
}

#[derive(Keyword, Clone, Copy, Debug, PartialEq)]
enum Short {
    #[keyword("KK")]
    Two,
    #[keyword("KKKKK")]
    Five,
}

#[test]
fn lookup_of_a_word_of_every_length() {
    let mut page = GuardedPage::new();
    for length in 0..=LONGEST {
        let run = Run::ALL.iter().copied().find(|run| run.as_str().len() == length);
        let short = Short::ALL.iter().copied().find(|short| short.as_str().len() == length);
        page.at_each_edge(&b"K".repeat(length), |word| {
            assert_eq!((Run::lookup(word), Short::lookup(word)), (run, short));
        });
    }
}
