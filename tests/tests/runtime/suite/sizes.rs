//! Parsers keep lexers on their stacks, and copy them.

use fa_runtime::{Checkpoint, Lexer, Lookahead};

scanner! {
    #[scan(skip r"[ \n]+", skip r"/\*([^*]|\*+[^*/])*\*+/")]
    enum Code<'s> {
        #[regex("[a-z]+")]
        Name(&'s str),
        #[token("/")]
        Slash,
    }
}

scanner! {
    enum Inside {
        #[regex(r#"[^"\\]+"#)]
        Text,
        #[regex(r"\\.")]
        Escape,
        #[token("\"")]
        End,
    }
}

#[test]
fn a_lexer_is_small() {
    assert!(size_of::<Lexer<Code>>() <= 300, "{}", size_of::<Lexer<Code>>());
    assert!(size_of::<Checkpoint<Code>>() <= 170, "{}", size_of::<Checkpoint<Code>>());
    assert!(size_of::<Lookahead<Code>>() <= 620, "{}", size_of::<Lookahead<Code>>());
    assert!(size_of::<Lexer<Inside>>() <= 150, "{}", size_of::<Lexer<Inside>>());
}
