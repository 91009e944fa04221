//! Numbers and tables as literals.

use super::Destination;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// A number with no suffix, its digits grouped if it is long.
pub(super) fn number(value: usize) -> Literal {
    match value {
        ..100_000 => Literal::usize_unsuffixed(value),
        _ => grouped("", &value.to_string(), 3),
    }
}

pub(super) fn hexadecimal(value: u64) -> Literal {
    grouped("0x", &format!("{value:016X}"), 4)
}

fn grouped(prefix: &str, digits: &str, size: usize) -> Literal {
    let groups: Vec<_> =
        digits.as_bytes().rchunks(size).rev().map(String::from_utf8_lossy).collect();
    format!("{prefix}{}", groups.join("_")).parse().expect("digits make a literal")
}

pub(super) fn byte(value: u8) -> Literal {
    Literal::byte_character(value)
}

/// A byte string in hexadecimal, over as many lines as it needs.
fn wrapped(bytes: &[u8]) -> Literal {
    const PER_LINE: usize = 22;
    const DIGITS: &[u8; 16] = b"0123456789ABCDEF";
    let mut text = b"b\"".to_vec();
    for line in bytes.chunks(PER_LINE) {
        if bytes.len() > PER_LINE / 2 {
            text.extend_from_slice(b"\\\n        ");
        }
        for &byte in line {
            text.extend_from_slice(&[
                b'\\',
                b'x',
                DIGITS[byte as usize >> 4],
                DIGITS[byte as usize & 15],
            ]);
        }
    }
    text.push(b'"');
    String::from_utf8_lossy(&text).parse().expect("escapes make a literal")
}

/// The tables of one scanner. As statics they are stored once, however often code is inlined.
pub(super) struct Statics {
    items: Vec<TokenStream>,
    sets: Vec<(Vec<u8>, Ident)>,
    is_for_reading: bool,
}

impl Statics {
    pub fn new(destination: &Destination) -> Self {
        Self {
            items: Vec::new(),
            sets: Vec::new(),
            is_for_reading: matches!(destination, Destination::Text(_)),
        }
    }

    pub fn bytes(&mut self, name: &str, bytes: &[u8]) -> Ident {
        let (name, length) = (format_ident!("__{name}"), number(bytes.len()));
        let bytes = if self.is_for_reading { wrapped(bytes) } else { Literal::byte_string(bytes) };
        self.items.push(quote!(static #name: [__fa::U8; #length] = *#bytes;));
        name
    }

    /// As `bytes`, for a table that several places may want.
    pub fn shared_bytes(&mut self, bytes: &[u8]) -> Ident {
        if let Some((_, name)) = self.sets.iter().find(|(known, _)| known == bytes) {
            return name.clone();
        }
        let name = self.bytes(&format!("SET_{}", self.sets.len()), bytes);
        self.sets.push((bytes.to_vec(), name.clone()));
        name
    }

    /// A table with a 1 for each byte of `members`.
    pub fn set(&mut self, members: &[bool]) -> Ident {
        self.shared_bytes(&members.iter().map(|&member| member.into()).collect::<Vec<u8>>())
    }
}

impl ToTokens for Statics {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.items.iter().cloned());
    }
}
