//! Finds each `(?&name)` in regex source, with what is in force there.

use std::ops::Range;

const FLAG_LETTERS: &str = "imsRUux";

/// The flags that have been turned on, and off: a bit for each of [`FLAG_LETTERS`].
#[derive(Clone, Copy, Default)]
pub(super) struct Flags {
    on: u8,
    off: u8,
}

impl Flags {
    /// With `letter` turned on or off.
    pub fn with(self, letter: char, is_on: bool) -> Self {
        let (on, off) = (self.on & !bit(letter), self.off & !bit(letter));
        if is_on { Self { on: on | bit(letter), off } } else { Self { on, off: off | bit(letter) } }
    }

    pub fn has(self, letter: char) -> bool {
        self.on & bit(letter) != 0
    }

    /// With flags as they are written, such as `i-x`.
    fn with_written(self, written: &str) -> Self {
        let (on, off) = written.split_once('-').unwrap_or((written, ""));
        let flags = on.chars().fold(self, |flags, letter| flags.with(letter, true));
        off.chars().fold(flags, |flags, letter| flags.with(letter, false))
    }

    /// Regex source that sets them.
    pub fn source(self) -> String {
        let set = |letter| match (self.has(letter), self.off & bit(letter) != 0) {
            (true, _) => format!("(?{letter})"),
            (_, true) => format!("(?-{letter})"),
            _ => String::new(),
        };
        FLAG_LETTERS.chars().map(set).collect()
    }
}

fn bit(letter: char) -> u8 {
    FLAG_LETTERS.find(letter).map_or(0, |at| 1 << at)
}

/// What a use stands in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Site {
    Pattern,
    Class,
    /// A class, after a `-` that would make a range of it.
    ClassAfterDash,
}

pub(super) struct Use<'a> {
    pub name: &'a str,
    pub place: Range<usize>,
    pub site: Site,
    pub flags: Flags,
}

/// Each use that is not escaped or in a comment. `flags` are those at the start of `source`.
pub(super) fn uses(source: &str, mut flags: Flags) -> Vec<Use<'_>> {
    let bytes = source.as_bytes();
    let mut found = Vec::new();
    let (mut at, mut class_depth, mut dashes) = (0, 0_usize, 0);
    // The flags outside each open group.
    let mut outside = Vec::new();
    while at < bytes.len() {
        let byte = bytes[at];
        match byte {
            b'#' if flags.has('x') => {
                at += bytes[at..].iter().take_while(|&&byte| byte != b'\n').count();
            }
            b'\\' => at += 1,
            b'[' => {
                class_depth += 1;
                // A `]` that comes first is a member.
                at += usize::from(bytes.get(at + 1) == Some(&b'^'));
                at += usize::from(bytes.get(at + 1) == Some(&b']'));
            }
            b']' => class_depth = class_depth.saturating_sub(1),
            b'(' if bytes[at..].starts_with(b"(?&") => {
                let site = match class_depth {
                    0 => Site::Pattern,
                    _ if dashes % 2 == 1 => Site::ClassAfterDash,
                    _ => Site::Class,
                };
                // In a class these may be just members, as in `[(?&|)]`.
                if let Some((name, _)) = source[at + 3..].split_once(')')
                    && (site == Site::Pattern || is_name(name))
                {
                    found.push(Use { name, place: at..at + name.len() + 4, site, flags });
                    at += name.len() + 3;
                }
            }
            b'(' if class_depth == 0 => {
                let rest = source[at + 1..].strip_prefix('?').unwrap_or_default();
                let after = rest.trim_start_matches(|c| c == '-' || FLAG_LETTERS.contains(c));
                let inside = flags.with_written(&rest[..rest.len() - after.len()]);
                // Flags with no pattern of their own last beyond their brackets.
                outside.push(if after.starts_with(')') { inside } else { flags });
                flags = inside;
            }
            b')' if class_depth == 0 => flags = outside.pop().unwrap_or(flags),
            _ => {}
        }
        if !(flags.has('x') && (byte.is_ascii_whitespace() || byte == b'#')) {
            dashes = if byte == b'-' { dashes + 1 } else { 0 };
        }
        at += 1;
    }
    found
}

fn is_name(text: &str) -> bool {
    let text = text.strip_prefix("r#").unwrap_or(text);
    text.starts_with(|first: char| !first.is_ascii_digit())
        && text.chars().all(|c| c == '_' || c.is_alphanumeric())
}
