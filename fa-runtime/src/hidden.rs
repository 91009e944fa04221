//! What generated code calls. Users check such code in, so a version, once released, keeps every
//! name and meaning; a change that cannot gets a new version beside it.

pub use crate::__fa_require_interface as require_interface;

pub mod v1 {
    pub use crate::__fa_function as function;
    pub use crate::callback::{ErrorType, Step, skipped, slice, unit, value};
    pub use crate::engine::action::*;
    pub use crate::engine::{
        Choice, Cursor, Doomed, Encoding, Ints, Keywords, Machine, Place, Tables, WideTable, scan,
    };
    pub use crate::lexer::ran_out;
    pub use crate::modes::{Mode, ModeStack};
    pub use crate::units::Units;
    // Users may have their own `Option` or `u8`. If they have ours in scope instead, naming it
    // by its usual name through this module would raise `unused_qualifications`.
    pub use crate::{Describe as FaDescribe, Lexer as FaLexer, Scan as FaScan, Skip as FaSkip};
    pub use core::convert::AsRef as CoreAsRef;
    pub use core::hint::black_box as opaque;
    pub use core::option::Option::{self as CoreOption, None as CoreNone, Some as CoreSome};
    pub use core::primitive::{bool as Bool, str as Str, u8 as U8, usize as Usize};
    pub use core::result::Result::{self as CoreResult, Err as CoreErr, Ok as CoreOk};

    /// Makes the dead-code lint count what it is given as used.
    pub const fn used<T>(_: &T) {}

    /// Hands the lexer to a function that takes either kind of reference, without raising a lint.
    #[inline]
    pub fn lend<T>(lexer: &mut T) -> &mut T {
        lexer
    }

    /// Stands in for a spec file's `use fa_runtime::Scan`.
    pub mod prelude {
        pub use crate::Scan;

        /// Naming this makes the import a used one.
        pub type __FaPrelude = ();
    }
}

/// Adds scanning by blocks, and tokens made without a branch.
pub mod v2 {
    pub use super::v1::*;
    #[cfg(all(
        not(feature = "forbid_unsafe"),
        any(not(debug_assertions), feature = "blocks_in_debug")
    ))]
    pub use crate::__fa_copied as plain;
    #[cfg(not(all(
        not(feature = "forbid_unsafe"),
        any(not(debug_assertions), feature = "blocks_in_debug")
    )))]
    pub use crate::__fa_matched as plain;
    pub use crate::KeywordSet as FaKeywordSet;
    pub use crate::callback::token;
    pub use crate::engine::GroupFinder;
    pub use crate::engine::{
        Blanks, BlockMachine, Blocks, Class, Classes, Names, Queue, Queued, fill, rest, scan_cut,
        scan_from,
    };
    pub use crate::groups::{
        ends, field, filled, group, optional_field, optional_group, registers, with_groups,
    };
    pub use crate::modes::left_open;
    pub use crate::next::lex;
    #[cfg(not(feature = "forbid_unsafe"))]
    pub use crate::plain::{SliceTokens, UnitTokens, field_offset};

    pub use crate::{__fa_imported as imported, __fa_require_derive as require_derive};

    /// Stands in for a spec file's `use fa_runtime::Keyword`.
    pub mod keyword_prelude {
        /// Something to import, where there is no derive.
        #[cfg(not(feature = "derive"))]
        pub use crate::__fa_imported as Keyword;
        #[cfg(feature = "derive")]
        pub use crate::Keyword;

        /// Naming this makes the import a used one.
        pub type __FaKeywordPrelude = ();
    }

    /// For a mode enum. Edition 2015 has no `::core`.
    pub mod derives {
        pub use core::clone::Clone as CoreClone;
        pub use core::cmp::{Eq as CoreEq, PartialEq as CorePartialEq};
        pub use core::fmt::Debug as CoreDebug;
        pub use core::hash::Hash as CoreHash;
        pub use core::marker::Copy as CoreCopy;
    }
}

/// Adds callbacks that are known to skip or are run in line, more shapes of word, `nested`, `more`, `at_end`,
/// `opened_at`, and what a `TokenList` needs.
pub mod v3 {
    pub use super::v2::*;
    pub use crate::__fa_is_ours as is_ours;
    pub use crate::Span as FaSpan;
    pub use crate::compound::{Cloner, nest, own_token, resume, swap_token};
    pub use crate::engine::{Affixes, Nesting, Pair, Taker, scan_keeping_blanks, sweep};
    pub use crate::idioms::{DifferentTypes, SameTypes, Types};
    pub use crate::lexer::at_end;
    pub use crate::modes::Opener;
    pub use crate::next::lex_inline;
    #[cfg(not(feature = "forbid_unsafe"))]
    pub use crate::plain::{empty, is_in_first_word, is_too_wide};

    /// Guards code that is there only to be checked.
    pub const NEVER: bool = false;
}

/// Adds runs beyond ASCII, and keywords that are looked up before the automaton.
pub mod v4 {
    pub use super::v3::*;
    pub use crate::engine::WideRun;
}

/// For the `fa` command, which is pinned to this very version.
#[cfg(feature = "unstable_interpreter")]
pub mod interpreted {
    pub use crate::engine::interpreted::*;
    pub use crate::engine::{Memory, UNSET};
}

/// For fa's own tests. Not a stable interface.
#[cfg(feature = "unstable_testing")]
pub mod testing {
    use crate::engine::Ahead;
    pub use crate::engine::testing::*;
    use crate::{Lexer, Scan};

    /// How many tokens `lexer` has named ahead: one or none.
    pub fn queued<'s, T: Scan<'s>>(lexer: &Lexer<'s, T>) -> usize {
        lexer.ahead.upcoming().iter().len()
    }
}

/// Stops the build with a plain message if the generator was newer than this runtime.
#[doc(hidden)]
#[macro_export]
macro_rules! __fa_require_interface {
    (v1) => {};
    (v2) => {};
    (v3) => {};
    (v4) => {};
    ($newer:ident) => {
        ::core::compile_error!(
            "this scanner was generated by a newer fa than this fa-runtime; update fa-runtime"
        );
    };
}

/// Makes an import count as used, whatever kind of thing it names.
#[doc(hidden)]
#[macro_export]
macro_rules! __fa_imported {
    ($name:ident) => {
        const _: () = {
            use self::$name as _;
        };
    };
}

/// Stops the build with this message if there are no derives.
#[cfg(feature = "derive")]
#[doc(hidden)]
#[macro_export]
macro_rules! __fa_require_derive {
    ($message:literal) => {};
}

#[cfg(not(feature = "derive"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __fa_require_derive {
    ($message:literal) => {
        ::core::compile_error!($message);
    };
}

/// Gives a function back as it is. Coming from another crate's macro, it is spared lints such as
/// `too_many_lines`, which an `allow` could not do under a user's `forbid`.
#[doc(hidden)]
#[macro_export]
macro_rules! __fa_function {
    (#[inline(always)] fn $name:ident $parameters:tt $(-> $result:ty)? { $($body:tt)* }) => {
        #[inline(always)] fn $name $parameters $(-> $result)? { $($body)* }
    };
    ($(#[$attribute:meta])* $visibility:vis fn $name:ident $parameters:tt -> $result:ty { $($body:tt)* }) => {
        $(#[$attribute])* $visibility fn $name $parameters -> $result { $($body)* }
    };
    ($(#[$attribute:meta])* $visibility:vis const fn $name:ident $parameters:tt -> $result:ty { $($body:tt)* }) => {
        $(#[$attribute])* $visibility const fn $name $parameters -> $result { $($body)* }
    };
}
