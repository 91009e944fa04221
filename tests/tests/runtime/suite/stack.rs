//! Scanning takes constant stack and no heap, in debug builds too.

use super::source::{self, Code};
use crate::support::heap;
use fa_runtime::{Scan, Skip, Stream};

/// An overflow aborts the whole test program.
fn on_a_small_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(128 << 10);
        thread.spawn_scoped(scope, work).unwrap().join().unwrap()
    })
}

scanner! {
    #[scan(extras = usize, modes(Code, Comment), skip " ", skip(",", |lex| lex.extras += 1))]
    #[scan(skip("<", push(Comment)), skip(">", mode(Comment), pop))]
    enum Token {
        #[regex(r#""([^"\\]|\\.)*""#)]
        Text,
        #[regex(r"\p{Greek}+|(ab)+")]
        Word,
        #[token(";", |_| Skip)]
        Dropped,
        #[regex(r"/\*(?s:.)*?\*/|[/*]")]
        CommentOrMark,
    }
}

#[test]
fn a_token_of_ten_megabytes() {
    let input = format!("\"{}\"", "text, é and \\\" again".repeat(500_000));
    assert!(input.len() > 10_000_000);
    let tokens = on_a_small_stack(|| Token::lexer(&input).spanned().collect::<Vec<_>>());
    assert_eq!(tokens, [(Ok(Token::Text), 0..input.len())]);
}

#[test]
fn long_tokens_that_no_vector_run_covers() {
    for input in ["λ".repeat(200_000), "ab".repeat(200_000)] {
        let tokens = on_a_small_stack(|| Token::lexer(&input).spanned().collect::<Vec<_>>());
        assert_eq!(tokens, [(Ok(Token::Word), 0..input.len())]);
    }
}

#[test]
fn a_million_skips_of_every_kind() {
    let input = " ,;<>".repeat(200_000) + "ab";
    let mut lexer = Token::lexer(&input);
    assert_eq!(on_a_small_stack(|| lexer.next()), Some(Ok(Token::Word)));
    assert_eq!(lexer.extras, 200_000);
}

#[test]
fn a_stream_with_a_long_token_and_many_skips() {
    let input = format!("{}\"{}\"", " ".repeat(100_000), "a".repeat(200_000));
    let token = on_a_small_stack(|| Stream::<Token, _>::new(input.as_bytes()).next());
    assert_eq!(token.unwrap().unwrap(), (Ok(Token::Text), 100_000..300_002));
}

#[test]
fn scanning_allocates_nothing_even_after_long_failures() {
    let input = "λ \"é\" <> ? ".to_owned() + &"/* ".repeat(500);
    assert_eq!(heap::peak(|| Token::lexer(&input).count()), (1003, 0));
}

#[test]
fn long_source_takes_a_small_stack_and_no_heap() {
    let (text, tokens) = source::of_length(200_000);
    let scan = || heap::peak(|| Code::lexer(&text).spanned().eq(tokens.iter().cloned()));
    assert_eq!(on_a_small_stack(scan), (true, 0));
}

#[test]
fn peeking_and_rewinding_take_a_small_stack_and_no_heap() {
    let (text, tokens) = source::of_length(50_000);
    let parse = || {
        let mut lexer = Code::lexer(&text).lookahead();
        for stretch in tokens.chunks(300) {
            let checkpoint = lexer.checkpoint();
            assert_eq!(lexer.nth(stretch.len() - 1).as_ref(), stretch.last().map(|last| &last.0));
            lexer.rewind(&checkpoint);
            for (token, span) in stretch {
                assert_eq!((&lexer.peek_span(), lexer.next().as_ref()), (span, Some(token)));
            }
        }
        lexer.next()
    };
    assert_eq!(on_a_small_stack(|| heap::peak(parse)), (None, 0));
}

#[test]
fn long_source_in_a_stream_takes_a_small_stack() {
    let (text, tokens) = source::of_length(200_000);
    let stream = || Stream::<Code, _>::new(text.as_bytes()).map(|item| item.unwrap().0);
    assert!(on_a_small_stack(|| stream().eq(tokens.iter().map(|(token, _)| token.clone()))));
}

#[test]
fn a_long_token_with_ambiguous_groups() {
    scanner! {
        enum Split<'s> {
            #[regex("(?<left>(a|ab|b)*)b(?<right>[ab]*)")]
            Parts { left: &'s str, right: &'s str },
        }
    }
    let input = "ab".repeat(200_000) + "aa";
    let token = on_a_small_stack(|| Split::lexer(&input).next());
    assert!(token == Some(Ok(Split::Parts { left: &input[..399_999], right: "aa" })));
}

macro_rules! keywords {
    ($($word:literal)*) => {
        const KEYWORDS: &[&str] = &[$($word),*];
        scanner! {
            #[scan(skip " ")]
            #[allow(clippy::large_enum_variant)]
            enum Wordy {
                // A large payload, so that a slot in the frame for each callback would show.
                $(#[token($word, |lex| Some([($word, lex.span().start); 8]))])*
                Keyword([(&'static str, usize); 8]),
                #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
                Name,
            }
        }
    };
}

keywords! {
    "ban" "bart" "bald" "bash" "bamper" "ben" "bert" "beld" "besh" "bemper" "bin" "birt" "bild"
    "bish" "bimper" "bon" "bort" "bold" "bosh" "bomper" "bun" "burt" "buld" "bush" "bumper"
    "dan" "dart" "dald" "dash" "damper" "den" "dert" "deld" "desh" "demper" "din" "dirt" "dild"
    "dish" "dimper" "don" "dort" "dold" "dosh" "domper" "dun" "durt" "duld" "dush" "dumper"
    "fan" "fart" "fald" "fash" "famper" "fen" "fert" "feld" "fesh" "femper" "fin" "firt" "fild"
    "fish" "fimper" "fon" "fort" "fold" "fosh" "fomper" "fun" "furt" "fuld" "fush" "fumper"
    "gan" "gart" "gald" "gash" "gamper" "gen" "gert" "geld" "gesh" "gemper" "gin" "girt" "gild"
    "gish" "gimper" "gon" "gort" "gold" "gosh" "gomper" "gun" "gurt" "guld" "gush" "gumper"
    "kan" "kart" "kald" "kash" "kamper" "ken" "kert" "keld" "kesh" "kemper" "kin" "kirt" "kild"
    "kish" "kimper" "kon" "kort" "kold" "kosh" "komper" "kun" "kurt" "kuld" "kush" "kumper"
    "lan" "lart" "lald" "lash" "lamper" "len" "lert" "leld" "lesh" "lemper" "lin" "lirt" "lild"
    "lish" "limper" "lon" "lort" "lold" "losh" "lomper" "lun" "lurt" "luld" "lush" "lumper"
    "man" "mart" "mald" "mash" "mamper" "men" "mert" "meld" "mesh" "memper" "min" "mirt" "mild"
    "mish" "mimper" "mon" "mort" "mold" "mosh" "momper" "mun" "murt" "muld" "mush" "mumper"
    "nan" "nart" "nald" "nash" "namper" "nen" "nert" "neld" "nesh" "nemper" "nin" "nirt" "nild"
    "nish" "nimper" "non" "nort" "nold" "nosh" "nomper" "nun" "nurt" "nuld" "nush" "numper"
    "pan" "part" "pald" "pash" "pamper" "pen" "pert" "peld" "pesh" "pemper" "pin" "pirt" "pild"
    "pish" "pimper" "pon" "port" "pold" "posh" "pomper" "pun" "purt" "puld" "push" "pumper"
    "ran" "rart" "rald" "rash" "ramper" "ren" "rert" "reld" "resh" "remper" "rin" "rirt" "rild"
    "rish" "rimper" "ron" "rort" "rold" "rosh" "romper" "run" "rurt" "ruld" "rush" "rumper"
    "san" "sart" "sald" "sash" "samper" "sen" "sert" "seld" "sesh" "semper" "sin" "sirt" "sild"
    "sish" "simper" "son" "sort" "sold" "sosh" "somper" "sun" "surt" "suld" "sush" "sumper"
    "tan" "tart" "tald" "tash" "tamper" "ten" "tert" "teld" "tesh" "temper" "tin" "tirt" "tild"
    "tish" "timper" "ton" "tort" "told" "tosh" "tomper" "tun" "turt" "tuld" "tush" "tumper"
}

#[test]
fn hundreds_of_keywords_with_callbacks() {
    let input = KEYWORDS.join(" ") + " bané";
    let tokens: Vec<_> = on_a_small_stack(|| Wordy::lexer(&input).spanned().collect());
    assert_eq!((tokens.len(), &tokens[300].0), (301, &Ok(Wordy::Name)));
    for (&word, (token, span)) in KEYWORDS.iter().zip(tokens) {
        assert_eq!(token, Ok(Wordy::Keyword([(word, span.start); 8])));
    }
}
