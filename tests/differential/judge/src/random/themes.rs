//! Groups of rules, each aimed at one way in which a scanner is made fast or could go wrong.

use super::{Dialect, Rng};
use crate::{Case, Pattern, Rule};

pub(super) type Theme = fn(Dialect, &mut Rng) -> Vec<Rule>;

fn regex(source: impl Into<String>) -> Rule {
    Rule::new(Pattern::Regex(source.into()))
}

fn token(text: impl Into<String>) -> Rule {
    Rule::new(Pattern::Token(text.into()))
}

fn word(letters: &str, length: usize, rng: &mut Rng) -> String {
    let letters: Vec<char> = letters.chars().collect();
    (0..length).map(|_| rng.pick(&letters)).collect()
}

pub(super) fn arbitrary(dialect: Dialect, rng: &mut Rng) -> Vec<Rule> {
    let rule = |_| match rng.below(60) {
        0..2 => regex(dialect.regex(2, rng)),
        2..10 => token(word("aabbc -", 1 + rng.below(4), rng)),
        10..14 => Rule { case: Case::Ignore, ..regex(dialect.solid_regex(1, rng)) },
        _ => regex(dialect.solid_regex(1 + rng.below(3), rng)),
    };
    (0..3).map(rule).collect()
}

#[rustfmt::skip]
const IDENTIFIERS: &[&str] = &[
    "[a-zA-Z_][a-zA-Z0-9_]*", "[a-zA-Z_][a-zA-Z0-9_]*", "[a-zA-Z_][a-zA-Z0-9_]*", "[a-zA-Z0-9_]+",
    "[a-zA-Z]+", "[a-z_]+", "(?i)[a-z_][a-z0-9_]*", r"[a-zA-Z_\x00][a-zA-Z0-9_\x00]*", "[!-~]+",
    "[a-zA-Z_][a-zA-Z0-9_]*[?!]?", "[a-zA-Z_]+(?:-[a-zA-Z]+)*", "[a-zA-Z_][a-zA-Z0-9_]{0,8}",
    r"[^\x01-/]+", "[a-zA-Z_é][a-zA-Z0-9_éſ]*", "[a-zA-Z_][a-zA-Z0-9_]+",
];
const UNICODE_IDENTIFIERS: &[&str] =
    &[r"[\p{XID_Start}_]\p{XID_Continue}*", r"\w+", r"[_\pL][_\pL0-9]*"];

/// Words under an identifier rule, which a generator can take out into a hash table.
pub(super) fn keywords(dialect: Dialect, rng: &mut Rng) -> Vec<Rule> {
    let large = dialect.utf8 && dialect.unicode && rng.chance(70);
    let mut rules = vec![regex(rng.pick(if large { UNICODE_IDENTIFIERS } else { IDENTIFIERS }))];
    // The identifier then hides the shorter keywords.
    rules[0].priority = rng.chance(25).then(|| rng.pick(&[5, 7, 9]));
    let cases = [Case::Exact, Case::IgnoreAscii, Case::Ignore];
    let (usual, mixed) = (rng.pick(&cases), rng.chance(25));
    let letters = rng.pick(&["aesk", "aesk", "azsk_", "abtz", "aAsK1", "ask\0", "askéſ", "ak@[`{"]);
    let lengths: &[usize] = match rng.below(4) {
        0 => &[2, 3, 4, 5],
        1 => &[1, 2, 3, 4, 7, 8],
        2 => &[2, 3, 3, 4, 7, 8, 9, 15, 16],
        _ => &[2, 3, 3, 4, 4, 5, 8, 9, 16, 17, 18, 33],
    };
    let count =
        if lengths.len() < 7 && rng.chance(40) { 24 + rng.below(40) } else { 2 + rng.below(9) };
    let mut words: Vec<String> = Vec::new();
    for _ in 0..count {
        // Words that share a long stem differ only where a short comparison does not look.
        let stem = words.last().filter(|_| rng.chance(40)).map_or("", String::as_str);
        let length = rng.pick(lengths);
        let stem: String = stem.chars().take(length - 1).collect();
        let new = stem.clone() + &word(letters, length - stem.chars().count(), rng);
        let folded = |word: &String| word.to_uppercase();
        if mixed || words.iter().all(|old| folded(old) != folded(&new)) {
            words.push(new);
        }
    }
    while let Some(text) = words.pop() {
        let case = if mixed { rng.pick(&cases) } else { usual };
        let is_plain = |text: &String| text.bytes().all(|byte| byte.is_ascii_alphanumeric());
        let rule = match rng.below(16) {
            0 | 1 if is_plain(&text) && words.last().is_some_and(is_plain) => {
                regex(format!("{text}|{}", words.pop().unwrap()))
            }
            2 if is_plain(&text) => regex(format!("{text}(?:x|[yz]y)?")),
            3 if !dialect.utf8 => Rule::new(Pattern::ByteToken(text.into_bytes())),
            4 if is_plain(&text) && case != Case::IgnoreAscii && dialect.assertions => {
                regex(format!("{text}{}", Dialect::assertion(rng)))
            }
            // A longer rule that starts as a keyword does, and often fails.
            5 if rng.chance(50) => {
                rules.push(Rule { case, ..token(text.clone() + rng.pick(&[" as", "::", "'s"])) });
                token(text)
            }
            _ => token(text),
        };
        rules.push(Rule { case, ..rule });
    }
    if rng.chance(20) {
        rules.push(regex(rng.pick(&[
            "[A-Z][A-Z0-9]+",
            "a[a-z]*k",
            r#"[as]k?"[a-z]*""#,
            "[a-z]{3}",
        ])));
    }
    rules
}

/// Rules that start as a keyword may, or go on from one, and yet match none.
#[rustfmt::skip]
const NO_NAMES: &[&str] = &[
    "[a-zA-Z][a-zA-Z0-9.-]*:", "[a-zA-Z_]+:[a-z]*", r"[a-zé]+\(", "[as][0-9]+", "[a-zA-Z]*_[a-z0-9]*9",
    r"as\s+ke", "sk[^\n]*;", "[0-9]+", "[.:-]", "[aesk]", r"se\b", "(?i)k+!",
];

/// Words that no other rule matches, which a generator can look up before it walks them.
pub(super) fn bare_keywords(dialect: Dialect, rng: &mut Rng) -> Vec<Rule> {
    let cases = [Case::Exact, Case::IgnoreAscii, Case::Ignore];
    let (usual, odd) = (rng.pick(&cases), rng.pick(&[0, 8, 50]));
    let letters = rng.pick(&["aesk", "aesk1", "aesk.", "aesk-_", "aesktz"]);
    let mut words: Vec<String> = Vec::new();
    for _ in 0..16 + rng.below(12) {
        let length = rng.pick(&[2, 2, 3, 3, 3, 4, 4, 5, 8, 9, 16, 17, 31, 32]);
        let stem = words.last().filter(|_| rng.chance(40)).map_or("", String::as_str);
        let stem = &stem[..stem.len().min(length - 1)];
        let new = stem.to_owned() + &word(letters, length - stem.len(), rng);
        if !words.contains(&new) {
            words.push(new);
        }
    }
    let asserting = if dialect.assertions { rng.pick(&[0, 0, 15, 100]) } else { 0 };
    let keyword = |text: String| {
        let case = if rng.chance(odd) { rng.pick(&cases) } else { usual };
        match case != Case::IgnoreAscii && rng.chance(asserting) {
            true => Rule {
                case,
                ..regex(text.replace('.', "[.]") + rng.pick(&[r"(?-u:\b)", "(?m:$)", r"(?-u:\B)"]))
            },
            false => Rule { case, ..token(text) },
        }
    };
    let mut rules: Vec<_> = words.into_iter().map(keyword).collect();
    let others = NO_NAMES.iter().filter(|it| it.is_ascii() || dialect.unicode);
    rules.extend(others.filter(|_| rng.chance(20)).map(|&source| regex(source)));
    rules
}

pub(super) fn operators(dialect: Dialect, rng: &mut Rng) -> Vec<Rule> {
    let signs = rng.pick(&["<=>", "+-=>", ".:=", "&|!=<*/"]);
    let mut texts: Vec<_> = (0..4 + rng.below(10)).map(|n| word(signs, 1 + n % 3, rng)).collect();
    let singles = if dialect.unicode { "(){};,~\0\x7F→×" } else { "(){};,~\0\x7F" };
    texts.extend((0..rng.below(8)).map(|_| word(singles, 1, rng)));
    texts.sort();
    texts.dedup();
    texts.into_iter().map(token).collect()
}

#[rustfmt::skip]
const SPACES: &[&[&str]] = &[
    &[" "], &[" +"], &[r"[ \t\n]+"], &[r"[ \t\r\n\f]+"], &[r"[ \t\r\n]"], &[r"\s+"], &[r"\s"],
    &[r"[ \t]+", r"\r?\n"], &[" +", r"\n *"], &[r"(?: |\\\n)+"], &[r"[\x00- ]+"], &["  +"],
    &[r"[ \n]+", r"#[^\n]*"], &[r"(?:[ \n]|#[^\n]*\n)+"], &[" {1,3}"], &["(?:  )+"], &[r" *\n"],
    &[r"[ \n]+", r"/\*(?s:.)*?\*/", r"//.*"], &[r"[ \u{A0}]+"], &[r" [ \t]*"],
];

pub(super) fn spaces(_: Dialect, rng: &mut Rng) -> Vec<Rule> {
    let skip = |&source: &&str| Rule { variant: None, ..regex(source) };
    let mut rules: Vec<_> = rng.pick(SPACES).iter().map(skip).collect();
    if rng.chance(20) {
        rules.push(regex(rng.pick(&[r"\n", " +;", r"\n\n", r"(?m:^) +", r" \t", "   "])));
    }
    rules
}

/// A class of a few random ranges, with ends where signed and unsigned comparisons differ.
fn class(dialect: Dialect, rng: &mut Rng) -> String {
    let raw = !dialect.utf8 && rng.chance(70);
    let top = if raw { 0xFF } else { 0x7F };
    let mut items = String::new();
    for _ in 0..rng.pick(&[1, 1, 2, 2, 3, 4, 5, 7, 12]) {
        let first =
            if rng.chance(25) { rng.pick(&[0, 1, 0x7E, 0x7F, top]) } else { rng.below(top) };
        let last = (first + rng.pick(&[0, 0, 0, 1, 2, 9, 25, 60, 140])).min(top);
        items += &format!(r"\x{first:02X}-\x{last:02X}");
        // Letters in both cases can be tested as one range.
        if first >= 0x40 && first / 32 == last / 32 && rng.chance(30) {
            items += &format!(r"\x{:02X}-\x{:02X}", first ^ 0x20, last ^ 0x20);
        }
    }
    if !raw && dialect.unicode && rng.chance(40) {
        items += rng.pick(&["é", "α-ω", "€😀", r"\x{80}-\x{10FFFF}", r"\x{81}-\x{10FFFF}"]);
    }
    let negation = if rng.chance(35) { "^" } else { "" };
    format!("(?{}:[{negation}{items}])", if raw { "-u" } else { "u" })
}

/// States that loop on themselves.
pub(super) fn runs(dialect: Dialect, rng: &mut Rng) -> Vec<Rule> {
    let rule = |opener: char| {
        let class = class(dialect, rng);
        regex(match rng.below(9) {
            0 => format!("{class}+"),
            1 | 2 => format!("{opener}{class}*"),
            3 => format!("{opener}{class}+{opener}"),
            4 => format!("{opener}{class}*?;;"),
            5 => format!(r"{opener}(?:[^{opener}\\]|\\.)*{opener}"),
            6 => format!(r"{opener}(?:[^{opener}\\\x00-\x1F]|\\[nt]|\\u[0-9a-fA-F]{{4}})*{opener}"),
            7 => format!("{opener}{class}{{3,}}"),
            _ => format!("{opener}{class}+:{}*", self::class(dialect, rng)),
        })
    };
    ['"', '\'', '%'].map(rule).into()
}

/// Literals around the sizes that are compared at once, some of them prefixes of others.
pub(super) fn long_literals(dialect: Dialect, rng: &mut Rng) -> Vec<Rule> {
    let letters = if dialect.unicode { "pqsé€\0" } else { "pqsk-\0" };
    let long = word(letters, rng.pick(&[4, 5, 8, 9, 16, 17, 33, 40, 70]), rng);
    let part = |rng: &mut Rng| -> String { long.chars().take(1 + rng.below(9)).collect() };
    let mut rules = vec![token(long.clone()), token(part(rng) + "!!!!"), token(part(rng))];
    rules.truncate(1 + rng.below(3));
    rules[0].case = rng.pick(&[Case::Exact, Case::Exact, Case::IgnoreAscii, Case::Ignore]);
    if !dialect.utf8 {
        let bytes = (0..2 + rng.below(8)).map(|_| rng.pick(b"\xFF\x80\0pK")).collect();
        rules.push(Rule::new(Pattern::ByteToken(bytes)));
        rules.push(Rule::new(Pattern::ByteRegex(r"\xFE[^\xFE]?\w*".into())));
    }
    rules
}

/// Rules over `a`, `b`, `c` and `d`, which stand for any four characters.
#[rustfmt::skip]
const SHAPES: &[&[&str]] = &[
    // A longer rule fails after a shorter one has matched.
    &["a", "ab", "abcdc", "[cd]+"],
    &["ab", "abdcca", "[a-c]+", "d+"],
    &["a", "abc", "ab[da]"],
    &["a", "[bc]+", "a?[bc]*d[bc]+"],
    &["ab", "c", "d", "a[bd]+c[ad]+b"],
    &["[ab]+", "[ab]+c[ab]*d", "c"],
    &["[ab]+(?:c[ab]+)?", "cd"],
    // Loops that are shared, nested or able to match nothing.
    &["a|a*b"],
    &["a(?:b*c?)*a"],
    &["ab(?:[^b]|b+[^bc])*b+c", "a", "b"],
    &["a[^d]*", "[bc]+", "d"],
    &["(?i:[^a])", "a{2,8}"],
    &["(?s:.)", "ab"],
    // Loops with two ways in.
    &["(?:ab|b)(?:ab)*c?", "a"],
    &["a(?:bc)*d|b(?:cb)*d|ac"],
    &["(?:a|db)(?:cb|dab)*d?a"],
    &["[ab]*a[ab]{2}", "b"],
    &["(?:a+b+c+|b+c+|c+)(?:a+b+c+)*d"],
    &["(?:ab|ba|c)+d", "[abc]"],
    // Long attempts that fail over and over, out of phase with one another.
    &["a+b", "a"],
    &["(?:aa)+b", "(?:aaa)+c", "a"],
    &["(?:aa)+b", "(?:aaaaa)+c", "a(?:aaa)*d", "aa"],
    &["(?:ab)+c", "(?:ba)+d", "a", "b"],
    &["(?:abc)+d", "b(?:cab)+a", "(?:ca|b)+dd", "[abc]"],
    &["ab(?s:.)*?ba", "a", "b", "d"],
    &["a[^c]*c", "b[^d]*d", "[ab]"],
    &["a{40}b", "a"],
    &["a+b", "aac*d"],
    // Too deep to nest as blocks, and a loop on everything.
    &["[ab]{1,110}c", "a+d", "b"],
    &["ab(?s:.)*", "a", "[bc]+"],
];

pub(super) fn shapes(dialect: Dialect, rng: &mut Rng) -> Vec<Rule> {
    let mut letters = match rng.below(4) {
        0 if dialect.unicode => ['é', '€', 'x', '😀'],
        0 | 1 => ['s', 'k', 'e', ' '],
        2 => ['/', '#', '=', '7'],
        _ => ['a', 'b', 'c', 'd'],
    };
    rng.shuffle(&mut letters);
    let rename = |character: char| match character {
        'a'..='d' => letters[character as usize - 'a' as usize],
        other => other,
    };
    let rule =
        |source: &&str| regex(String::from_iter(source.replace("a-c", "abc").chars().map(rename)));
    rng.pick(SHAPES).iter().map(rule).collect()
}

/// Word boundaries beside characters of several bytes, which a cut input shows only in part.
pub(super) fn boundaries(_: Dialect, rng: &mut Rng) -> Vec<Rule> {
    let rule = |body: &str| {
        let before = rng.pick(&["", "", r"\b", r"\B"]);
        let after = rng.pick(&[r"\b", r"\b", r"\B", r"\b{end}", r"\b{end-half}"]);
        regex(format!("{before}{body}{after}"))
    };
    ["[a-cé]+", "[中𝐀]k?", "[×€😀-]"].map(rule).into()
}

/// Rules of one priority whose languages nest, or only seem to.
pub(super) fn subsets(_: Dialect, rng: &mut Rng) -> Vec<Rule> {
    let mut sources = ["[0-9a-f]+", "[0-9]+", "[0-7]+", "[01]+", "0", "[0-7]", "1+", "[0-9]+f?"];
    rng.shuffle(&mut sources[3..]);
    let mut rules: Vec<_> =
        sources[rng.below(3)..4 + rng.below(2)].iter().copied().map(regex).collect();
    if rng.chance(30) {
        rules.push(Rule { case: Case::IgnoreAscii, ..regex(r"0x[0-9a-f]+(?:p-?[0-9]|k)?") });
    }
    rules
}

/// One text under several conditions.
pub(super) fn rivals(dialect: Dialect, rng: &mut Rng) -> Vec<Rule> {
    let plain = regex(rng.pick(&["[a-c]+", "ab?", "[0-9]+-?", "k"]));
    let condition = Some(match rng.below(3) {
        0 => rng.pick(&[r" *\(", r"\s|$", "[a-c]*-", r"\b", "a{35}"]).into(),
        _ => Dialect { lazy: false, ..dialect }.solid_regex(1, rng),
    });
    let followed = Rule { followed_by: condition.clone(), ..plain.clone() };
    let not_followed = Rule { not_followed_by: condition.clone(), ..plain.clone() };
    let and = Rule { and: condition.clone(), ..plain.clone() };
    let except = Rule { except: condition, ..plain.clone() };
    match rng.below(6) {
        0 => vec![followed, not_followed],
        1 => vec![followed, plain],
        2 => vec![not_followed, plain],
        3 => vec![and, except],
        4 => vec![except, followed],
        _ => vec![followed, token("a")],
    }
}
