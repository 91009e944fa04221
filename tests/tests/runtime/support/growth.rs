//! Tells linear work from worse: four times the text must take about four times the instructions.

use super::instructions;

/// Linear work grows fourfold, and quadratic work up to sixteenfold.
const MOST_GROWTH: f64 = 5.0;

/// A name, and work on an input of the given size.
pub type Case = (&'static str, fn(usize));

/// Checks that each of `cases` is linear from `size` to four times that, and that the measure can
/// tell that `quadratic` is not. `test` is the path of the calling test.
pub fn assert_linear(test: &str, size: usize, cases: &[Case], quadratic: Case) {
    let cases = [cases, &[quadratic]].concat();
    let works: Vec<_> = cases
        .iter()
        .flat_map(|&(_, work)| [size, 4 * size].map(|size| move || work(size)))
        .collect();
    let Some(counts) = instructions::count(test, &works) else { return };

    let mut too_steep = Vec::new();
    for ((name, _), pair) in cases.iter().zip(counts.chunks(2)) {
        let growth = pair[1] as f64 / pair[0] as f64;
        println!("{growth:5.2} times, {pair:?}: {name}");
        assert!(growth > 1.5, "{name}: the work is not what was counted");
        if growth > MOST_GROWTH {
            too_steep.push(*name);
        }
    }
    assert_eq!(too_steep, [quadratic.0]);
}
