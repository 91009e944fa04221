mod cursors;
mod lexer;

type Result<T> = std::result::Result<T, lexer::LexemeError>;

mod error {
    pub type Error = crate::lexer::LexemeError;
}

mod dialect {
    pub struct Dialect;
}

mod codemap {
    pub struct CodeMap(pub std::rc::Rc<str>);

    impl CodeMap {
        pub fn source(&self) -> &str {
            &self.0
        }
    }

    #[derive(Debug)]
    pub struct Pos(u32);

    impl Pos {
        pub fn new(offset: u32) -> Self {
            Self(offset)
        }
    }

    #[derive(Debug)]
    pub struct Span(Pos, Pos);

    impl Span {
        pub fn new(start: Pos, end: Pos) -> Self {
            Self(start, end)
        }
    }
}

mod eval_exception {
    use crate::codemap::{CodeMap, Span};

    #[derive(Debug)]
    pub struct EvalException(Box<(crate::error::Error, Span)>);

    impl EvalException {
        pub fn new(error: crate::error::Error, span: Span, _: &CodeMap) -> Self {
            Self(Box::new((error, span)))
        }
    }
}

pub static OFFER: consumers::Offer = consumers::published!(|text| {
    let map = codemap::CodeMap(text.into());
} lexer::Lexer::new(text, &dialect::Dialect, map));
