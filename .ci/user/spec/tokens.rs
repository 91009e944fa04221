#[derive(fa_runtime::Scan, Debug, PartialEq)]
#[scan(skip " +")]
pub enum Token {
    #[token("let")]
    Let,
    #[regex("[a-z]+")]
    Name,
}
