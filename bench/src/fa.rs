//! fa's side: the scanners from the build script, and the loops that only fa has.
// `FA_BENCH_ONLY` may leave any of this unused, and a spec's import of the derive always is.
#![allow(dead_code, unused_imports, unused_macros)]

/// A scanner that also finds the line and column of each token.
macro_rules! positions {
    ($grammar:literal, $module:ident) => {{
        #[inline(always)]
        fn lexemes(text: &str) -> impl Iterator<Item = consumers::Lexeme> {
            let mut positions = fa_runtime::Positions::new(text);
            $module::lexemes(text).map(move |lexeme| {
                let place = positions.at(lexeme.start as usize);
                let value = place.map_or(0, |place| (place.line + place.column) as u64);
                consumers::Lexeme { value, ..lexeme }
            })
        }
        consumers::scanner!($grammar, "positions", lexemes)
    }};
}

/// The summing consumer over a stream, by batches and by the iterator.
macro_rules! streamer {
    ($grammar:literal, $module:ident) => {{
        use fa_runtime::Stream;
        use std::io::Read;
        use $module::Token;

        #[inline(always)]
        fn weight((token, span): (Result<Token, ()>, std::ops::Range<u64>)) -> u64 {
            let (kind, value) = $module::digest(token);
            consumers::Lexeme { kind, value, start: span.start, end: span.end }.weight()
        }
        #[inline(never)]
        fn batches(reader: &mut dyn Read) -> harness::Result<u64> {
            let (mut stream, mut total) = (Stream::<Token, _>::new(reader), 0_u64);
            while let Some(batch) = stream.batch::<Token>()? {
                for token in batch {
                    total = total.wrapping_add(weight(token));
                }
            }
            Ok(total)
        }
        #[inline(never)]
        fn iterator(reader: &mut dyn Read) -> harness::Result<u64> {
            let mut total = 0_u64;
            for token in Stream::<Token, _>::new(reader) {
                total = total.wrapping_add(weight(token?));
            }
            Ok(total)
        }
        harness::Streamer { grammar: $grammar, ways: [("batch", batches), ("iterator", iterator)] }
    }};
}

include!(concat!(env!("OUT_DIR"), "/sides.rs"));
