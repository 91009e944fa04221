// The generator never writes these calls, but safe code can. Each would read out of bounds.
use fa_runtime::__private::v3::plain;

#[derive(Clone, Copy)]
enum Token<'s> {
    Unit,
    Braced {},
    Text(&'s str),
    Words(&'s [u64]),
}

impl<'s> Token<'s> {
    const NONE: Self = Self::Words(&[]);
    #[allow(non_upper_case_globals)]
    const Braced: Self = Self::Words(&[]);

    fn constant_as_unit(text: &'s str) -> Self {
        plain!(1, text, str, "", [0 Unit 1 NONE], [2 Text])
    }

    fn inferred_source(text: &'s str) -> Self {
        plain!(1, text, _, &[], [0 Unit], [1 Words])
    }

    fn other_field(text: &'s str) -> Self {
        plain!(1, text, str, &[], [0 Unit], [1 Words])
    }

    fn fields_among_units() -> Self {
        plain!(0, [0 Unit 1 Braced])
    }
}

enum Lasting {
    Unit,
    Text(&'static str),
}

impl Lasting {
    fn outliving(text: &str) -> Self {
        plain!(1, text, str, "", [0 Unit], [1 Text])
    }
}

fn main() {}
