//! A wide variant adds next to nothing to a program. This test is a program of its own, so that it can
//! weigh itself.

use fa_runtime::Scan;

const WIDTH: usize = 1 << 18;

macro_rules! token {
    ($($word:ident)*) => {
        #[derive(Scan)]
        #[scan(skip " ")]
        #[allow(non_camel_case_types, clippy::large_enum_variant)]
        enum Token<'s> {
            $(#[token(stringify!($word))] $word,)*
            #[regex("[a-z]+")]
            Name(&'s str),
            #[token("#", |lex| [lex.slice().as_bytes()[0]; WIDTH])]
            Wide([u8; WIDTH]),
        }
    };
}
token!(
    aa ab ac ad ae af ag ah ba bb bc bd be bf bg bh ca cb cc cd ce cf cg ch da db dc dd de df dg dh
    ea eb ec ed ee ef eg eh fa fb fc fd fe ff fg fh ga gb gc gd ge gf gg gh ha hb hc hd he hf hg hh
);

#[test]
fn the_program_holds_no_wide_value_for_each_keyword() {
    let scan = || {
        let tokens: Vec<_> = Token::lexer("cf name #").flatten().collect();
        assert!(matches!(&tokens[..], [Token::cf, Token::Name("name"), Token::Wide([.., b'#'])]));
    };
    std::thread::Builder::new().stack_size(200 * WIDTH).spawn(scan).unwrap().join().unwrap();
    let size = std::env::current_exe().unwrap().metadata().unwrap().len();
    assert!(size < 48 * WIDTH as u64, "{size} bytes");
}
