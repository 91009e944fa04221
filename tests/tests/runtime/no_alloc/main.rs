//! The tests of all that the `alloc` feature changes, on a runtime without it.

#[path = "../positions.rs"]
mod positions;
#[path = "../support"]
mod support {
    pub mod words;
}

macro_rules! scanner {
    ($($item:tt)*) => {
        #[derive(fa_runtime::Scan, Clone, Debug, PartialEq)]
        #[scan(backend = "match")]
        $($item)*
    };
}
#[path = "../suite/modes.rs"]
mod modes_on_match;

macro_rules! scanner {
    ($($item:tt)*) => {
        #[derive(fa_runtime::Scan, Clone, Debug, PartialEq)]
        #[scan(backend = "table")]
        $($item)*
    };
}
#[expect(clippy::duplicate_mod)]
#[path = "../suite/modes.rs"]
mod modes_on_table;

#[test]
fn the_depth_limit_is_the_smaller_one() {
    assert_eq!(fa_runtime::MODE_DEPTH_LIMIT, 32);
}
