use fa_runtime::Scan;

/// Running text, cut as for a language model: a word takes the blank or the sign before it.
#[derive(Scan, Clone, Copy, Debug, PartialEq)]
pub enum Token {
    #[regex(r"[^\n\p{L}\p{N}]?\p{L}+")]
    Word,
    #[regex(r"\p{N}+")]
    Number,
    #[regex(r" ?[^\s\p{L}\p{N}]+")]
    Signs,
    #[regex(r"\s+")]
    Blanks,
}
