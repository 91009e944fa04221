/// A highlighter for Rust, written for this benchmark. It has no rule for names, so each of their letters is
/// an error.
#[derive(logos::Logos, Debug)]
enum Token {
    #[regex("break|const|continue|crate|else|enum|false|for|impl|let|loop|match|move|mut|pub")]
    #[regex("ref|return|self|static|struct|super|trait|true|type|unsafe|use|where|while|fn|if")]
    Keyword,
    #[regex("[0-9]+")]
    Number,
    #[regex(r#""([^"\\\n]|\\.)*""#)]
    Text,
    #[regex(r"//[^\n]*", allow_greedy = true)]
    Comment,
}

pub static OFFER: consumers::Offer =
    consumers::published!(|text| logos::Lexer::<Token>::new(text).spanned());
