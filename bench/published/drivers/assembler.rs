/// Assembly for AArch64, written for this benchmark. A name must have a dot or an underscore, so no rule
/// matches a mnemonic but its own.
#[derive(logos::Logos, Debug)]
#[logos(skip r"[ \t]+", skip(r"//[^\n]*|#[a-z][^\n]*", allow_greedy = true))]
enum Token {
    #[regex("add|adds|adc|adcs|sub|subs|sbc|sbcs|neg|negs|mul|madd|msub|umulh|smulh", ignore(case))]
    #[regex("umull|smull|udiv|sdiv|cmp|cmn", ignore(case))]
    Arithmetic,
    #[regex("and|ands|orr|orn|eor|eon|bic|bics|mvn|not|tst|bit|bif|bsl", ignore(case))]
    Logic,
    #[regex("lsl|lsr|asr|ror|extr|shl|ushr|sshr|sli|sri|ubfx|sbfx|bfi|bfxil|rev", ignore(case))]
    #[regex("rev16|rev32|rev64|rbit|clz|uxtb|uxth|uxtw|sxtb|sxth|sxtw", ignore(case))]
    Shift,
    #[regex("mov|movi|movk|movn|movz|fmov|umov|smov|ins|dup|adr|adrp|csel|csinc", ignore(case))]
    #[regex("csinv|csneg|cset|csetm|ccmp|ccmn|mrs|msr", ignore(case))]
    Move,
    #[regex("ldr|ldrb|ldrh|ldrsb|ldrsh|ldrsw|ldur|ldp|ldar|ldxr|ld1|ld2|ld3|ld4", ignore(case))]
    #[regex("ld1r|ld4r|str|strb|strh|stur|stp|stlr|stxr|st1|st2|st3|st4|prfm", ignore(case))]
    Memory,
    #[regex("ext|tbl|tbx|zip1|zip2|uzp1|uzp2|trn1|trn2|pmull|pmull2|aese|aesd|aesmc", ignore(case))]
    #[regex("aesimc|sha256h|sha256h2|sha256su0|sha256su1|addv|cmeq|cmhi", ignore(case))]
    Vector,
    #[regex("b|bl|br|blr|ret|cbz|cbnz|tbz|tbnz|nop|svc|brk|b[.]eq|b[.]ne|b[.]lt|b[.]le|b[.]gt", ignore(case))]
    #[regex("b[.]ge|b[.]lo|b[.]ls|b[.]hi|b[.]hs|b[.]mi|b[.]pl|beq|bne", ignore(case))]
    Branch,
    #[regex("eq|ne|lt|le|gt|ge|lo|ls|hi|hs|cs|cc|mi|pl", ignore(case))]
    Condition,
    #[regex("sp|lr|fp|xzr|wzr", ignore(case))]
    Special,
    #[regex("[xwvqdsh][0-9][0-9]?([.][0-9]*[bhsdq])?")]
    Register,
    #[regex("[.][A-Za-z][A-Za-z0-9_]*")]
    Directive,
    #[regex("[A-Za-z0-9]*_[A-Za-z0-9_]*")]
    Name,
    #[regex("#?-?([0-9]+|0x[0-9a-fA-F]+)")]
    Number,
    #[regex(":lo12:|%[a-z]+")]
    Modifier,
    #[token(",")]
    Comma,
    #[token("\n")]
    Newline,
    #[regex(r"[-+*.:!#()\[\]{}]")]
    Sign,
}

pub static OFFER: consumers::Offer =
    consumers::published!(|text| logos::Lexer::<Token>::new(text).spanned());
