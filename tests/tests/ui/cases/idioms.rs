use fa_runtime::Scan;

#[derive(Scan)]
enum Token<'s> {
    #[regex("[a-z]+", |lex: &mut u8| lex.slice())]
    Word(&'s str),
    #[regex(" +", elsewhere::skip)]
    Blank,
    #[token("0", |_| 'a')]
    Number(u8),
}

fn main() {}
