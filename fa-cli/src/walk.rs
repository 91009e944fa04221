//! The runtime's own walk, on the tables that generated code would hold.
//!
//! The runtime wants tables that live for ever, and the command has few scanners, so they are leaked.

use fa_gen::inspect::{self, Image, KeywordsImage, Packed, TablesImage, Walk};
use fa_runtime::__private::interpreted::{self, ContextMemory, Memory, UNSET};
use fa_runtime::__private::v2::{
    Action, Choice, Doomed, Encoding, GroupFinder, Ints, Keywords, Tables, WideTable,
};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ops::Range;

/// The outcome of a context is remembered about once in this many bytes.
const STRIDE: usize = 16;

/// Scans from a place in a mode, and remembers what fails.
type Scan<'a> = Box<dyn FnMut(usize, usize) -> (Action, usize) + 'a>;

pub struct Runtime<'a> {
    input: &'a [u8],
    tables: Tables,
    scan: Scan<'a>,
    /// By their actions: the host's action, and the keywords.
    lookups: BTreeMap<Action, (Action, Vec<Keywords>)>,
    /// Each with the number of its registers.
    finders: Vec<Option<(GroupFinder, usize)>>,
    nestings: Vec<Self>,
}

impl<'a> Runtime<'a> {
    pub fn new(image: &Image, input: &'a [u8]) -> Self {
        let lookups = image.lookups.iter().map(|lookup| {
            let tables = lookup.tables.iter().map(keywords).collect();
            (lookup.action as Action, (lookup.host as Action, tables))
        });
        let finders = image.finders.iter().map(|finder| {
            let finder = finder.as_ref()?;
            let inspect::FinderImage { looks_behind, looks_ahead, registers, .. } = *finder;
            let (tables, steps) = (tables(&finder.tables), ints(&finder.steps));
            Some((GroupFinder { tables, steps, looks_behind, looks_ahead }, registers))
        });
        let tables = tables(&image.tables);
        let scan = match image.memory_words {
            0 => scan_with::<()>(tables, input),
            1..=4 => scan_with::<Doomed<4>>(tables, input),
            5..=64 => scan_with::<Doomed<64>>(tables, input),
            65..=1024 => scan_with::<Doomed<1024>>(tables, input),
            _ => scan_with::<Doomed<16_384>>(tables, input),
        };
        let nestings = image.nestings.iter().map(|inside| Self::new(inside, input)).collect();
        Self {
            input,
            tables,
            scan,
            lookups: lookups.collect(),
            finders: finders.collect(),
            nestings,
        }
    }
}

fn scan_with<M: Memory + 'static>(tables: Tables, input: &[u8]) -> Scan<'_> {
    let (mut failures, contexts) = (M::default(), Contexts::default());
    Box::new(move |start, mode| {
        contexts.forget_before(start);
        interpreted::scan((&tables, input), (start, mode), &mut failures, &contexts)
    })
}

impl Walk for Runtime<'_> {
    fn origin(&self) -> usize {
        interpreted::origin(&self.tables, self.input)
    }

    fn scan(&mut self, start: usize, mode: usize) -> (usize, usize) {
        let (mut action, end) = (self.scan)(start, mode);
        if let Some((host, tables)) = self.lookups.get(&action) {
            let look_up = |miss, table| interpreted::keyword(table, &self.input[start..end], miss);
            action = tables.iter().fold(*host, look_up);
        }
        (action as usize, end)
    }

    fn scan_inside(&mut self, nesting: usize, start: usize) -> (usize, usize) {
        self.nestings[nesting].scan(start, 0)
    }

    fn registers(&self, finder: usize, token: Range<usize>) -> Vec<Option<usize>> {
        let Some((finder, count)) = &self.finders[finder] else { return Vec::new() };
        let mut registers = vec![UNSET; *count];
        interpreted::split((finder, &self.tables), self.input, token, &mut registers);
        registers.into_iter().map(|place| (place != UNSET).then_some(place)).collect()
    }
}

/// Walks of a context that meet in one state at one place go on alike. Remembering that changes no
/// token, and keeps contexts of any length linear.
#[derive(Default)]
struct Contexts {
    known: RefCell<BTreeMap<(usize, usize), bool>>,
    trail: RefCell<Vec<(usize, usize)>>,
}

impl Contexts {
    fn forget_before(&self, pos: usize) {
        let mut known = self.known.borrow_mut();
        while let Some(oldest) = known.first_entry().filter(|oldest| oldest.key().0 < pos) {
            oldest.remove();
        }
    }
}

impl ContextMemory for Contexts {
    fn recall(&self, state: usize, pos: usize) -> Option<bool> {
        // No character is so wide as to step over all of these.
        if pos % STRIDE >= char::MAX.len_utf8() {
            return None;
        }
        self.trail.borrow_mut().push((pos, state));
        self.known.borrow().get(&(pos, state)).copied()
    }

    fn learn(&self, matches: bool) {
        self.known.borrow_mut().extend(self.trail.take().into_iter().map(|place| (place, matches)));
    }
}

fn leak<T>(items: impl Iterator<Item = T>) -> &'static [T] {
    Vec::from_iter(items).leak()
}

fn ints(packed: &Packed) -> Ints {
    if packed.bytes.is_empty() {
        Ints::EMPTY
    } else {
        Ints::new(packed.bytes.clone().leak(), packed.bits)
    }
}

fn tables(image: &TablesImage) -> Tables {
    let [top, middle, leaves, symbols] = image.wide.each_ref().map(ints);
    let choice = |&inspect::ChoiceImage { ahead, followed_by, not_followed_by, action }| Choice {
        ahead,
        followed_by,
        not_followed_by,
        action: action as Action,
    };
    Tables {
        encoding: match image.encoding {
            inspect::Encoding::Text => Encoding::Text,
            inspect::Encoding::Bytes => Encoding::Bytes,
            inspect::Encoding::MarkedBytes => Encoding::MarkedBytes,
        },
        narrow: Box::leak(Box::new(image.narrow)),
        wide: WideTable { top, middle, leaves, symbols },
        sides: ints(&image.sides),
        starts: ints(&image.starts),
        symbol_count: image.symbol_count,
        rows: ints(&image.rows),
        first_choice: image.first_choice as Action,
        choices: leak(image.choices.iter().map(|list| leak(list.iter().map(choice)))),
        verdicts: ints(&image.verdicts),
        folded: leak(image.folded.iter().map(|list| &*list.clone().leak())),
    }
}

fn keywords(image: &KeywordsImage) -> Keywords {
    let KeywordsImage { ignore_case, words, seeds, slot_bits, bucket_bits, .. } = *image;
    Keywords {
        ignore_case,
        words,
        seeds,
        slot_bits,
        bucket_bits,
        displacements: ints(&image.displacements),
        slots: image.slots.clone().leak(),
        long: leak(
            image.long.iter().map(|(word, action)| (&*word.clone().leak(), *action as Action)),
        ),
    }
}
