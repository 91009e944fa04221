// A test of this kind has to fail, so the warnings are made errors.
#![deny(warnings)]

use fa_runtime::Scan;

#[derive(Scan)]
#[scan(modes(Code, Lost))]
pub enum Loud {
    #[token("if")]
    Hidden,
    #[regex("[a-z]+", priority = 9)]
    Word,
    #[regex("[0-9]", except = r"\d")]
    Never,
}

#[derive(Scan)]
#[scan(modes(Code, Lost), allow(unused_mode, impossible_rule))]
pub enum Silenced {
    #[token("if", allow(shadowed_rule))]
    Hidden,
    #[regex("[a-z]+", priority = 9)]
    Word,
    #[regex("[0-9]", except = r"\d")]
    Never,
}

fn main() {}
