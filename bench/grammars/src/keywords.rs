//! The sets for keyword lookup.

use crate::load;

/// Keywords to look up among the words of the input in one language.
pub struct KeywordSet {
    pub language: &'static str,
    pub words: Vec<String>,
}

/// The keywords of C, and those of SQL in both lower and upper case.
pub fn keyword_sets() -> [KeywordSet; 2] {
    let sql = load("sql").keywords().into_iter().flat_map(|word| [word.to_uppercase(), word]);
    [
        KeywordSet { language: "c", words: load("c").keywords() },
        KeywordSet { language: "sql", words: sql.collect() },
    ]
}
