//! Each way to bring a derive into scope.

use fa_runtime::{Describe, Keyword, Scan};

#[derive(Scan)]
pub enum Direct {
    #[token("a")]
    A,
}

pub mod from_parent {
    use super::{Keyword, Scan};

    #[derive(Keyword)]
    pub enum Word {
        If,
    }

    #[derive(Scan)]
    pub enum Token {
        #[token("b")]
        B,
    }
}

pub mod renamed {
    use fa_runtime::{Keyword as Words, Scan as Lex};

    #[derive(Words)]
    pub enum Keyword {
        Else,
    }

    #[derive(Lex)]
    pub enum Token {
        #[token("c")]
        C,
    }
}

#[allow(clippy::wildcard_imports)]
pub mod globbed {
    use fa_runtime::*;

    #[derive(Keyword)]
    pub enum Word {
        Do,
    }

    pub mod inner {
        use super::*;

        #[derive(Scan)]
        pub enum Token {
            #[token("d")]
            D,
        }
    }
}

pub mod beside_another_glob {
    use fa_runtime::Scan;
    #[allow(clippy::wildcard_imports)]
    use std::iter::*;

    #[derive(Scan)]
    pub enum Token {}

    pub type Nothing = Empty<Token>;
}

pub mod by_path {
    use fa_runtime as runtime;

    #[derive(runtime::Scan)]
    pub enum Token {
        #[token("e")]
        E,
    }
}

#[allow(clippy::wildcard_imports)]
pub mod all_of_parent {
    use super::*;

    #[derive(Keyword)]
    pub enum Word {
        Or,
    }
}

fn first<'s, T: Scan<'s, Source = str, Extras = ()> + Describe>(text: &'s str) -> &'static str {
    T::lexer(text).flatten().next().map_or("?", |token| token.name())
}

#[must_use]
pub fn answer() -> String {
    [
        first::<Direct>("a"),
        from_parent::Word::ALL[0].as_str(),
        first::<from_parent::Token>("b"),
        renamed::Keyword::ALL[0].as_str(),
        first::<renamed::Token>("c"),
        globbed::Word::ALL[0].as_str(),
        first::<globbed::inner::Token>("d"),
        first::<by_path::Token>("e"),
        all_of_parent::Word::ALL[0].as_str(),
    ]
    .join(" ")
}
