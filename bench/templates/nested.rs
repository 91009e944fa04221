//! Comments that nest, by `nested` and by a callback that searches with `memchr`.

use consumers::Offer;
use fa_runtime::{Lexer, Scan};

pub static OFFER: Offer = Offer::Passes(&[pass::<ByRule>, pass::<ByCallback>]);

#[derive(Scan)]
#[scan(skip r"[ \n]+")]
enum ByRule {
    #[token("/*", nested = "*/")]
    Comment,
    #[regex("[a-z]+")]
    Word,
}

#[derive(Scan)]
#[scan(skip r"[ \n]+")]
enum ByCallback {
    #[token("/*", comment)]
    Comment,
    #[regex("[a-z]+")]
    Word,
}

fn comment(lexer: &mut Lexer<ByCallback>) -> bool {
    let rest = lexer.remainder().as_bytes();
    let (mut at, mut depth) = (0, 1_usize);
    while depth > 0 {
        let Some(found) = memchr::memchr2(b'/', b'*', &rest[at..]) else {
            at = rest.len();
            break;
        };
        at += found;
        (at, depth) = match rest[at..] {
            [b'/', b'*', ..] => (at + 2, depth + 1),
            [b'*', b'/', ..] => (at + 2, depth - 1),
            _ => (at + 1, depth),
        };
    }
    lexer.bump(at);
    depth == 0
}

#[inline(never)]
fn pass<T: for<'s> Scan<'s, Source = str, Extras = ()>>(text: &str) -> u64 {
    let weigh = |(token, span): (Result<T, _>, std::ops::Range<usize>)| span.end as u64 + u64::from(token.is_ok());
    T::lexer(text).spanned().map(weigh).fold(0, u64::wrapping_add)
}
