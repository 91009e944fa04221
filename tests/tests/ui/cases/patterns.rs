use fa_runtime::Scan;

#[derive(Scan)]
enum Syntax {
    #[regex("[a-z]+(0|1")]
    Unclosed,
    #[regex(r"é+\p{Leter}")]
    UnknownClass,
    #[regex("[z-a]")]
    Backwards,
    #[regex("b(?=c)")]
    LookAhead,
    #[regex("b(?!c)")]
    NegativeLookAhead,
    #[regex("(?<=c)b")]
    LookBehind,
    #[regex("d", followed_by = "e{2")]
    InContext,
    #[regex("f.*?g", except = "fg")]
    LazyWithCondition,
}

#[derive(Scan)]
#[scan(skip r"\s*")]
enum Empty {
    #[token("")]
    Literal,
    #[regex(r"\b|a")]
    Assertion,
}

#[derive(Scan)]
#[scan(subpattern digit = "[0-9]", subpattern digit = "[0-7]")]
#[scan(subpattern ping = "a(?&pong)", subpattern pong = "b(?&ping)")]
#[scan(subpattern broken = "[a-")]
enum Subpatterns {
    #[regex("0x(?&digt)+")]
    Unknown,
    #[regex("(?&ping)")]
    Circular,
    #[regex("x(?&broken)")]
    UsesBroken,
}

#[derive(Scan)]
enum NotUtf8 {
    #[token(b"\xFF")]
    Literal,
    #[regex("a(?-u:.)")]
    AnyByte,
}

#[derive(Scan)]
enum Ties {
    #[regex("[a-f]+")]
    Word,
    #[regex("[0-9a-c]+")]
    Hex,
    #[token("\n*/")]
    Once,
    #[token("\n*/")]
    Twice,
}

#[derive(Scan)]
#[scan(state_limit = 100)]
enum TooLarge {
    #[regex("[0-9]+")]
    Harmless,
    #[regex("[ab]*b[ab]{40}")]
    Exponential,
}

// The uses of a scanner with errors raise none of their own.
fn main() {
    let _: Option<Result<Syntax, ()>> = Syntax::lexer("").next();
    let _ = fa_runtime::Describe::name(&Ties::Word);
}
