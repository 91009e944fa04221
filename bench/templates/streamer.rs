//! The summing consumer over a stream, by batches and by the iterator.

mod token;

use consumers::{Lexeme, Offer};
use fa_runtime::Stream;
use std::error::Error;
use std::io::Read;
use std::ops::Range;
use token::{Token, digest};

pub static OFFER: Offer = Offer::Streamer([("batch", batches), ("iterator", iterator)]);

#[inline(always)]
fn weight((token, span): (Result<Token, ()>, Range<u64>)) -> u64 {
    let (kind, value) = digest(token);
    Lexeme { kind, value, start: span.start, end: span.end }.weight()
}

#[inline(never)]
fn batches(reader: &mut dyn Read) -> Result<u64, Box<dyn Error>> {
    let (mut stream, mut total) = (Stream::<Token, _>::new(reader), 0_u64);
    while let Some(batch) = stream.batch::<Token>()? {
        for token in batch {
            total = total.wrapping_add(weight(token));
        }
    }
    Ok(total)
}

#[inline(never)]
fn iterator(reader: &mut dyn Read) -> Result<u64, Box<dyn Error>> {
    let mut total = 0_u64;
    for token in Stream::<Token, _>::new(reader) {
        total = total.wrapping_add(weight(token?));
    }
    Ok(total)
}
