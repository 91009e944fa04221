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
    /// Each token must be the value of a constant expression, which may be copied bit by bit whatever its
    /// type. `T` must be an enum without fields, so that one of up to two bytes has no padding.
    pub const unsafe fn new(tokens: &'a [T]) -> Self {
        let mut at = 0;
        while at < tokens.len() {
            // SAFETY: the integer is as large as the token, and each of its bytes is initialised: an enum
            // of one byte with no field is all tag, and so is one of two with more than 256 variants. The
            // macro calls this at compile time, where reading padding would stop the build.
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
        debug_assert!(!self.are_numbers || size_of::<T>() <= 2);
        // SAFETY: each arm gives the bytes of `token`, a constant that may be copied. The indexing above has
        // checked the number, and `new` has compared each token's bytes with its number.
        unsafe {
            match size_of::<T>() {
                1 if self.are_numbers => transmute_copy(&(number as u8)),
                2 if self.are_numbers => transmute_copy(&(number as u16)),
                _ => core::ptr::read(token),
            }
        }
    }
}
