//! A small language, and ordinary text in it whose tokens are known.

use fa_runtime::Span;

scanner! {
    #[scan(skip r"[ \n]+", skip r"/\*(?s:.)*?\*/")]
    pub enum Code {
        #[token("if")]
        #[token("let")]
        #[token("return")]
        #[token("continue")]
        #[token("interface")]
        Keyword,
        #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
        Name,
        #[regex(r"[0-9]+(\.[0-9]+)?")]
        Number,
        #[regex(r#""([^"\\]|\\.)*""#)]
        Text,
        #[regex("[-+*/=<(){},;.]|==|<<=|->")]
        Operator,
    }
}

use Code::{Keyword, Name, Number, Operator, Text};

type Spanned = (Result<Code, ()>, Span);

/// Tokens, each with the skipped text after it.
#[rustfmt::skip]
const PASSAGE: &[(Code, &str, &str)] = &[
    (Keyword, "let", " "), (Name, "total", " "), (Operator, "=", " "), (Name, "sum_of_squares", ""),
    (Operator, "(", ""), (Name, "x1", ""), (Operator, ",", " "), (Number, "250", ""),
    (Operator, ")", ""), (Operator, ";", "\n"), (Keyword, "if", " "), (Name, "total", " "),
    (Operator, "==", " "), (Number, "0", " "), (Operator, "{", "\n    "), (Name, "log", ""),
    (Operator, ".", ""), (Name, "warn", ""), (Operator, "(", ""), (Text, "\"none left\"", ""),
    (Operator, ")", ""), (Operator, ";", " "), (Keyword, "continue", " "), (Operator, "}", "\n"),
    (Keyword, "interface", " "), (Name, "Shape", " /* flat */ "), (Operator, "->", " "),
    (Name, "mask", " "), (Operator, "<<=", " "), (Number, "1.5", " "), (Operator, "*", " "),
    (Name, "n", ""), (Operator, ";", "\n"), (Keyword, "return", " "), (Name, "a", ""),
    (Operator, "+", ""), (Name, "b", "\n\n"),
];

/// A text of just `length` bytes, and its tokens. It ends in a name or in blanks.
pub fn of_length(length: usize) -> (String, Vec<Spanned>) {
    let (mut text, mut tokens) = (String::new(), Vec::new());
    // Each length starts elsewhere in the passage, so that tokens meet other offsets.
    for (token, spelling, skipped) in PASSAGE.iter().cycle().skip(length % PASSAGE.len()) {
        if text.len() + spelling.len() + skipped.len() > length {
            break;
        }
        tokens.push((Ok(token.clone()), text.len()..text.len() + spelling.len()));
        text.extend([*spelling, skipped]);
    }
    text.extend((text.len() < length).then_some(' '));
    tokens.extend((text.len() < length).then_some((Ok(Name), text.len()..length)));
    text += &"z".repeat(length - text.len());
    (text, tokens)
}
