//! Scanning from a reader.

mod callbacks;
mod cuts;
mod decided;
mod failures;
mod owners;
mod queue;
mod raw;
mod size;

use fa_runtime::{ScanError, StreamError};
use std::ops::Range;

scanner! {
    #[scan(error = ScanError, extras = usize, modes(Code, Quoted), eof = End)]
    #[scan(skip " +", skip(r"\n", |lex| lex.extras += 1), skip r"/\*(?s:.)*?\*/")]
    enum Token {
        #[token("is not")]
        #[token("ask", ignore(case))]
        Keyword,
        #[regex(r"\p{XID_Start}+", |lex| lex.slice().to_owned())]
        Name(String),
        #[regex(r"\p{XID_Start}+", followed_by = r" *\(")]
        Call,
        #[regex(r"\b[0-9]+(\.[0-9]+)?\b", |lex| lex.span())]
        Number(Range<usize>),
        #[regex(r"(?m)^#.*$")]
        Directive,
        #[regex(r"\A!|\?\z")]
        Edge,
        #[regex(r"[/*.(;]")]
        Mark,
        #[token("'", push(Quoted))]
        #[token("'", mode(Quoted), pop)]
        Quote,
        #[regex("[^']+", mode(Quoted))]
        Text,
        End,
    }
}

/// The spans of the tokens before a stream's failure, and that failure, after which it must end.
fn until_failure<T>(
    mut stream: impl Iterator<Item = Result<(T, Range<u64>), StreamError>>,
) -> (Vec<(u64, u64)>, StreamError) {
    let mut spans = Vec::new();
    loop {
        match stream.next().expect("the stream ended without a failure") {
            Ok((_, span)) => spans.push((span.start, span.end)),
            Err(error) => {
                assert!(stream.next().is_none() && stream.next().is_none());
                return (spans, error);
            }
        }
    }
}

/// A token of the whole input, as a stream would give it.
fn widened<T>((token, span): (T, Range<usize>)) -> (T, Range<u64>) {
    (token, span.start as u64..span.end as u64)
}
