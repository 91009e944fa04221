use fa_runtime::Scan;

mod built {
    include!(concat!(env!("OUT_DIR"), "/tokens.rs"));
}

mod derived {
    include!("../spec/tokens.rs");
}

fn main() {
    let built: Vec<_> = built::Token::lexer("let x").collect();
    assert_eq!(built, [Ok(built::Token::Let), Ok(built::Token::Name)]);
    let derived: Vec<_> = derived::Token::lexer("let x").collect();
    assert_eq!(derived, [Ok(derived::Token::Let), Ok(derived::Token::Name)]);
}
