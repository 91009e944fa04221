//! A spec file means what the same source means under the derive. Each file of `specs` is compiled
//! both ways, in each edition, and any lint of rustc or clippy is an error.
#![deny(warnings, clippy::pedantic)]
#![allow(clippy::duplicate_mod, reason = "both ways load the modules of a spec")]

extern crate fa_runtime;

macro_rules! both_ways {
    ($($(#[$condition:meta])* $name:ident, $path:literal => $answer:expr;)*) => {
        #[cfg(feature = "derive")]
        #[path = "specs"]
        pub mod derived {
            $(#[path = $path] pub mod $name;)*
        }

        pub mod built {
            $($(#[$condition])* pub mod $name { include!(concat!(env!("OUT_DIR"), "/", $path)); })*
        }

        $(#[test]
        $(#[$condition])*
        fn $name() {
            assert_eq!(built::$name::answer(), $answer);
            #[cfg(feature = "derive")]
            assert_eq!(derived::$name::answer(), $answer);
        })*
    };
}

both_ways! {
    conditions, "conditions.rs" => "F1 ? F3 ? X Host";
    imports, "imports.rs" => "A If B Else C Do D E Or";
    includes, "includes.rs" => "text, 5 bytes, 7, 8, 9";
    inner, "inner.rs" => "A 2";
    #[cfg(feature = "derive")]
    left, "left.rs" => "Digit If Made";
}
