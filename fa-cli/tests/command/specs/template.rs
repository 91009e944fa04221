#[derive(fa_runtime::Scan, Debug)]
#[scan(modes(Code, Text), skip " +", eof = End, unmatched = Stray)]
pub enum Template {
    #[token("\"", push(Text))]
    Open,
    #[token("\"", mode(Text), pop)]
    Close,
    #[token("${", mode(Text), push(Code))]
    Insert,
    #[token("}", pop)]
    Resume,
    #[token("!", switch(Text))]
    Switch,
    #[regex(r#"[^"$]+"#, mode(Text))]
    Piece,
    #[regex("[a-z]+", followed_by = r" *\(", priority = 3)]
    Call,
    #[regex("[a-z]+", except = "ab+")]
    Name,
    #[regex(r"[0-9]+\.", not_followed_by = r"\.")]
    Float,
    #[regex(r"[0-9]+\b")]
    Integer,
    #[regex("(?m)^#[a-z]*$")]
    Directive,
    #[regex(r"[(.\n]")]
    Mark,
    End,
    Stray,
}
