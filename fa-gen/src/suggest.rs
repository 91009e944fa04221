//! The nearest right name for a wrong one.

/// `"; did you mean `x`?"` for the nearest of `known`, or nothing if none is near.
pub(crate) fn did_you_mean<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let wrong = wrong.to_lowercase();
    let tolerance = wrong.chars().count().div_ceil(3);
    let scored = known.into_iter().map(|name| (distance(&wrong, &name.to_lowercase()), name));
    match scored.min_by_key(|&(distance, _)| distance) {
        Some((distance, name)) if distance <= tolerance => format!("; did you mean `{name}`?"),
        _ => String::new(),
    }
}

/// Levenshtein's edit distance.
fn distance(left: &str, right: &str) -> usize {
    let mut row: Vec<usize> = (0..=right.chars().count()).collect();
    for from in left.chars() {
        let mut diagonal = row[0];
        row[0] += 1;
        for (index, to) in right.chars().enumerate() {
            let replace = diagonal + usize::from(from != to);
            diagonal = row[index + 1];
            row[index + 1] = replace.min(diagonal + 1).min(row[index] + 1);
        }
    }
    row[row.len() - 1]
}
