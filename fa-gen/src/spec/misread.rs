//! Patterns that are valid, but seem to be written for another syntax.

use super::RuleKind;

const RANGES: [&str; 5] = ["0-9", "a-z", "A-Z", "a-f", "A-F"];
const NAMED_CLASSES: [&str; 12] = [
    "alnum", "alpha", "ascii", "blank", "cntrl", "digit", "lower", "print", "punct", "space",
    "upper", "xdigit",
];

/// What is probably not meant in the pattern of a rule, and what to write.
pub(super) fn problem(kind: RuleKind, source: &str) -> Option<String> {
    if kind == RuleKind::Token {
        let has_class = RANGES.iter().any(|range| source.contains(&format!("[{range}")));
        let has_run = [r"\d+", r"\s+", r"\w+"].iter().any(|run| source.contains(run));
        return (has_class && source.contains(']') || has_run).then(|| {
            format!("`#[token]` matches the very text `{source}`; for a pattern, write `#[regex]`")
        });
    }
    // Blanks and comments could hide anything.
    if source.contains("(?x") {
        return None;
    }
    let (mut depth, mut at) = (0_usize, 0);
    while let Some(letter) = source[at..].chars().next() {
        let (before, rest) = source.split_at(at);
        at += letter.len_utf8();
        let named = |name: &&&str| {
            rest.strip_prefix("[:").is_some_and(|it| it.starts_with(&format!("{name}:]")))
        };
        match letter {
            '\\' => at += source[at..].chars().next().map_or(0, char::len_utf8),
            '[' if depth == 0 && NAMED_CLASSES.iter().any(|name| named(&name)) => {
                let class = &rest[..=rest.find(']')?];
                return Some(format!(
                    "`{class}` is a class of the colon and those letters; write `[{class}]`"
                ));
            }
            '[' => {
                depth += 1;
                // A `]` that comes first is a member.
                at += usize::from(source[at..].starts_with('^'));
                at += usize::from(source[at..].starts_with(']'));
            }
            ']' => depth = depth.saturating_sub(1),
            _ if depth > 0 && rest.starts_with("A-z") => {
                return Some(
                    "the range `A-z` also has `[\\]^_` and the backtick; write `A-Za-z`".into(),
                );
            }
            _ if depth == 0 && !before.ends_with(char::is_alphanumeric) => {
                let length = ranges_at(rest);
                if length > 0 && !rest[length..].starts_with(char::is_alphanumeric) {
                    let ranges = &rest[..length];
                    return Some(format!(
                        "outside a class, `{ranges}` matches that very text; write `[{ranges}]`"
                    ));
                }
            }
            _ => {}
        }
    }
    let ends_line = [".*$", ".+$", r"\n]*$", r"\n]+$"].iter().any(|end| source.ends_with(end));
    let has_flags = ["(?m", "(?s", "(?im", "(?Rm"].iter().any(|flags| source.contains(flags));
    (ends_line && !has_flags && !source.contains('|')).then(|| {
        "`$` is the end of the input, so this matches only on the last line; write `(?m:$)` for the end \
         of any line, or `\\z`"
            .into()
    })
}

/// How many bytes at the start of `text` are usual ranges.
fn ranges_at(text: &str) -> usize {
    let mut length = 0;
    while RANGES.iter().any(|range| text[length..].starts_with(range)) {
        length += 3;
    }
    length
}
