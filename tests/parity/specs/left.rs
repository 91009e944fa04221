//! Enums in functions and macros, which are left for the derive.

use fa_runtime::{Describe, Keyword, Scan};

#[derive(Scan)]
pub enum Generated {}

macro_rules! define {
    ($name:ident) => {
        #[derive(Scan)]
        enum InMacro {
            #[token("m")]
            $name,
        }
    };
}
define!(Made);

#[must_use]
pub fn answer() -> String {
    #[derive(Scan)]
    enum Local {
        #[regex("[0-9]")]
        Digit,
    }
    #[derive(Keyword)]
    enum Word {
        If,
    }
    let digit = Local::lexer("1").flatten().next().map_or("?", |token| token.name());
    let made = InMacro::lexer("m").flatten().next().map_or("?", |token| token.name());
    [digit, Word::ALL[0].as_str(), made].join(" ")
}
