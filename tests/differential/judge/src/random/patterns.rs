//! Random regexes, over few enough letters that they overlap.

use super::Rng;

/// What random patterns may hold.
#[derive(Clone, Copy, Debug)]
pub struct Dialect {
    /// Whether the input is `&str`. If not, patterns may match any bytes.
    pub utf8: bool,
    /// Characters and classes beyond ASCII.
    pub unicode: bool,
    /// `^`, `$`, `\b` and their kin.
    pub assertions: bool,
    /// Lazy quantifiers.
    pub lazy: bool,
}

#[rustfmt::skip]
const ASCII_ATOMS: &[&str] = &[
    "a", "a", "a", "b", "b", "b", "c", "c", "ab", "ba", "k", "0", " ", "-", r"\n", r"\r", r"\x00",
    "[ab]", "[bc]", "[a-c]", "[a-z]", "[0-9]", r"[\r\n]", "(?i-u:b)", r"(?-u:\w)", "[[:punct:]]",
];
#[rustfmt::skip]
const WIDE_ATOMS: &[&str] = &[
    ".", "(?s:.)", "(?R:.)", "[^a]", "[^ab]", "é", "×", "€", "😀", "[aé€]", "[α-ω]", r"\s",
    "(?i:k)", "(?i:s)", "(?i:é)", "(?i:[^b])", r"[\x7F-\x{800}]", r"[\x{D7FF}-\x{10000}]",
];
/// As bytes, these take hundreds of states each.
#[rustfmt::skip]
const LARGE_ATOMS: &[&str] = &[
    r"\w", r"\W", r"\d", r"\p{Lu}", r"\PL", r"\p{Greek}", r"[\pL&&[^a]]", r"[\w--\d]",
];
#[rustfmt::skip]
const BYTE_ATOMS: &[&str] = &[
    r"(?-u:\xFF)", r"(?-u:\x80)", r"(?-u:[\x80-\xBF])", r"(?-u:[\xC3\xE2])", r"(?-u:[^a])",
    r"(?s-u:.)", r"(?-u:\W)", r"(?-u:[\x7F\x80])",
];
#[rustfmt::skip]
const ASSERTIONS: &[&str] = &[
    "^", "$", r"\A", r"\z", "(?m:^)", "(?m:$)", "(?mR:^)", "(?mR:$)",
    r"(?-u:\b)", r"(?-u:\B)", r"(?-u:\b{start})", r"(?-u:\b{end})",
    r"(?-u:\b{start-half})", r"(?-u:\b{end-half})",
    r"\b", r"\b", r"\b", r"\B", r"\B", r"\b{start}", r"\b{end}", r"\b{start-half}", r"\b{end-half}",
];

impl Dialect {
    /// A random dialect.
    pub fn random(rng: &mut Rng) -> Self {
        Self {
            utf8: rng.chance(70),
            unicode: rng.chance(50),
            assertions: rng.chance(30),
            lazy: rng.chance(25),
        }
    }

    /// A regex nested `depth` deep at most. It may match the empty string.
    pub fn regex(self, depth: usize, rng: &mut Rng) -> String {
        let parts = |rng: &mut Rng| -> Vec<String> {
            (0..2 + rng.below(4) / 3).map(|_| self.regex(depth - 1, rng)).collect()
        };
        match rng.below(if depth == 0 { 2 } else { 12 }) {
            0 if self.assertions && rng.chance(45) => Self::assertion(rng).into(),
            0 | 1 => self.atom(rng).into(),
            2..6 => parts(rng).concat(),
            6 if rng.chance(25) => format!("({}|)", self.regex(depth - 1, rng)),
            6..8 => format!("(?:{})", parts(rng).join("|")),
            _ => {
                let body = self.regex(depth - 1, rng);
                let count =
                    rng.pick(&["*", "*", "+", "+", "?", "?", "{2}", "{0,2}", "{1,3}", "{2,}"]);
                let lazy = if self.lazy && rng.chance(50) { "?" } else { "" };
                format!("(?:{body}){count}{lazy}")
            }
        }
    }

    /// A regex that consumes something.
    pub fn solid_regex(self, depth: usize, rng: &mut Rng) -> String {
        let (atom, regex) = (self.atom(rng), self.regex(depth, rng));
        match rng.below(3) {
            0 => format!("{atom}{regex}"),
            1 => format!("{regex}{atom}"),
            _ => format!("{regex}{atom}{}", self.regex(depth.min(1), rng)),
        }
    }

    pub(super) fn assertion(rng: &mut Rng) -> &'static str {
        rng.pick(ASSERTIONS)
    }

    fn atom(self, rng: &mut Rng) -> &'static str {
        let atoms = match rng.below(12) {
            0..3 if self.unicode => WIDE_ATOMS,
            3 if self.unicode && self.utf8 => LARGE_ATOMS,
            4 | 5 if !self.utf8 => BYTE_ATOMS,
            _ => ASCII_ATOMS,
        };
        rng.pick(atoms)
    }
}
