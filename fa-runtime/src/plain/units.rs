//! The tokens of an enum without fields.
#![allow(unsafe_code)]

use core::mem::transmute_copy;

/// The values of an enum without fields.
pub struct UnitTokens<'a, T> {
    tokens: &'a [T],
    /// Whether each is stored as its place among them, as is usual. Making one then takes no load.
    are_numbers: bool,
}

impl<'a, T> UnitTokens<'a, T> {
    /// # Safety
    ///
    /// `T` must be an enum without fields, and each token the value of a constant expression, which
    /// may be copied freely.
    pub const unsafe fn new(tokens: &'a [T]) -> Self {
        let mut at = 0;
        while at < tokens.len() {
            // SAFETY: in both cases every byte of the token belongs to its discriminant.
            let stored = unsafe {
                match size_of::<T>() {
                    1 => transmute_copy::<T, u8>(&tokens[at]) as usize,
                    2 if tokens.len() > 256 => transmute_copy::<T, u16>(&tokens[at]) as usize,
                    _ => break,
                }
            };
            if stored != at {
                break;
            }
            at += 1;
        }
        Self { tokens, are_numbers: at == tokens.len() }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn token(self, number: u32) -> T {
        let token = &self.tokens[number as usize];
        // SAFETY: each arm gives the bytes of `token`, which may be copied.
        unsafe {
            match size_of::<T>() {
                1 if self.are_numbers => transmute_copy(&(number as u8)),
                2 if self.are_numbers => transmute_copy(&(number as u16)),
                _ => core::ptr::read(token),
            }
        }
    }
}
