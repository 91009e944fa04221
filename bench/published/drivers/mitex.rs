mod token;

/// Knows no command.
#[derive(Clone, Default)]
pub struct CommandSpec(std::collections::BTreeSet<String>);

impl CommandSpec {
    fn get(&self, name: &str) -> Option<&String> {
        self.0.get(name)
    }
}

pub static OFFER: consumers::Offer =
    consumers::published!(|text| logos::Lexer::<token::Token>::new(text).spanned());
