//! The vector code against a byte-by-byte twin.

use super::{Haystack, skip, skip_to_pair};
use std::vec::Vec;

#[test]
fn every_range_picks_just_its_bytes() {
    let bytes: Vec<u8> = (0..=255).collect();
    let input = Haystack::new(&bytes);
    for low in 0..=255 {
        assert_eq!(skip::<true>(&input, 0, |bytes| bytes.is(low)), usize::from(low));
        for high in (low..=255).filter(|&high| (low, high) != (0, 255)) {
            let start = skip::<true>(&input, 0, |bytes| bytes.within(low, high));
            let end = skip::<false>(&input, start, |bytes| bytes.within(low, high));
            assert_eq!((start, end), (usize::from(low), usize::from(high) + 1));
        }
    }
}

#[test]
fn a_run_ends_at_the_right_place_at_every_length_and_offset() {
    for length in 0..50 {
        for stop in 0..=length {
            let bytes: Vec<u8> =
                (0..length).map(|at| if at == stop { b'@' } else { b"aZ_"[at % 3] }).collect();
            let input = Haystack::new(&bytes);
            for start in 0..=length {
                let expected = if start <= stop { stop } else { length };
                let letters = skip::<false>(&input, start, |bytes| {
                    bytes.folded().within(b'a', b'z') | bytes.is(b'_')
                });
                // This run would go on through the zeros after the input.
                let all_but_one = skip::<true>(&input, start, |bytes| bytes.is(b'@'));
                assert_eq!((letters, all_but_one), (expected, expected));
            }
        }
    }
}

#[test]
fn chunks_are_padded_with_zeros() {
    for length in 0..40 {
        let bytes: Vec<u8> = (1..=length).collect();
        let input = Haystack::new(&bytes);
        for start in 0..=bytes.len() {
            let naive = core::array::from_fn(|at| bytes.get(start + at).copied().unwrap_or(0));
            assert_eq!(*input.chunk(start), naive);
        }
    }
}

#[test]
fn a_pair_is_found_at_every_length_and_offset() {
    for length in 0..50 {
        for stop in 0..=length {
            let byte = |at| {
                if at == stop + 1 {
                    b'/'
                } else if at == stop || at % 3 == 0 {
                    b'*'
                } else {
                    b'x'
                }
            };
            let bytes: Vec<u8> = (0..length).map(byte).collect();
            let input = Haystack::new(&bytes);
            for start in 0..=length {
                let found =
                    skip_to_pair(&input, start, |bytes| bytes.is(b'*'), |bytes| bytes.is(b'/'));
                assert_eq!(found, if start <= stop && stop + 1 < length { stop } else { length });
            }
        }
    }
}
