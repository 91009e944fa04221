#!/usr/bin/env a-first-line-for-the-shell
//! Files beside the spec.

use fa_runtime::Scan;

#[cfg_attr(any(unix, not(unix)), path = "includes/child.rs")]
mod child;
mod nested {
    pub mod deep;
}

#[doc = include_str!("includes/text.md")]
#[derive(Scan)]
pub enum Token {
    #[token("a", |_| include_bytes!(concat!("includes/", "text.md")).len())]
    Length(usize),
}

include!("includes/items.rs");

#[must_use]
pub fn answer() -> String {
    let Some(Ok(Token::Length(length))) = Token::lexer("a").next() else { return String::new() };
    let (text, child, deep) = (include_str!("includes/text.md").trim(), child::EIGHT, nested::deep::NINE);
    format!("{text}, {length} bytes, {SEVEN}, {child}, {deep}")
}
