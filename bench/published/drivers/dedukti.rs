extern crate std;

#[inline]
fn or_error<S, E>(token: Result<Token<S>, E>) -> Token<S> {
    token.unwrap_or(Token::Error)
}

pub static OFFER: consumers::Offer = consumers::published!(
    |text| Token::lexer(text).spanned(),
    Strict::<_, Symb<&str>, &str>::new(text).collect::<Result<Vec<_>, _>>()
);
