//! JSON that is nearly all floats, as a map's outlines are.

use crate::random::Random;

const POINTS: usize = 40_000;

/// Pairs of coordinates from a fixed seed.
pub fn json() -> String {
    let mut random = Random::new();
    let mut degrees =
        |limit: f64| ((random.bits() >> 11) as f64 / (1_u64 << 52) as f64 - 1.0) * limit;
    let points: Vec<_> =
        (0..POINTS).map(|_| format!("[{:?},{:?}]", degrees(180.0), degrees(90.0))).collect();
    format!("{{\"coordinates\":[{}]}}\n", points.join(","))
}

/// Whether over half of the text is numbers with a fraction.
pub fn is_mostly_floats(text: &str) -> bool {
    let numbers = text.split(|character: char| !character.is_ascii_digit() && character != '.');
    2 * numbers.filter(|number| number.contains('.')).map(str::len).sum::<usize>() > text.len()
}
