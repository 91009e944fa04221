//! `#[derive(Keyword)]` and `KeywordBuilder`, judged by a hash map.

use crate::data::{every_length, words};
use fa_runtime::Keyword;
use std::collections::HashMap;

include!(concat!(env!("OUT_DIR"), "/derived_keywords.rs"));

mod built {
    include!(concat!(env!("OUT_DIR"), "/built_keywords.rs"));
}

/// `word`, and what a slip in loading, padding or folding could mistake for it.
fn near(word: &[u8]) -> Vec<Vec<u8>> {
    let mut all = vec![word.to_vec(), word.repeat(2), word.to_ascii_uppercase()];
    for extra in [0, b' ', b'a', 0xFF] {
        all.extend([[word, &[extra]].concat(), [&[extra], word].concat()]);
    }
    // Lengths that are equal once cut to a byte.
    all.push([word, &[0; 256]].concat());
    for at in 0..word.len() {
        all.extend([word[..at].to_vec(), [&word[..at], &word[at + 1..]].concat()]);
        for byte in [0, word[at] ^ 1, word[at] ^ 0x20, word[at] ^ 0x80] {
            all.push([&word[..at], &[byte], &word[at + 1..]].concat());
        }
    }
    all
}

/// Checks that `$keyword` has just `$words`, in order, when compared after `$fold`.
macro_rules! assert_exact {
    ($keyword:ty, $words:expr, $fold:expr) => {{
        let words = $words;
        let texts: Vec<_> = <$keyword>::ALL.iter().map(|keyword| keyword.as_str()).collect();
        assert_eq!(texts, words);
        let places: HashMap<_, _> =
            words.iter().map(|word| $fold(word.as_bytes())).zip(0..).collect();
        for probe in words.iter().flat_map(|word| near(word.as_bytes())) {
            let found = <$keyword>::lookup(probe.as_slice()).map(|keyword| keyword as usize);
            assert_eq!(found, places.get(&$fold(&probe)).copied(), "{}", probe.escape_ascii());
        }
    }};
    ($keyword:ty, $words:expr) => {
        assert_exact!($keyword, $words, <[u8]>::to_vec)
    };
}

#[test]
fn from_one_to_five_thousand_keywords() {
    #[derive(Keyword, Clone, Copy)]
    enum One {
        Only,
    }
    assert_exact!(One, ["Only"]);
    assert_exact!(Words2, words(2));
    assert_exact!(Words17, words(17));
    assert_exact!(Words256, words(256));
    assert_exact!(Words257, words(257));
    assert_exact!(Words5000, words(5_000));
}

#[test]
fn keywords_of_every_length() {
    assert_exact!(EveryLength, every_length());
}

#[test]
fn the_builder_gives_a_case_blind_lookup() {
    assert_exact!(built::Keyword, words(1_000), <[u8]>::to_ascii_lowercase);
}

#[test]
fn a_nul_is_not_padding() {
    #[derive(Keyword, Clone, Copy)]
    enum Padded {
        #[keyword("\0")]
        One,
        #[keyword("\0\0")]
        Two,
        #[keyword("a")]
        Bare,
        #[keyword("a\0")]
        After,
        #[keyword("a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0")]
        Full,
    }
    assert_exact!(Padded, ["\0", "\0\0", "a", "a\0", "a\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"]);
}

#[test]
fn only_ascii_letters_fold() {
    #[derive(Keyword, Clone, Copy)]
    #[keyword(ignore(ascii_case))]
    enum Blind {
        #[keyword("@[_")]
        Low,
        #[keyword("`{_")]
        High,
        #[keyword("Ké")]
        Small,
        #[keyword("kÉ")]
        Capital,
        #[keyword("Current_Transform_Group_For_Type")]
        Long,
    }
    let words = ["@[_", "`{_", "Ké", "kÉ", "Current_Transform_Group_For_Type"];
    assert_exact!(Blind, words, <[u8]>::to_ascii_lowercase);
    assert!(Blind::lookup("\u{212A}é").is_none());
}

#[test]
fn rename_all_spells_the_variants_that_have_no_text() {
    macro_rules! assert_renamed {
        ($($style:literal => $expected:expr,)*) => {$({
            #[derive(Keyword, Clone, Copy)]
            #[keyword(rename_all = $style)]
            enum Renamed {
                GroupBy,
                Utf8,
                #[keyword("As Is")]
                Given,
            }
            let [first, second] = $expected;
            assert_exact!(Renamed, [first, second, "As Is"]);
        })*};
    }
    assert_renamed! {
        "lowercase" => ["groupby", "utf8"],
        "UPPERCASE" => ["GROUPBY", "UTF8"],
        "PascalCase" => ["GroupBy", "Utf8"],
        "camelCase" => ["groupBy", "utf8"],
        "snake_case" => ["group_by", "utf8"],
        "SCREAMING_SNAKE_CASE" => ["GROUP_BY", "UTF8"],
        "kebab-case" => ["group-by", "utf8"],
        "SCREAMING-KEBAB-CASE" => ["GROUP-BY", "UTF8"],
    }
}

#[test]
fn discriminants_cfg_and_raw_names_are_respected() {
    use fa_runtime as renamed;
    #[derive(Keyword, Clone, Copy, Debug, PartialEq)]
    #[keyword(crate = renamed)]
    #[expect(non_camel_case_types)]
    enum Word {
        r#fn = 40,
        #[cfg(not(test))]
        Absent,
        None = -3,
    }
    assert_eq!(Word::ALL, [Word::r#fn, Word::None]);
    assert_eq!((Word::r#fn.as_str(), Word::None.as_str()), ("fn", "None"));
    assert_eq!(
        ["fn", "None", "Absent"].map(Word::lookup),
        [Some(Word::r#fn), Some(Word::None), None]
    );
}

#[test]
fn lookup_takes_text_or_bytes_and_needs_no_other_trait() {
    #[derive(Keyword)]
    enum Word {
        Go,
    }
    let owned = String::from("Go");
    let found = [
        Word::lookup("Go"),
        Word::lookup(b"Go"),
        Word::lookup(owned.as_bytes()),
        Word::lookup(&owned),
    ];
    assert!(found.iter().all(|word| matches!(word, Some(Word::Go))));
}

#[test]
#[expect(non_camel_case_types, clippy::upper_case_acronyms, reason = "to meet the generated names")]
fn no_variant_hides_the_items_of_the_trait() {
    use fa_runtime::KeywordSet;
    #[derive(Keyword, Clone, Copy, Debug, PartialEq)]
    enum Sql {
        SELECT,
        ALL,
        lookup,
        as_str,
    }
    assert_eq!(<Sql as KeywordSet>::ALL, [Sql::SELECT, Sql::ALL, Sql::lookup, Sql::as_str]);
    assert_eq!(<Sql as KeywordSet>::lookup("ALL"), Some(Sql::ALL));
    assert_eq!(Sql::as_str.as_str(), "as_str");
}
