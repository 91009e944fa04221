//! Source text for a language.

use super::ToyLanguage;
use super::draft::{Entry, Form, Role};
use crate::random::Rng;
use crate::{Case, Effect, Input};

/// Each role with its share of the tokens. Calm text has the first four.
const SHARES: [(Role, usize); 7] = [
    (Role::Name, 30),
    (Role::Keyword, 16),
    (Role::Operator, 36),
    (Role::Integer, 8),
    (Role::Quoted, 6),
    (Role::Special, 3),
    (Role::Comment, 1),
];

const PROSE: &[u8] = b"abcdefghijklmnopqrstuvwxyz      AZ019,.:-+=()";
#[rustfmt::skip]
const ODD_PROSE: &[&str] = &[
    "\\\"", "\\'", "\\\\", "\\n", "\\", "\\u00e9", "\"", "'", "`", "\"\"", "''", "\n", "\t", "\0",
    "\x7F", "é", "中", "*", "/*", "//", "$", "<",
];
#[rustfmt::skip]
const NOISE: &[&str] = &[
    "\0", "\x01", "\x0B", "\x0C", "\x1F", "\x7F", "\r", "\t", "\\", "`", "$", "@", "#", "_", "'",
    "\"", "é", "ß", "\u{17F}", "\u{212A}", "€", "😀", "\u{85}", "\u{A0}", "\u{2003}",
];
/// `0xDF` and `0xFF` are what a mask that folds case is made of.
const BYTE_NOISE: &[u8] = b"\xFF\xDF\0\x80\xC5\xE1";
const ODD_BLANKS: &[&str] =
    &["  ", "\t", " \t ", "\r\n", "\r\n  ", "\n\n", " \n", "\n\t\t", "\\\n"];

impl ToyLanguage {
    /// 1 to 6 kB of ordinary source with mishaps in it, and rarely a token of over 4 kB besides.
    pub fn source(&self, rng: &mut Rng) -> Input {
        let (mishaps_in_1000, glue) = (rng.pick(&[3, 15, 40, 150]), rng.pick(&[20, 60, 95]));
        let mut writer = Writer::new(self, false, rng);
        let mut length = 1000 + writer.rng.below(5000);
        let mut giant_at = writer.rng.chance(8).then(|| writer.rng.below(length));
        while writer.text.len() < length {
            let extra = 4100 + writer.rng.below(1000);
            let token = if giant_at.take_if(|at| *at <= writer.text.len()).is_some() {
                length += extra;
                writer.long_token(extra)
            } else if writer.rng.below(1000) < mishaps_in_1000 {
                writer.mishap()
            } else {
                writer.token()
            };
            let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
            let percent =
                match (writer.text.last().is_some_and(is_word), token.first().is_some_and(is_word))
                {
                    (true, true) => 0,
                    (false, false) => glue / 3,
                    _ => glue,
                };
            if !writer.rng.chance(percent) {
                writer.blank();
            }
            writer.text.extend(token);
        }
        if writer.rng.chance(50) {
            writer.blank();
        }
        let mode = if writer.rng.chance(80) { 0 } else { writer.rng.below(self.set.modes) };
        Input { text: writer.text, start: 0, mode }
    }

    /// 4 to 6 kB of ASCII names, keywords, small integers and operators, with a blank before each.
    /// None is meant for a rule that has a condition, bumps, refuses or changes the mode.
    pub fn calm_source(&self, rng: &mut Rng) -> Input {
        let length = 4000 + rng.below(2000);
        self.calm_text(length, rng)
    }

    /// A `source` after a calm opening, and the opening's length. A lexer that has gained by blocks
    /// there stays on them through text so rough that a new one would soon pause.
    pub fn source_after_calm(&self, rng: &mut Rng) -> (Input, usize) {
        let mut input = self.calm_text(2000, rng);
        input.text.push(b'\n');
        let opening = input.text.len();
        input.text.extend(self.source(rng).text);
        (input, opening)
    }

    fn calm_text(&self, length: usize, rng: &mut Rng) -> Input {
        let mut writer = Writer::new(self, true, rng);
        while writer.text.len() < length && !writer.shares.is_empty() {
            let token = writer.token();
            writer.blank();
            writer.text.extend(token);
        }
        Input { text: writer.text, start: 0, mode: 0 }
    }

    fn is_calm(&self, Entry { rule, forms, .. }: &Entry) -> bool {
        let opens_something = |text: &str| {
            let is_opened = |form: &Form| match form {
                Form::Enclosed { open, .. } => text.starts_with(open.as_str()),
                Form::Fixed(_) | Form::Run { .. } => false,
            };
            self.entries.iter().flat_map(|entry| &entry.forms).any(is_opened)
        };
        let is_odd =
            |text: &str| !text.bytes().all(|byte| byte.is_ascii_graphic()) || opens_something(text);
        let steers = rule.change.is_some()
            || rule.keeps_text
            || matches!(rule.effect, Some(Effect::Bump(_) | Effect::Change(_)));
        let may_fail = rule.has_conditions() || rule.refuses_odd;
        let looks_odd = matches!(&forms[0], Form::Fixed(text) if is_odd(text));
        rule.modes.contains(&0) && !(steers || may_fail || looks_odd)
    }
}

struct Writer<'a> {
    language: &'a ToyLanguage,
    is_calm: bool,
    /// The entries of each role that has any, and the role's share.
    shares: Vec<(Vec<&'a Entry>, usize)>,
    rng: &'a mut Rng,
    text: Vec<u8>,
}

impl<'a> Writer<'a> {
    fn new(language: &'a ToyLanguage, is_calm: bool, rng: &'a mut Rng) -> Self {
        let mut shares = Vec::new();
        for &(role, share) in &SHARES[..if is_calm { 4 } else { SHARES.len() }] {
            let serves = |entry: &&Entry| {
                entry.role == role
                    && !entry.forms.is_empty()
                    && (!is_calm || language.is_calm(entry))
            };
            let entries: Vec<_> = language.entries.iter().filter(serves).collect();
            // Some texts are mostly of one kind of token, as data is.
            let emphasis = if is_calm { 1 } else { rng.pick(&[1, 1, 1, 1, 1, 6]) };
            shares.extend((!entries.is_empty()).then_some((entries, share * emphasis)));
        }
        Self { language, is_calm, shares, rng, text: Vec::new() }
    }

    fn blank(&mut self) {
        match self.rng.below(100) {
            0..10 => {
                self.text.push(b'\n');
                self.text.resize(self.text.len() + self.rng.pick(&[0, 0, 1, 2, 4, 4, 8, 12]), b' ');
            }
            10..12 if !self.is_calm => self.text.extend(self.rng.pick(ODD_BLANKS).bytes()),
            _ => self.text.push(b' '),
        }
    }

    fn entry(&mut self) -> &'a Entry {
        let mut ticket = self.rng.below(self.shares.iter().map(|role| role.1).sum());
        for (entries, share) in &self.shares {
            match ticket.checked_sub(*share) {
                Some(rest) => ticket = rest,
                None => return self.rng.pick(entries),
            }
        }
        unreachable!("the ticket is below the sum of the shares")
    }

    fn token(&mut self) -> Vec<u8> {
        let entry = self.entry();
        let length = match entry.role {
            Role::Integer if self.is_calm || self.rng.chance(90) => self.rng.below(3),
            Role::Comment => self.rng.below(50),
            _ if self.rng.chance(75) => self.rng.below(7),
            _ => self.rng.below(18),
        };
        self.spell(entry, length)
    }

    /// A text for `entry`, with `length` characters in the part that may be of any length.
    fn spell(&mut self, entry: &Entry, length: usize) -> Vec<u8> {
        let is_ordinary = self.is_calm || self.rng.chance(75);
        let form = &entry.forms[if is_ordinary { 0 } else { self.rng.below(entry.forms.len()) }];
        let mut text = String::new();
        match form {
            Form::Fixed(fixed) => text = self.in_some_case(fixed, entry.rule.case),
            Form::Run { lead, first, rest } => {
                let [first, rest] = [first, rest].map(|set| Vec::from_iter(set.chars()));
                text.push_str(lead);
                text.push(self.rng.pick(&first));
                text.extend((0..length).map(|_| self.rng.pick(&rest)));
            }
            Form::Enclosed { open, close } => {
                let odd_at = self.rng.chance(15).then(|| self.rng.below(length + 1));
                text.push_str(open);
                for at in 0..=length {
                    text.extend((odd_at == Some(at)).then(|| self.rng.pick(ODD_PROSE)));
                    text.extend((at < length).then(|| char::from(self.rng.pick(PROSE))));
                }
                text.push_str(close);
            }
        }
        text.into_bytes()
    }

    fn in_some_case(&mut self, word: &str, case: Case) -> String {
        if case == Case::Exact {
            return word.into();
        }
        let (upper, is_wide) = (self.rng.pick(&[0, 50, 100]), !self.is_calm && self.rng.chance(8));
        let respell = |letter: char| match letter {
            's' if is_wide => '\u{17F}',
            'k' if is_wide => '\u{212A}',
            _ if self.rng.chance(upper) => letter.to_ascii_uppercase(),
            _ => letter,
        };
        word.chars().map(respell).collect()
    }

    fn long_token(&mut self, length: usize) -> Vec<u8> {
        let can_grow = |entry: &&Entry| !matches!(entry.forms.first(), None | Some(Form::Fixed(_)));
        let entries: Vec<_> = self.language.entries.iter().filter(can_grow).collect();
        match entries.get(self.rng.below(entries.len() + 1)) {
            Some(entry) => self.spell(entry, length),
            None => [self.rng.pick(b" \n")].into_iter().chain(vec![b' '; length]).collect(),
        }
    }

    fn noise(&mut self) -> Vec<u8> {
        match !self.language.set.utf8 && self.rng.chance(60) {
            true => vec![self.rng.pick(BYTE_NOISE)],
            false => self.rng.pick(NOISE).into(),
        }
    }

    fn mishap(&mut self) -> Vec<u8> {
        let mut token = self.token();
        let at = self.rng.below(token.len());
        match self.rng.below(32) {
            0..4 => token.push(self.rng.pick(b"aesZ_0=-!")),
            // This also leaves strings and comments unclosed.
            4..8 => _ = token.pop(),
            8 => _ = token.remove(0),
            9..13 => token[at] ^= 0x20,
            13 => token.iter_mut().for_each(|byte| *byte ^= 0x20),
            14 => token.make_ascii_uppercase(),
            15 | 16 => *token.last_mut().expect("no token is empty") ^= 1,
            17..22 => token.extend(self.token()),
            22..26 => token.extend(self.noise()),
            26 => _ = token.splice(..0, self.noise()),
            27 => _ = token.splice(at..at, self.noise()),
            28 => token = self.noise(),
            29 | 30 => {
                let length = self.rng.pick(&[55, 55, 120, 250]) + self.rng.below(16);
                token = self.long_token(length);
            }
            _ => {
                let marks =
                    self.rng.pick::<&[u8]>(&[b"(", b"(),;[]{}", b"a,", b"1 ", b"+-=<", b"\n"]);
                token = marks.iter().copied().cycle().take(64 + self.rng.below(80)).collect();
            }
        }
        match self.language.set.utf8 {
            true => String::from_utf8_lossy(&token).into_owned().into_bytes(),
            false => token,
        }
    }
}
