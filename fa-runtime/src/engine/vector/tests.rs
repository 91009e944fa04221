//! The vector code against a byte-by-byte twin.

use super::{sixteen_bytes, skip_until};
use std::vec::Vec;

#[test]
fn every_range_picks_just_its_bytes() {
    let input: Vec<u8> = (0..=255).collect();
    for low in 0..=255 {
        assert_eq!(skip_until(&input, 0, low, |bytes| bytes.is(low)), usize::from(low));
        for high in low..255 {
            let start = skip_until(&input, 0, low, |bytes| bytes.within(low, high));
            let end = skip_until(&input, start, 255, |bytes| !bytes.within(low, high));
            assert_eq!((start, end), (usize::from(low), usize::from(high) + 1));
        }
        if low > 0 {
            let end = skip_until(&input, low.into(), 0, |bytes| !bytes.within(low, 255));
            assert_eq!(end, 256);
        }
    }
}

#[test]
fn a_run_ends_at_the_right_place_at_every_length_and_offset() {
    for length in 0..50 {
        for stop in 0..=length {
            let input: Vec<u8> =
                (0..length).map(|at| if at == stop { b'@' } else { b"aZ_"[at % 3] }).collect();
            for start in 0..=length {
                let found = skip_until(&input, start, 0, |bytes| {
                    !(bytes.folded().within(b'a', b'z') | bytes.is(b'_'))
                });
                assert_eq!(found, if start <= stop { stop } else { length });
            }
        }
    }
}

#[test]
fn sixteen_bytes_are_padded_with_zeros() {
    for length in 0..40 {
        let input: Vec<u8> = (1..=length).collect();
        for start in 0..input.len() + 2 {
            let naive = core::array::from_fn(|at| input.get(start + at).copied().unwrap_or(0));
            assert_eq!(sixteen_bytes(&input, start), u128::from_le_bytes(naive));
        }
    }
}
