//! 32 bytes at a time with AVX2, where the processor turns out to have it.
//!
//! # Safety
//!
//! Running an instruction that the processor lacks is undefined behaviour, and that is the only danger of
//! the intrinsics here, apart from the loads. So each is called from a method of [`Avx2`], a value that only
//! `known` and `detect` can make. They do so only while `SUPPORT` is `PRESENT`, and only `ask_once` stores
//! that, after the processor has reported every feature and the system has said that it saves the registers.
//! Features do not change while a program runs, so a relaxed load is enough.
#![allow(unsafe_code)]

use super::{Block, Class, Kernel};
use core::arch::x86_64::{self as arch, __m256i};
use core::sync::atomic::{AtomicU8, Ordering};

/// Proof that the processor has AVX2, BMI1, BMI2, POPCNT and PCLMULQDQ.
#[derive(Clone, Copy)]
pub struct Avx2(());

const UNKNOWN: u8 = 0;
const ABSENT: u8 = 1;
const PRESENT: u8 = 2;
static SUPPORT: AtomicU8 = AtomicU8::new(UNKNOWN);

impl Avx2 {
    /// As `detect`, but `None` until that has been called.
    #[inline]
    pub fn known() -> Option<Self> {
        (SUPPORT.load(Ordering::Relaxed) == PRESENT).then_some(Self(()))
    }

    #[inline]
    pub fn detect() -> Option<Self> {
        let support = SUPPORT.load(Ordering::Relaxed);
        (support == PRESENT || support == UNKNOWN && ask_once()).then_some(Self(()))
    }

    #[cfg(feature = "unstable_testing")]
    pub fn avoid() {
        SUPPORT.store(ABSENT, Ordering::Relaxed);
    }
}

#[cold]
fn ask_once() -> bool {
    // Neither can run `cpuid`.
    let is_present = !cfg!(any(miri, target_env = "sgx")) && ask();
    let support = if is_present { PRESENT } else { ABSENT };
    let _ = SUPPORT.compare_exchange(UNKNOWN, support, Ordering::Relaxed, Ordering::Relaxed);
    is_present
}

#[allow(unused_unsafe, reason = "older compilers need it")]
fn ask() -> bool {
    /// PCLMULQDQ, POPCNT, OSXSAVE and AVX.
    const BASIC: u32 = 1 << 1 | 1 << 23 | 1 << 27 | 1 << 28;
    /// BMI1, AVX2 and BMI2.
    const EXTENDED: u32 = 1 << 3 | 1 << 5 | 1 << 8;
    /// The system saves both halves of the vector registers.
    const SAVED: u64 = 0b110;
    // SAFETY: every x86-64 processor has `cpuid`, and leaf 7 is asked for only once leaf 0 has said that it
    // exists. `xgetbv` needs OSXSAVE, which the test of `BASIC` before it has seen.
    unsafe {
        arch::__cpuid(0).eax >= 7
            && arch::__cpuid(1).ecx & BASIC == BASIC
            && arch::__cpuid_count(7, 0).ebx & EXTENDED == EXTENDED
            && arch::_xgetbv(0) & SAVED == SAVED
    }
}

#[derive(Clone, Copy)]
pub struct Half {
    bytes: __m256i,
    /// For each ASCII byte, the bit that its high nibble numbers; all bits for any other byte.
    columns: __m256i,
}

impl Avx2 {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn half(self, bytes: &[u8; 32]) -> Half {
        const COLUMNS: [u8; 16] =
            [1, 2, 4, 8, 16, 32, 64, 128, 255, 255, 255, 255, 255, 255, 255, 255];
        // SAFETY: `self` shows that there is AVX2. The load needs no alignment, and reads the 32 bytes that
        // the reference lends.
        unsafe {
            let bytes = arch::_mm256_loadu_si256(bytes.as_ptr().cast());
            let high = arch::_mm256_srli_epi16::<4>(bytes);
            let high = arch::_mm256_and_si256(high, arch::_mm256_set1_epi8(15));
            Half { bytes, columns: self.look_up(&COLUMNS, high) }
        }
    }

    /// The entry for the low nibble of each ASCII byte, and 0 for any other byte.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn look_up(self, table: &[u8; 16], bytes: __m256i) -> __m256i {
        // SAFETY: `self` shows that there is AVX2. The load needs no alignment, and reads the 16 bytes that
        // the reference lends. The shuffle indexes a register, not memory, so any byte will do.
        unsafe {
            let table = arch::_mm_loadu_si128(table.as_ptr().cast());
            arch::_mm256_shuffle_epi8(arch::_mm256_broadcastsi128_si256(table), bytes)
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn same(self, left: __m256i, right: __m256i) -> u64 {
        // SAFETY: `self` shows that there is AVX2.
        (unsafe { arch::_mm256_movemask_epi8(arch::_mm256_cmpeq_epi8(left, right)) }) as u32 as u64
    }

    /// The ASCII bytes that `rows` has.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn in_rows(self, Half { bytes, columns }: Half, rows: &[u8; 16]) -> u64 {
        // SAFETY: `self` shows that there is AVX2.
        self.same(unsafe { arch::_mm256_and_si256(self.look_up(rows, bytes), columns) }, columns)
    }
}

/// For searches through long text, 128 bytes at a step.
impl Avx2 {
    /// All ones in each of the 32 bytes from `at` on that is one of `wanted`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn either(self, bytes: &[u8], at: usize, wanted: [u8; 2]) -> __m256i {
        let bytes: &[u8; 32] = bytes[at..].first_chunk().unwrap_or(&[0; 32]);
        // SAFETY: `self` shows that there is AVX2. The load needs no alignment, and reads the 32 bytes that
        // the reference lends.
        unsafe {
            let bytes = arch::_mm256_loadu_si256(bytes.as_ptr().cast());
            arch::_mm256_or_si256(
                arch::_mm256_cmpeq_epi8(bytes, arch::_mm256_set1_epi8(wanted[0] as i8)),
                arch::_mm256_cmpeq_epi8(bytes, arch::_mm256_set1_epi8(wanted[1] as i8)),
            )
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits(self, lanes: __m256i) -> u128 {
        // SAFETY: `self` shows that there is AVX2.
        (unsafe { arch::_mm256_movemask_epi8(lanes) }) as u32 as u128
    }

    /// A bit for each of `firsts` that one of `seconds` follows.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pairs(self, bytes: &[u8; 129], firsts: [u8; 2], seconds: [u8; 2]) -> u128 {
        let mut found = 0;
        for at in [0, 32, 64, 96] {
            let (here, next) =
                (self.either(bytes, at, firsts), self.either(bytes, at + 1, seconds));
            // SAFETY: `self` shows that there is AVX2.
            found |= self.bits(unsafe { arch::_mm256_and_si256(here, next) }) << at;
        }
        found
    }

    /// Where the first of `wanted` is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn first_of(self, bytes: &[u8; 128], wanted: [u8; 2]) -> Option<usize> {
        let (a, b) = (self.either(bytes, 0, wanted), self.either(bytes, 32, wanted));
        let (c, d) = (self.either(bytes, 64, wanted), self.either(bytes, 96, wanted));
        // SAFETY: `self` shows that there is AVX2.
        let any = unsafe {
            arch::_mm256_or_si256(arch::_mm256_or_si256(a, b), arch::_mm256_or_si256(c, d))
        };
        if self.bits(any) == 0 {
            return None;
        }
        let found = self.bits(a) | self.bits(b) << 32 | self.bits(c) << 64 | self.bits(d) << 96;
        Some(found.trailing_zeros() as usize)
    }
}

impl Kernel for Avx2 {
    type Lanes = [Half; 2];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load(self, block: &Block) -> [Half; 2] {
        debug_assert!(SUPPORT.load(Ordering::Relaxed) != UNKNOWN, "no one has asked the processor");
        let halves = block.as_chunks().0;
        [self.half(&halves[0]), self.half(&halves[1])]
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self, &[low, high]: &[Half; 2], class: &Class) -> u64 {
        if let Some(members) = &class.by_nibble {
            return self.same(self.look_up(members, low.bytes), low.bytes)
                | self.same(self.look_up(members, high.bytes), high.bytes) << 32;
        }
        let found = self.in_rows(low, &class.rows) | self.in_rows(high, &class.rows) << 32;
        if class.has_wide { !found } else { found }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn equal(self, [low, high]: &[Half; 2], byte: u8) -> u64 {
        // SAFETY: `self` shows that there is AVX2.
        let byte = unsafe { arch::_mm256_set1_epi8(byte as i8) };
        self.same(low.bytes, byte) | self.same(high.bytes, byte) << 32
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prefix_xor(self, bits: u64) -> u64 {
        // SAFETY: `self` shows that there is PCLMULQDQ.
        unsafe {
            let bits = arch::_mm_cvtsi64_si128(bits as i64);
            let product = arch::_mm_clmulepi64_si128::<0>(bits, arch::_mm_set1_epi8(-1));
            arch::_mm_cvtsi128_si64(product) as u64
        }
    }
}
