mod lexer;

mod error {
    #[derive(Clone, Debug, Default, PartialEq)]
    pub enum ParseError {
        #[default]
        Lexer,
        Other(String),
    }
}

mod parser {
    pub fn recognize_template_list(_: crate::lexer::Lexer) -> Result<(), ()> {
        Err(())
    }
}

pub static OFFER: consumers::Offer =
    consumers::published!(|text| logos::Lexer::<lexer::Token>::new(text).spanned());
