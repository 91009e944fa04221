macro_rules! logos_lexer {
    ($($wrapper:tt)*) => {};
}

mod cl100k;

mod gpt2_family {
    pub trait Gpt2FamilyLogos<'a> {
        fn family_role(&self) -> Gpt2FamilyTokenRole;
    }

    pub enum Gpt2FamilyTokenRole {
        Whitespace,
        Word { check_contraction: bool, first_char_is_letter: bool },
        Punctuation,
        Newline,
        Standalone,
    }
}

pub static OFFER: consumers::Offer =
    consumers::published!(|text| logos::Lexer::<cl100k::Cl100kToken>::new(text).spanned());
