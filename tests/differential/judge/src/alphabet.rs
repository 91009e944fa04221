//! The groups of characters, or of bytes, that no pattern tells apart.

use regex_automata::util::look::{Look, LookMatcher};
use regex_syntax::hir::{Class, Hir, HirKind, LookSet};
use regex_syntax::utf8::Utf8Sequences;
use std::collections::{BTreeMap, BTreeSet};

/// What an assertion can see on one side of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Neighbour {
    Edge,
    Plain,
    LineFeed,
    CarriageReturn,
    AsciiWord,
    WideWord,
    NotUtf8,
}

impl Neighbour {
    pub const COUNT: usize = Self::NotUtf8 as usize + 1;

    pub fn sample(self) -> &'static [u8] {
        match self {
            Self::Edge => b"",
            Self::Plain => b" ",
            Self::LineFeed => b"\n",
            Self::CarriageReturn => b"\r",
            Self::AsciiWord => b"a",
            Self::WideWord => "é".as_bytes(),
            Self::NotUtf8 => b"\xFF",
        }
    }

    pub fn bit(self) -> u8 {
        1 << self as u8
    }

    /// Whether `look` holds between this neighbour and the one `ahead`.
    pub fn allows(self, look: Look, ahead: Self) -> bool {
        let text = [self.sample(), ahead.sample()].concat();
        LookMatcher::new().matches(look, &text, self.sample().len())
    }

    fn of(character: char, looks: LookSet) -> Self {
        match character {
            _ if looks.is_empty() => Self::Plain,
            '\n' => Self::LineFeed,
            '\r' => Self::CarriageReturn,
            _ if !character.is_ascii() && !looks.contains_word_unicode() => Self::Plain,
            _ if !regex_syntax::is_word_character(character) => Self::Plain,
            _ if character.is_ascii() => Self::AsciiWord,
            _ => Self::WideWord,
        }
    }
}

/// One group.
pub(crate) struct Symbol {
    /// The first and last member of each of its intervals, where mistakes by one would show.
    pub members: Vec<Vec<u8>>,
    /// How it looks to an assertion just before it, and to one just after it.
    pub ahead: Neighbour,
    pub behind: Neighbour,
}

/// The symbols of one rule set.
pub(crate) struct Alphabet {
    pub utf8: bool,
    pub symbols: Vec<Symbol>,
    /// The neighbours that can occur.
    pub neighbours: BTreeSet<Neighbour>,
    /// The first unit of each interval, and its symbol. A unit is a character, or else a byte plus
    /// 256 times its place in `WHOLES`.
    intervals: Vec<(u32, usize)>,
    ascii: Vec<usize>,
    looks: LookSet,
}

/// What a byte beyond ASCII can be the first or the last byte of.
const WHOLES: [Neighbour; 3] = [Neighbour::NotUtf8, Neighbour::Plain, Neighbour::WideWord];

type Ranges = Vec<(u32, u32)>;

impl Alphabet {
    pub fn new(utf8: bool, patterns: &[&Hir]) -> Self {
        let mut sets = BTreeSet::from([vec![(0, 0x7F)]]);
        let mut looks = LookSet::empty();
        for hir in patterns {
            collect_sets(hir, utf8, &mut sets);
            looks.set_union(hir.properties().look_set());
        }
        let by_wholes = !utf8 && looks.contains_word_unicode();
        let mut cuts: BTreeSet<u32> = (0..0x80).collect();
        if utf8 {
            if looks.contains_word_unicode() {
                collect_sets(&regex_syntax::parse(r"\w").unwrap(), true, &mut sets);
            }
            cuts.extend([0x800, 0xD800, 0xE000, 0x1_0000, 0x11_0000]);
            cuts.extend(sets.iter().flatten().flat_map(|&(first, last)| [first, last + 1]));
        } else {
            cuts.extend(0x80..=if by_wholes { 0x300 } else { 0x100 });
        }
        let cuts = Vec::from_iter(cuts);

        // The numbers of the sets that hold each interval.
        let mut holders = vec![Vec::new(); cuts.len()];
        for (number, set) in sets.iter().enumerate() {
            for &(first, last) in set {
                let from = cuts.partition_point(|&cut| cut < first);
                let to = cuts.partition_point(|&cut| cut <= last);
                holders[from..to].iter_mut().for_each(|list| list.push(number));
            }
        }

        let (mut symbols, mut intervals) = (Vec::new(), Vec::new());
        let mut numbers = BTreeMap::new();
        for (index, pair) in cuts.windows(2).enumerate() {
            let Some(first) = char::from_u32(pair[0]) else { continue };
            let whole = WHOLES[pair[0] as usize / 256 % 3];
            let (ahead, behind) = match pair[0] as u8 {
                _ if utf8 => [Neighbour::of(first, looks); 2].into(),
                byte @ ..0x80 => [Neighbour::of(byte.into(), looks); 2].into(),
                _ if !by_wholes => (Neighbour::Plain, Neighbour::Plain),
                ..0xC0 => (Neighbour::NotUtf8, whole),
                _ => (whole, Neighbour::NotUtf8),
            };
            let held_by = &holders[if utf8 { index } else { index % 256 }];
            let symbol = *numbers.entry((held_by, ahead, behind)).or_insert_with(|| {
                symbols.push(Symbol { members: Vec::new(), ahead, behind });
                symbols.len() - 1
            });
            intervals.push((pair[0], symbol));
            symbols[symbol].members.extend([pair[0], pair[1] - 1].map(|unit| match utf8 {
                true => char::from_u32(unit).unwrap().to_string().into_bytes(),
                false => vec![unit as u8],
            }));
        }
        let mut neighbours = BTreeSet::from([Neighbour::Edge]);
        neighbours.extend(symbols.iter().flat_map(|symbol| [symbol.ahead, symbol.behind]));
        let ascii = intervals[..0x80].iter().map(|interval| interval.1).collect();
        Self { utf8, symbols, neighbours, intervals, ascii, looks }
    }

    /// Whether any pattern has an assertion.
    pub fn has_assertions(&self) -> bool {
        !self.looks.is_empty()
    }

    /// The symbol that starts at `offset` of `text`, and its length.
    pub fn read(&self, text: &[u8], offset: usize) -> (usize, usize) {
        let byte = text[offset];
        if byte < 0x80 {
            return (self.ascii[byte as usize], 1);
        }
        let character = |bytes: Option<&[u8]>| str::from_utf8(bytes?).ok()?.parse::<char>().ok();
        let starting = || character(text.get(offset..offset + byte.leading_ones() as usize));
        let ending = || (1..=offset.min(3)).find_map(|n| character(text.get(offset - n..=offset)));
        let (unit, length) = if self.utf8 {
            let character = starting().expect("the input of a text scanner is UTF-8");
            (character.into(), character.len_utf8())
        } else if self.looks.contains_word_unicode() {
            let whole = if byte >= 0xC0 { starting() } else { ending() };
            let whole = whole.map_or(Neighbour::NotUtf8, |whole| Neighbour::of(whole, self.looks));
            let place = WHOLES.iter().position(|&kind| kind == whole).unwrap();
            (u32::from(byte) + 256 * place as u32, 1)
        } else {
            (byte.into(), 1)
        };
        let after = self.intervals.partition_point(|interval| interval.0 <= unit);
        (self.intervals[after - 1].1, length)
    }
}

fn collect_sets(hir: &Hir, utf8: bool, sets: &mut BTreeSet<Ranges>) {
    let single = |unit: u32| vec![(unit, unit)];
    match hir.kind() {
        HirKind::Literal(literal) if utf8 => {
            sets.extend(str::from_utf8(&literal.0).unwrap().chars().map(|c| single(c.into())));
        }
        HirKind::Literal(literal) => sets.extend(literal.0.iter().map(|&b| single(b.into()))),
        HirKind::Class(Class::Bytes(class)) => {
            sets.insert(class.iter().map(|r| (r.start().into(), r.end().into())).collect());
        }
        HirKind::Class(Class::Unicode(class)) if utf8 => {
            sets.insert(class.iter().map(|r| (r.start().into(), r.end().into())).collect());
        }
        HirKind::Class(Class::Unicode(class)) => {
            for sequence in class.iter().flat_map(|r| Utf8Sequences::new(r.start(), r.end())) {
                sets.extend(sequence.into_iter().map(|r| vec![(r.start.into(), r.end.into())]));
            }
        }
        other => other.subs().iter().for_each(|part| collect_sets(part, utf8, sets)),
    }
}
