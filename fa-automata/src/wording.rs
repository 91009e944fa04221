//! For messages: the nearest right name for a wrong one, and text that is safe to show.

/// The nearest of `known`, if any is near.
pub fn nearest<'a>(word: &str, known: impl Iterator<Item = &'a str> + Clone) -> Option<&'a str> {
    known.clone().find(|&name| name == word).or_else(|| {
        let word = word.to_lowercase();
        let tolerance = word.chars().count().div_ceil(3);
        let scored = known.map(|name| (distance(&word, &name.to_lowercase()), name));
        let (distance, name) = scored.min_by_key(|&(distance, _)| distance)?;
        (distance <= tolerance).then_some(name)
    })
}

/// The end of a message that offers the nearest of `known`, or nothing if none is near.
pub fn did_you_mean<'a>(wrong: &str, known: impl Iterator<Item = &'a str> + Clone) -> String {
    nearest(wrong, known).map(|name| format!("; did you mean `{name}`?")).unwrap_or_default()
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

/// `text` with whatever could disturb a terminal or reorder a line written as an escape.
pub fn printable(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        match character {
            '\u{61C}'
            | '\u{FEFF}'
            | '\u{200E}'
            | '\u{200F}'
            | '\u{2028}'..='\u{202E}'
            | '\u{2066}'..='\u{2069}' => {
                shown.extend(character.escape_default());
            }
            _ if character.is_control() => shown.extend(character.escape_default()),
            _ => shown.push(character),
        }
    }
    shown
}
