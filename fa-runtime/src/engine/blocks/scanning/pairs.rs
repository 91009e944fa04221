//! Looks far ahead for a pair of bytes, such as the `*/` of a comment, by the widest vectors there are.

#[cfg(target_arch = "x86_64")]
use super::kernel::Avx2;
use crate::engine::Nesting;

/// The first place from `pos` on where `N::PAIR` is. `Err` with a place before which it is not, if the
/// caller has to go on from there.
#[inline(always)]
pub fn find_pair<N: Nesting>(input: &[u8], pos: usize) -> Result<usize, usize> {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = N::PAIR.and_then(|_| Avx2::known().or_else(Avx2::detect)) {
        #[expect(unsafe_code)]
        // SAFETY: the function is safe but for its `target_feature`s. An `Avx2` exists only once the
        // processor has reported both of them.
        return unsafe { with_avx2::<N>(avx2, input, pos) };
    }
    let _ = (input, N::PAIR);
    Err(pos)
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1")]
fn with_avx2<N: Nesting>(avx2: Avx2, input: &[u8], mut pos: usize) -> Result<usize, usize> {
    const STRETCH: usize = 128;
    let Some(pair) = N::PAIR else { return Err(pos) };
    let (start, stretch_at) =
        (pos, |pos| input.get(pos..).and_then(<[u8]>::first_chunk::<{ STRETCH + 1 }>));
    // A pair may start at the last byte before `pos`.
    let before = |pos: usize| pos.saturating_sub(1).max(start);
    while let Some([stretch @ .., _]) = stretch_at(pos) {
        // One test for each vector is quicker than four, until a byte turns up that a pair must have.
        let Some(offset) = avx2.first_of(stretch, pair.needed) else {
            pos += STRETCH;
            continue;
        };
        pos += offset;
        let is_pair = |at: usize| match input[at..] {
            [first, second, ..] => pair.firsts.contains(&first) & pair.seconds.contains(&second),
            _ => false,
        };
        if is_pair(before(pos)) {
            return Ok(before(pos));
        } else if is_pair(pos) {
            return Ok(pos);
        }
        let Some(stretch) = stretch_at(pos) else { break };
        match avx2.pairs(stretch, pair.firsts, pair.seconds) {
            0 => pos += STRETCH,
            pairs => return Ok(pos + pairs.trailing_zeros() as usize),
        }
    }
    Err(before(pos))
}
