//! Fills a queue: pieces from blocks, and the automaton's tokens where a piece is hard.

use super::cut::cut;
use super::entries::Entry;
use super::kernel::{self, Kernel};
use super::{Ahead, Block, Blocks, Queue};
use crate::engine::action::{Action, END, SKIP};
use crate::engine::{Machine, Place};

/// How far past its start a fill may read. This bounds the work that is lost when a callback or a
/// parser steps over text, such as a comment that is never closed.
const REACH: usize = 4096;
/// With room for fewer tokens than this, another block would mostly be cut in vain.
const LEAST_ROOM: usize = 8;
/// A piece that starts before this place in a block and does not end in it is too long for any.
const LONG_PIECE: usize = 16;

/// An automaton, some of whose modes are scanned by blocks.
pub trait BlockMachine: Machine<Found = (Action, usize)> {
    const BLOCKS: &'static [Blocks];
    /// For each mode, its place in `BLOCKS`.
    const MODES: &'static [Option<usize>];
    /// The actions of the rules that change the mode.
    const MODE_CHANGES: &'static [Action];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn blocks(mode: usize) -> Option<&'static Blocks> {
        let index = (*Self::MODES.get(mode)?)?;
        // As a constant, it folds into the code that reads it.
        if let [only] = Self::BLOCKS { Some(only) } else { Self::BLOCKS.get(index) }
    }
}

/// What the automaton makes of a hard piece, with the start and end of its text.
enum Scanned {
    Token(Action, usize, usize),
    /// A token after which scanning must wait for the lexer.
    Last(Action, usize, usize),
    Skipped(usize),
    /// The automaton cannot tell from here.
    Unknown,
}

/// The work of one fill.
struct Job<'a> {
    queue: &'a mut Queue,
    /// The input from the queue's base on, as far as may be read.
    text: &'a [u8],
}

/// Fills the empty `queue` with tokens from `pos` on. Returns whether there are any.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn fill<M: BlockMachine>(queue: &mut Queue, input: &[u8], pos: usize, mode: usize) -> bool {
    M::blocks(mode).is_some() && {
        with_best_kernel::<M>(queue, input, pos, mode);
        queue.len() > 0
    }
}

#[inline(never)]
fn with_best_kernel<M: BlockMachine>(queue: &mut Queue, input: &[u8], pos: usize, mode: usize) {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
    {
        if let Some(avx2) = kernel::Avx2::detect() {
            #[expect(unsafe_code)]
            // SAFETY: an `Avx2` exists only where the processor has these features.
            return unsafe { with_avx2::<M>(avx2, queue, input, pos, mode) };
        }
        with_shared_code::<M>(queue, input, pos, mode);
    }
    #[cfg(not(all(
        target_arch = "x86_64",
        target_feature = "sse2",
        not(feature = "forbid_unsafe")
    )))]
    with_baseline::<M>(queue, input, pos, mode);
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
#[target_feature(enable = "avx2,bmi1,bmi2,popcnt,pclmulqdq")]
fn with_avx2<M: BlockMachine>(
    avx2: kernel::Avx2,
    queue: &mut Queue,
    input: &[u8],
    pos: usize,
    mode: usize,
) {
    prepare::<M>(
        queue,
        input,
        pos,
        mode,
        #[inline(always)]
        |job, blocks, automaton| job.run(avx2, blocks, automaton),
    );
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
#[inline(never)]
fn with_shared_code<M: BlockMachine>(queue: &mut Queue, input: &[u8], pos: usize, mode: usize) {
    /// Few processors come here, so all scanners share one copy of the loop.
    #[inline(never)]
    fn run(job: Job<'_>, blocks: &Blocks, automaton: &mut dyn FnMut(usize) -> Scanned) {
        job.run(kernel::Baseline, blocks, automaton);
    }
    prepare::<M>(queue, input, pos, mode, run);
}

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe"))))]
#[inline(never)]
fn with_baseline<M: BlockMachine>(queue: &mut Queue, input: &[u8], pos: usize, mode: usize) {
    prepare::<M>(
        queue,
        input,
        pos,
        mode,
        #[inline(always)]
        |job, blocks, automaton| job.run(kernel::Baseline, blocks, automaton),
    );
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn prepare<M: BlockMachine>(
    queue: &mut Queue,
    input: &[u8],
    pos: usize,
    mode: usize,
    run: impl FnOnce(Job<'_>, &Blocks, &mut dyn FnMut(usize) -> Scanned),
) {
    let visible = M::TABLES.prefix(input, pos.saturating_add(REACH));
    let (Some(blocks), Some(text)) = (M::blocks(mode), visible.get(pos..)) else {
        return;
    };
    queue.entries.clear();
    (queue.next, queue.base) = (0, pos);
    let mut place = Place::scouting(visible);
    run(Job { queue, text }, blocks, &mut |at| {
        let (action, end) = M::scan(&mut place, pos + at, mode);
        let (start, end) = (place.start.wrapping_sub(pos), end.wrapping_sub(pos));
        match action {
            SKIP => Scanned::Skipped(end),
            END => Scanned::Unknown,
            _ if M::MODE_CHANGES.contains(&action) => Scanned::Last(action, start, end),
            _ => Scanned::Token(action, start, end),
        }
    });
}

impl Job<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<K: Kernel>(
        self,
        kernel: K,
        blocks: &Blocks,
        automaton: &mut dyn FnMut(usize) -> Scanned,
    ) {
        let Self { queue, text } = self;
        let (entries, room) = (&mut queue.entries, queue.pace.room());
        let (mut at, mut block_count, mut hard_count) = (0, 0, 0);
        let is_stuck = loop {
            let Some(block): Option<&Block> = text.get(at..).and_then(<[u8]>::first_chunk) else {
                break true;
            };
            let mut cut = cut(kernel, &blocks.shapes, block);
            block_count += 1;
            let all_are_named = entries.extend(
                cut.ends.count_ones() as usize,
                #[inline(always)]
                || {
                    let (start, end) = cut.first();
                    let action = blocks.names.action(block, start, end)?;
                    cut.drop_first();
                    Some(Entry { start: (at + start) as u16, end: (at + end) as u16, action })
                },
            );
            let (rest, _) = cut.first();
            at += rest;
            let is_full = entries.as_slice().len() + LEAST_ROOM > room;
            if all_are_named && is_full {
                break false;
            }
            if all_are_named && !cut.is_spoilt && rest >= LONG_PIECE {
                continue;
            }
            let scanned = automaton(at);
            if let Scanned::Token(action, start, end) | Scanned::Last(action, start, end) = scanned
            {
                let entry = Entry { start: start as u16, end: end as u16, action: action as u16 };
                entries.extend(1, || Some(entry));
                hard_count += 1;
            }
            match scanned {
                Scanned::Token(.., end) | Scanned::Skipped(end) if end > at => at = end,
                Scanned::Last(..) => break false,
                _ => break true,
            }
            if entries.as_slice().len() + LEAST_ROOM > room {
                break false;
            }
        };
        let pos = queue.base + at;
        if is_stuck {
            queue.pace.next_fill = pos + 1;
        }
        queue.pace.filled(entries.as_slice().len() - hard_count, block_count, pos);
    }
}
