//! A grammar as a module that the measured loops can use.

use crate::Grammar;

impl Grammar {
    pub fn fa_module(&self) -> String {
        self.source.clone() + &glue(self, "fa_runtime")
    }

    pub fn logos_module(&self) -> String {
        self.for_logos() + &glue(self, "logos")
    }
}

/// What the templates use beside the enum: `digest`, `spanned` and `lexemes`.
fn glue(grammar: &Grammar, runtime: &str) -> String {
    let (token, digest) = if grammar.variants().any(|variant| variant.contains('(')) {
        let arm = |(kind, variant): (usize, &str)| match variant.split_once('(') {
            Some((name, _)) => {
                format!("Token::{name}(v) => ({kind}, consumers::Payload::digest(v)),\n")
            }
            None => format!("Token::{variant} => ({kind}, 0),\n"),
        };
        let arms: String = grammar.variants().enumerate().map(arm).collect();
        ("Token<'_>", format!("match token {{\n{arms}}}"))
    } else {
        ("Token", "(token as u32, 0)".to_owned())
    };
    format!(
        "
#[inline(always)]
pub fn digest<E>(token: Result<{token}, E>) -> (u32, u64) {{
    match token {{ Ok(token) => {digest}, Err(_) => (consumers::ERROR, 0) }}
}}

#[inline(always)]
pub fn spanned(text: &str) -> {runtime}::SpannedIter<'_, {token}> {{
    {runtime}::Lexer::new(text).spanned()
}}

#[inline(always)]
pub fn lexemes(text: &str) -> impl Iterator<Item = consumers::Lexeme> {{
    consumers::Lexemes::new(spanned(text), #[inline(always)] |token| digest(token))
}}
"
    )
}
