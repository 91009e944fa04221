//! Concatenation, union and star of patterns, which simplify as they build.

use crate::pattern::Pattern;

/// A pattern seen as some `body`, from `min` to `max` times.
struct Power<'a> {
    body: &'a [Pattern],
    min: u32,
    max: Option<u32>,
}

impl<'a> Power<'a> {
    fn of(sequence: &'a [Pattern]) -> Self {
        match sequence {
            [Pattern::Repeat { body, min, max, .. }] => {
                Self { body: parts(body), min: *min, max: *max }
            }
            [first, rest @ ..] if rest.iter().all(|part| part == first) => {
                let count = sequence.len() as u32;
                Self { body: &sequence[..1], min: count, max: Some(count) }
            }
            _ => Self { body: sequence, min: 1, max: Some(1) },
        }
    }

    /// `x{a,b}x{c,d}` as one repeat.
    fn then(&self, other: &Self) -> Option<Pattern> {
        let max = self.max.zip(other.max).map(|(left, right)| left + right);
        (self.body == other.body).then(|| repeat(self.body, self.min + other.min, max))
    }

    /// `x{a,b}|x{c,d}` as one repeat, if the ranges touch.
    fn or(&self, other: &Self) -> Option<Pattern> {
        let reaches = |low: &Self, high: &Self| low.max.is_none_or(|max| max + 1 >= high.min);
        let max = self.max.zip(other.max).map(|(left, right)| left.max(right));
        (self.body == other.body && reaches(self, other) && reaches(other, self))
            .then(|| repeat(self.body, self.min.min(other.min), max))
    }
}

fn parts(pattern: &Pattern) -> &[Pattern] {
    match pattern {
        Pattern::Empty => &[],
        Pattern::Concat(parts) => parts,
        single => std::slice::from_ref(single),
    }
}

fn sequence(mut parts: Vec<Pattern>) -> Pattern {
    match parts.len() {
        0 => Pattern::Empty,
        1 => parts.remove(0),
        _ => Pattern::Concat(parts),
    }
}

fn repeat(body: &[Pattern], min: u32, max: Option<u32>) -> Pattern {
    Pattern::Repeat { body: Box::new(sequence(body.to_vec())), min, max, lazy: false }
}

pub(super) fn concat(left: &Pattern, right: &Pattern) -> Pattern {
    let mut joined = parts(left).to_vec();
    for part in parts(right) {
        joined.push(part.clone());
        while fuse_end(&mut joined).is_some() {}
    }
    sequence(joined)
}

/// Makes one repeat of a repeat and its neighbour at the end of `joined`: `ab(ab)*` is `(ab)+`.
fn fuse_end(joined: &mut Vec<Pattern>) -> Option<()> {
    /// The longest body that is looked for after its repeat.
    const REACH: usize = 8;
    let end = joined.len();
    let repeat_at = |at: usize| {
        matches!(joined[at], Pattern::Repeat { .. }).then(|| Power::of(&joined[at..=at]))
    };
    let before = repeat_at(end - 1).and_then(|last| {
        [1, last.body.len()].into_iter().find_map(|length| {
            let start = (end - 1).checked_sub(length)?;
            Some((start, Power::of(&joined[start..end - 1]).then(&last)?))
        })
    });
    let (start, fused) = before.or_else(|| {
        let mut starts = (end.saturating_sub(REACH + 1)..end - 1).rev();
        starts.find_map(|at| {
            let (power, after) = (repeat_at(at)?, &joined[at + 1..]);
            if let Some(fused) = power.then(&Power::of(after)) {
                return Some((at, fused));
            }
            // `a(ba)*b` is `(ab)+`.
            let ahead = power.body.strip_prefix(after)?;
            let start = joined[..at].strip_suffix(ahead)?.len();
            let max = power.max.map(|max| max + 1);
            Some((start, repeat(&[ahead, after].concat(), power.min + 1, max)))
        })
    })?;
    joined.truncate(start);
    joined.push(fused);
    Some(())
}

pub(super) fn union(left: &Pattern, right: &Pattern) -> Pattern {
    let (mut branches, mut added) = (Vec::new(), Vec::new());
    let nullable = spread(left, &mut branches) | spread(right, &mut added);
    for mut branch in added {
        let partner = |branches: &[Pattern], branch: &Pattern| {
            branches.iter().enumerate().find_map(|(at, old)| Some((at, merge(old, branch)?)))
        };
        let mut place = branches.len();
        while let Some((at, merged)) = partner(&branches, &branch) {
            branches.remove(at);
            (place, branch) = (at.min(place), merged);
        }
        branches.insert(place.min(branches.len()), branch);
    }
    let whole = if branches.len() > 1 { Pattern::Union(branches) } else { sequence(branches) };
    match whole {
        _ if !nullable => whole,
        Pattern::Empty => whole,
        Pattern::Repeat { body, min: 0 | 1, max, .. } => repeat(parts(&body), 0, max),
        _ if whole.is_nullable() => whole,
        _ => repeat(parts(&whole), 0, Some(1)),
    }
}

/// Adds the branches of `pattern` to `branches`, and says whether the empty word is another.
fn spread(pattern: &Pattern, branches: &mut Vec<Pattern>) -> bool {
    match pattern {
        Pattern::Empty => return true,
        Pattern::Repeat { body, min: 0, max: Some(1), .. } => {
            spread(body, branches);
            return true;
        }
        Pattern::Union(inner) => branches.extend_from_slice(inner),
        single => branches.push(single.clone()),
    }
    false
}

/// One branch for two, if they have something in common.
fn merge(left: &Pattern, right: &Pattern) -> Option<Pattern> {
    if let (Pattern::Set(left), Pattern::Set(right)) = (left, right) {
        return Some(Pattern::Set(left.union(right)));
    }
    if left == right {
        return Some(left.clone());
    }
    let (left, right) = (parts(left), parts(right));
    if let Some(power) = Power::of(left).or(&Power::of(right)) {
        return Some(power);
    }
    let same = |(left, right): &(&Pattern, &Pattern)| left == right;
    let prefix = left.iter().zip(right).take_while(same).count();
    let tails = left[prefix..].iter().rev().zip(right[prefix..].iter().rev());
    let suffix = tails.take_while(same).count();
    if prefix + suffix == 0 {
        return None;
    }
    let middle = |parts: &[Pattern]| sequence(parts[prefix..parts.len() - suffix].to_vec());
    let head = concat(&sequence(left[..prefix].to_vec()), &union(&middle(left), &middle(right)));
    Some(concat(&head, &sequence(left[left.len() - suffix..].to_vec())))
}

pub(super) fn star(pattern: &Pattern) -> Pattern {
    // Under a star, `x?`, `x+` and `x*` all come to `x`.
    let bare = |branch: &Pattern| match branch {
        Pattern::Repeat { body, min: 0 | 1, .. } => (**body).clone(),
        other => other.clone(),
    };
    let mut branches = Vec::new();
    spread(&bare(pattern), &mut branches);
    match branches.iter().map(bare).reduce(|left, right| union(&left, &right)) {
        Some(body) => repeat(parts(&body), 0, None),
        None => Pattern::Empty,
    }
}
