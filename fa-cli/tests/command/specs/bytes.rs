#[derive(fa_runtime::Scan, Debug)]
#[scan(utf8 = false)]
pub enum Bytes {
    #[regex(br"\xFF\xFE[^\x00]*\x00")]
    Frame,
    #[regex(r"\b[a-zé]+\b")]
    Word,
    #[token("\r\n")]
    Newline,
    #[regex(br"[\x80-\xBF]")]
    Tail,
}
