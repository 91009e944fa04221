//! Fills a queue: pieces from blocks, and the automaton's tokens where a piece is hard.

use super::Queue;
use super::cut::cut;
use super::entries::{Entry, Writer};
use super::kernel::Kernel;
use crate::engine::action::{Action, END, SKIP};
use crate::engine::blocks::names::Name;
use crate::engine::blocks::{Blanks, Block, Blocks};

/// With room for fewer tokens than this, another block would mostly be cut in vain.
const SPARE_ROOM: usize = 6;
/// A piece that starts before this place in a block and does not end in it is too long for any.
const LONG_PIECE: usize = 16;

/// The automaton, as a fill uses it.
pub(super) trait Scout {
    /// The action, start and end of the token at `at`; `END` if that cannot be told from here.
    fn scan(&mut self, at: usize) -> (Action, usize, usize);

    fn changes_mode(&self, action: Action) -> bool;
}

/// What a fill has done.
#[derive(Default)]
struct Work {
    /// How far it got.
    at: usize,
    blocks: usize,
    hard_tokens: usize,
}

/// Why a fill stopped.
#[derive(PartialEq, Eq)]
enum Stop {
    /// Another can start there.
    Paused,
    /// The next token needs more input than a fill may read, or more care.
    Stuck,
}

/// Fills the empty `queue` from `text`, which is the input from its base on, as far as may be read.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn fill<K: Kernel>(
    kernel: K,
    blocks: &Blocks,
    scout: &mut dyn Scout,
    queue: &mut Queue,
    text: &[u8],
) {
    let (enough, mut work) = (queue.pace.room() - SPARE_ROOM, Work::default());
    let stop = queue.entries.refill(
        #[inline(always)]
        |entries| {
            while entries.len() <= enough {
                let Some(block) = text.get(work.at..).and_then(<[u8]>::first_chunk) else {
                    return Stop::Stuck;
                };
                if take_pieces(kernel, blocks, block, entries, &mut work) || entries.is_full() {
                    continue;
                }
                let (action, start, end) = scout.scan(work.at);
                if action == END || end <= work.at {
                    return Stop::Stuck;
                }
                work.at = end;
                if action != SKIP {
                    let length = end.wrapping_sub(start) as u16;
                    entries.extend(1, || {
                        Some(Entry { start: start as u16, length, name: Name::of(action) })
                    });
                    work.hard_tokens += 1;
                }
                if scout.changes_mode(action) {
                    break;
                }
            }
            Stop::Paused
        },
    );
    let pos = queue.base + work.at;
    queue.pace.filled(queue.entries.len(), work.hard_tokens, work.blocks, pos);
    if stop == Stop::Stuck {
        queue.pace.stuck(pos);
    }
}

/// Adds the pieces of `block` up to a hard one. Returns whether another block can go on from there.
#[cfg_attr(not(debug_assertions), inline(always))]
fn take_pieces<K: Kernel>(
    kernel: K,
    blocks: &Blocks,
    block: &Block,
    entries: &mut Writer<'_>,
    work: &mut Work,
) -> bool {
    let (mut cut, at) = (cut(kernel, &blocks.classes, block), work.at);
    // Where nothing is dropped, a piece starts at the end of the last, which saves finding it.
    let (pieces_adjoin, mut last_end) = (blocks.classes.blanks == Blanks::Pieces, 0);
    let all_are_named = entries.extend(
        cut.ends.count_ones() as usize,
        #[inline(always)]
        || {
            let (start, end) = cut.first();
            let start = if pieces_adjoin { last_end } else { start };
            let name = blocks.names.name(block, start, end)?;
            cut.drop_first();
            last_end = end;
            Some(Entry { start: (at + start) as u16, length: end.wrapping_sub(start) as u16, name })
        },
    );
    let rest = if pieces_adjoin { last_end } else { cut.first().0 };
    (work.at, work.blocks) = (at + rest, work.blocks + 1);
    all_are_named && !cut.is_spoilt && rest >= LONG_PIECE
}
