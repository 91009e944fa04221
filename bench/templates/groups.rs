//! Tokens whose parts come from groups, beside the same rules with a callback that finds them.

use consumers::{GroupContest, Offer};
use fa_runtime::{Lexer, Scan};
use regex::{CaptureLocations, Regex};

pub static OFFER: Offer = Offer::Groups(&[
    fixed::quoted::CONTEST,
    fixed::prefixed::CONTEST,
    varying::setting::CONTEST,
    varying::float::CONTEST,
    varying::address::CONTEST,
    varying::ambiguous::CONTEST,
]);

/// What each side makes of a part.
trait Part {
    fn weight(self) -> u64;
}

impl Part for &str {
    #[inline(always)]
    fn weight(self) -> u64 {
        self.len() as u64 + self.bytes().next().map_or(0, u64::from)
    }
}

impl Part for Option<&str> {
    #[inline(always)]
    fn weight(self) -> u64 {
        self.map_or(1, Part::weight)
    }
}

/// A pass over a text by one rule, whose callback weighs the parts.
macro_rules! pass {
    ($pattern:expr, $extras:ty = $initial:expr, $($callback:tt)*) => {{
        #[derive(Scan)]
        #[scan(skip " ", extras = $extras)]
        enum Token {
            #[regex($pattern, $($callback)*)]
            Weight(u64),
        }
        #[inline(never)]
        fn pass(text: &str) -> u64 {
            let mut total = 0_u64;
            for token in Lexer::<Token>::with_extras(text, $initial) {
                let Ok(Token::Weight(weight)) = token else { panic!("the input does not match") };
                total = total.rotate_left(1).wrapping_add(weight);
            }
            total
        }
        pass
    }};
}

/// Groups at fixed distances from the ends, against slicing by hand.
macro_rules! fixed {
    ($($name:ident: $pattern:literal, $shape:literal, |$slice:ident| $part:expr;)*) => {$(
        pub mod $name {
            use crate::*;

            pub const CONTEST: GroupContest = GroupContest {
                pattern: $pattern,
                shape: $shape,
                by_groups: pass!($pattern, () = (), |_, part| part.weight()),
                by_hand: Some(pass!($pattern, () = (), |lex| { let $slice = lex.slice(); $part.weight() })),
                by_regex: None,
            };
        }
    )*};
}

/// Other groups, against `regex`: as it is usually called, and with its memory kept for the next token.
macro_rules! varying {
    ($($name:ident: $pattern:literal, $shape:literal, $($group:ident $number:literal)*;)*) => {$(
        pub mod $name {
            use crate::*;
            use std::sync::LazyLock;

            static REGEX: LazyLock<Regex> = LazyLock::new(|| Regex::new(concat!("^(?:", $pattern, ")$")).unwrap());

            pub const CONTEST: GroupContest = GroupContest {
                pattern: $pattern,
                shape: $shape,
                by_groups: pass!($pattern, () = (), |_, $($group),*| 0 $(+ $group.weight())*),
                by_hand: None,
                by_regex: Some([
                    pass!($pattern, () = (), |lex| {
                        let found = REGEX.captures(lex.slice())?;
                        Some(0 $(+ found.get($number).map(|group| group.as_str()).weight())*)
                    }),
                    pass!($pattern, CaptureLocations = REGEX.capture_locations(), |lex| {
                        let text = lex.slice();
                        REGEX.captures_read(&mut lex.extras, text)?;
                        Some(0 $(+ lex.extras.get($number).map(|(start, end)| &text[start..end]).weight())*)
                    }),
                ]),
            };
        }
    )*};
}

mod fixed {
    fixed! {
        quoted: r#""(?<part>[^"]*)""#, "\"a\"", |text| text[1..text.len() - 1];
        prefixed: "0x(?<part>[0-9a-f]+)", "0x9", |text| text[2..];
    }
}

mod varying {
    varying! {
        setting: r"(?<key>\w+)=(?<value>[0-9]+)(?:\.(?<unit>[a-z]+))?", "a=9 a=9.a", key 1 value 2 unit 3;
        float: r"(?<whole>[0-9]+)(?:\.(?<fraction>[0-9]+))?(?:e(?<power>-?[0-9]+))?", "9 9.9 9e-9 9.9e9", whole 1 fraction 2 power 3;
        address: r"(?<scheme>[a-z]+)://(?<host>[^/ ]+)(?<path>/[^ ]*)?", "a://a.a a://a.a/a/a", scheme 1 host 2 path 3;
        ambiguous: r"(?<stem>[a-z.]+)\.(?<ending>[a-z.]+)", "a.a a.a.a", stem 1 ending 2;
    }
}
