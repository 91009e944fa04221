mod parser;
mod syntax;
mod util;

mod dom {
    pub trait FromSyntax: Sized {
        fn from_syntax(_: crate::syntax::SyntaxElement) -> Self;
    }

    pub mod node {
        pub struct Node;
    }

    pub use node::Node;

    impl FromSyntax for Node {
        fn from_syntax(_: crate::syntax::SyntaxElement) -> Self {
            Self
        }
    }
}

pub static OFFER: consumers::Offer = consumers::published!(
    |text| logos::Lexer::<syntax::SyntaxKind>::new(text).spanned(),
    Some(parser::parse(text)).filter(|parse| parse.errors.is_empty()).map(|parse| parse.green_node).ok_or(())
);
