use fa_runtime::{Lexer, Scan};

fn takes_text(_: &str) {}

fn gives_text(_: &mut Lexer<Token>) -> String {
    String::new()
}

#[derive(Scan)]
#[scan(skip(" ", |_| 1_u8))]
enum Token {
    #[token("a", gives_text)]
    WrongField(u8),
    #[token("b", |_| 'b')]
    WrongForUnit,
    #[token("c", |lex| lex.slice().parse::<u8>())]
    WrongError(u8),
    #[token("d", takes_text)]
    WrongArgument,
    #[token("e")]
    NeedsCallback(u8),
    #[token("f", |lex| lex.slise().len())]
    WrongBody(usize),
    #[token("g", missing)]
    Missing,
}

#[derive(Clone, Debug, PartialEq)]
struct NoDefault;

#[derive(Scan)]
#[scan(error = NoDefault)]
enum WrongErrorType {}

fn main() {}
