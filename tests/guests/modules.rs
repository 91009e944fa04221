// The body of each guest crate: `tokens.rs` in its four forms, and a test of each.

/// From the derives, on the `match` back end.
pub mod derived_match {
    ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/derived_match.rs"));
}

/// From the derives, on the `table` back end.
pub mod derived_table {
    ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/derived_table.rs"));
}

/// From the build script, on the `match` back end.
pub mod built_match {
    ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/built_match.rs"));
}

/// From the build script, on the `table` back end.
pub mod built_table {
    ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/built_table.rs"));
}

#[cfg(test)]
mod tests {
    use super::runtime::{Describe, Scan};
    use ::core::iter::Iterator;

    macro_rules! test_each {
        ($($form:ident)*) => {$(
            #[test]
            fn $form() {
                use super::$form::{Bytes, Least, Token, Word};

                let text = Token::lexer("if SELECT /* */ é\n% 12 $a:1; 'x' \"a b\"");
                let names = ["If", "Select", "Name", "Operator", "Number", "Variable", "Character", "Open", "Text", "Close", "End"];
                ::core::assert!(text.map(|token| token.unwrap().name()).eq(names));
                let bytes = Bytes::<u8>::lexer(b"\xFF\xFF?\0");
                let names = ["Marker", "Other", "error"];
                ::core::assert!(bytes.map(|token| token.map_or("error", |it| it.name())).eq(names));
                ::core::assert_eq!(Least::lexer("aba").flatten().count(), 2);
                ::core::assert_eq!(Word::lookup("Group_By").unwrap().as_str(), "group_by");
            }
        )*};
    }

    test_each!(derived_match derived_table built_match built_table);
}
