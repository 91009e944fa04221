//! Each kernel, and the cutting above it, against a twin that goes byte by byte.

use super::cut::cut;
use super::kernel::{Baseline, Kernel};
use crate::engine::blocks::{Affixes, BLOCK, Blanks, Block, Class, Classes};
use std::vec::Vec;

/// Xorshift.
struct Rng(u64);

impl Rng {
    fn next(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[(self.next() >> 32) as usize % items.len()]
    }
}

/// In `members`, any byte beyond ASCII stands for all of them.
fn class(members: &[u8]) -> Class {
    let ascii =
        members.iter().filter(|byte| byte.is_ascii()).fold(0, |set, byte| set | 1_u128 << byte);
    Class::new([ascii as u64, (ascii >> 64) as u64], !members.is_ascii())
}

fn holds(members: &[u8], byte: u8) -> bool {
    if byte.is_ascii() { members.contains(&byte) } else { !members.is_ascii() }
}

fn mask(block: &Block, test: impl Fn(u8) -> bool) -> u64 {
    (0..BLOCK).fold(0, |mask, at| mask | u64::from(test(block[at])) << at)
}

/// Word, digit, blank, opens, continues, lead, tail and stop.
type Sets<'a> = [&'a [u8]; 8];

fn classes(sets: Sets<'_>, blanks: Blanks, quotes: [Option<u8>; 2]) -> Classes {
    let [word, digit, blank, opens, continues, lead, tail, stop] = sets.map(class);
    Classes { word, digit, blank, blanks, opens, continues, lead, tail, quotes, stop }
}

/// The sets are in the order of the fields.
fn affixes(sets: Sets<'_>) -> Affixes {
    let [joint, not_after_joint, suffix, mark, marked, not_after_mark, narrow_first, narrow] =
        sets.map(class);
    Affixes { joint, not_after_joint, suffix, mark, marked, not_after_mark, narrow_first, narrow }
}

fn check_masks(kernel: impl Kernel) {
    let rng = &mut Rng(1);
    for _ in 0..2000 {
        let (count, bits) = (rng.pick(&[1, 2, 5, 60, 300]), rng.pick(&[0x7F, 0x7F, 0xFF]));
        let set: Vec<u8> = (0..count).map(|_| rng.next() as u8 & bits).collect();
        let (offset, stride) = (rng.next() as u8, rng.next() as u8 | 1);
        // The four blocks hold every byte between them.
        for quarter in 0..4 {
            let byte =
                |at| ((quarter * BLOCK + at) as u8).wrapping_mul(stride).wrapping_add(offset);
            let block: Block = core::array::from_fn(byte);
            let lanes = kernel.load(&block);
            assert_eq!(
                kernel.members(&lanes, &class(&set)),
                mask(&block, |byte| holds(&set, byte)),
                "{set:?}"
            );
            let wanted = rng.pick(&block);
            assert_eq!(kernel.equal(&lanes, wanted), mask(&block, |byte| byte == wanted));
        }
        let bits = rng.next();
        let parity = |at: u32| u64::from((bits << (63 - at)).count_ones() % 2) << at;
        assert_eq!(kernel.prefix_xor(bits), (0..64).map(parity).sum());
    }
}

/// The start and end of each piece that a block settles, and where the next starts.
fn naive_cut(
    [sets, affixes]: [Sets<'_>; 2],
    blanks: Blanks,
    quotes: [Option<u8>; 2],
    block: &[u8],
) -> (Vec<[usize; 2]>, usize) {
    let [word, digit, blank, opens, continues, lead, tail, stop] = sets;
    let [joint, not_after_joint, suffix, mark, marked, not_after_mark, narrow_first, narrow] =
        affixes;
    let is_at = |set, at: usize| block.get(at).is_some_and(|&byte| holds(set, byte));
    let is_link = |at| is_at(joint, at) && is_at(word, at + 1) && !is_at(not_after_joint, at + 1);
    let is_quote = |byte| quotes.contains(&Some(byte));
    let (mut pieces, mut start) = (Vec::new(), 0);
    while let Some(&first) = block.get(start) {
        let run = |test: &dyn Fn(usize) -> bool| (start + 1..BLOCK).find(|&at| !test(at));
        let within = |set| run(&|at| holds(set, block[at]));
        let end = match first {
            _ if holds(blank, first) && blanks == Blanks::Dropped => {
                start += 1;
                continue;
            }
            _ if is_quote(first) => run(&|at| !holds(stop, block[at]) && !is_quote(block[at]))
                .filter(|&at| block[at] == first && at + 1 < BLOCK)
                .map(|at| at + 1),
            _ if holds(blank, first) => within(blank),
            _ if holds(digit, first) => within(digit),
            _ if holds(narrow_first, first) => within(narrow),
            _ if holds(word, first) => run(&|at| is_at(word, at) || is_link(at))
                .map(|at| at + usize::from(is_at(suffix, at)))
                .filter(|&end| end < BLOCK),
            _ if holds(mark, first) && !is_at(not_after_mark, start + 1) => within(marked),
            _ if holds(lead, first) => within(tail),
            _ => run(&|at| holds(opens, block[at - 1]) && holds(continues, block[at])),
        };
        let Some(end) = end else { break };
        pieces.push([start, end]);
        start = end;
        let is_number = holds(digit, first) && holds(word, first);
        if is_number && is_link(end)
            || holds(narrow_first, first) && (is_at(word, end) || is_link(end))
        {
            break;
        }
    }
    (pieces, start)
}

fn check_cuts(kernel: impl Kernel) {
    let rng = &mut Rng(2);
    let mut piece_count = 0;
    for _ in 0..5000 {
        let sets: Sets<'_> = [
            rng.pick(&[&b"ab01"[..], b"ab", b"ab01\x80", b""]),
            rng.pick(&[&b"01"[..], b""]),
            rng.pick(&[&b" \t"[..], b""]),
            rng.pick(&[&b"<-="[..], b""]),
            b"=>",
            rng.pick(&[&b"\n"[..], b"\n$", b""]),
            rng.pick(&[&b"\n \t"[..], b"a0", b"a<=\x80"]),
            rng.pick(&[&b"\\\n"[..], b"\\\x80", b""]),
        ];
        let has_words = !sets[0].is_empty() && rng.pick(&[true, true, false]);
        let mut some = |choices: &[&'static [u8]]| if has_words { rng.pick(choices) } else { b"" };
        let more: Sets<'_> = [
            some(&[b"-", b"-;", b""]),
            some(&[b"01", b""]),
            some(&[b"!", b"!<", b""]),
            some(&[b"@", b""]),
            some(&[b"a", b"ab"]),
            some(&[b"b", b""]),
            some(&[b"b", b""]),
            some(&[b"b", b"a", b"ab"]),
        ];
        // The generator puts no affix in a lead's tail.
        let more = if sets[6].contains(&b'<') { [&b""[..]; 8] } else { more };
        let blanks = rng.pick(&[Blanks::Dropped, Blanks::Pieces]);
        let quotes = rng.pick(&[[None; 2], [Some(b'"'), None], [Some(b'"'), Some(b'\'')]]);
        let block: Block =
            core::array::from_fn(|_| rng.pick(b"aaabb0011    \t<--==>\n$@!;;\"\"'\\\xC3"));

        let mut cut = cut(kernel, &classes(sets, blanks, quotes), &affixes(more), &block);
        let mut pieces: Vec<[usize; 2]> = Vec::new();
        while cut.ends != 0 {
            pieces.push(cut.first().into());
            cut.drop_first();
        }
        piece_count += pieces.len();
        let (found, text) = ((pieces, cut.first().0), block.escape_ascii());
        assert_eq!(
            found,
            naive_cut([sets, more], blanks, quotes, &block[..BLOCK]),
            "{text}, {sets:?}, {more:?}, {quotes:?}"
        );
    }
    assert!(piece_count > 50_000, "{piece_count}");
}

#[test]
fn the_baseline_kernel_agrees_with_its_twin() {
    check_masks(Baseline);
    check_cuts(Baseline);
}

#[cfg(target_arch = "x86_64")]
#[test]
fn avx2_is_found_where_it_is_and_agrees_with_its_twin() {
    use std::is_x86_feature_detected as has;
    let is_there =
        has!("avx2") && has!("bmi1") && has!("bmi2") && has!("popcnt") && has!("pclmulqdq");
    let kernel = super::kernel::Avx2::detect();
    assert_eq!(kernel.is_some(), is_there);
    if let Some(kernel) = kernel {
        check_masks(kernel);
        check_cuts(kernel);
    }
}
