#[derive(fa_runtime::Scan, Debug)]
#[scan(skip r"[ \n]+", skip r"/\*(?s:.)*?\*/")]
pub enum Words {
    #[token("let")]
    Let,
    #[token("ask", ignore(case))]
    Ask,
    #[token("in", ignore(ascii_case))]
    In,
    #[regex("[a-zA-Zé_][a-zA-Z0-9é_]*")]
    Name,
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number,
    #[regex(r#""[^"\n]*""#)]
    Text,
    #[token("/")]
    Slash,
    #[token("*")]
    Star,
}
