//! The packages that hold a keyword lookup.

use crate::package::{HASHIFY, PHF, Package};
use grammars::{Language, Source, Style};
use plan::{Build, KeywordSet, LookupSide};
use std::collections::BTreeSet;
use tools::Result;

const SQLPARSER: Source =
    Source { label: "sqlparser", package: "sqlparser", version: "0.64.0", path: "src/keywords.rs" };

const CAPITALS: &str = "
#[inline]
fn capitals<'a>(word: &str, room: &'a mut [u8]) -> &'a str {
    let Some(room) = room.get_mut(..word.len()) else { return Default::default() };
    room.copy_from_slice(word.as_bytes());
    room.make_ascii_uppercase();
    // SAFETY: changing the case of ASCII letters keeps text valid.
    unsafe { std::str::from_utf8_unchecked(room) }
}";

pub fn lookup(set: KeywordSet, side: LookupSide) -> Result<Package> {
    let words = words(set)?;
    let each = |line: fn((usize, &String)) -> String| {
        words.iter().enumerate().map(line).collect::<String>()
    };
    let entries = each(|(index, word)| format!("{word:?} => {index},\n"));
    let ignores_case = set == KeywordSet::SqlparserAnyCase;
    // Those that cannot ignore case get the word in capitals, on the stack.
    let (option, suffix, word) = match ignores_case {
        true => ("#[keyword(ignore(ascii_case))]", "_ignore_case", "capitals(word, &mut [0; 64])"),
        false => ("", "", "word"),
    };
    let (dependency, items, index) = match side {
        LookupSide::Fa => {
            let variants = each(|(index, word)| format!("#[keyword({word:?})] K{index},\n"));
            (
                Build::Current.dependency(),
                format!(
                    "#[derive(fa_runtime::Keyword, Clone, Copy)]{option}\nenum Word {{\n{variants}}}"
                ),
                "Word::lookup(word).map(|keyword| keyword as u16)".to_owned(),
            )
        }
        LookupSide::Match => {
            let arms = each(|(index, word)| format!("{word:?} => Some({index}),\n"));
            (String::new(), String::new(), format!("match {word} {{\n{arms}_ => None }}"))
        }
        LookupSide::Phf => (
            PHF.to_owned(),
            format!("static MAP: phf::Map<&str, u16> = phf::phf_map! {{\n{entries}}};"),
            format!("MAP.get({word}).copied()"),
        ),
        LookupSide::Hashify => (
            HASHIFY.to_owned(),
            String::new(),
            format!("hashify::map{suffix}!(word.as_bytes(), u16,\n{entries}).copied()"),
        ),
    };
    let code = format!(
        "{items}\n{CAPITALS}\npub static OFFER: consumers::Offer =\n    \
         consumers::Offer::Lookup(consumers::lookup!({}, |word| {index}));\n",
        words.len()
    );
    Ok(Package::library(&dependency, &code))
}

fn words(set: KeywordSet) -> Result<Vec<String>> {
    let language = Language::named(set.language())?;
    let keywords = language.grammar(Style::Plain)?.keywords();
    match set {
        KeywordSet::C => Ok(keywords),
        KeywordSet::Sql => {
            Ok(keywords.into_iter().flat_map(|word| [word.to_uppercase(), word]).collect())
        }
        KeywordSet::Sqlparser | KeywordSet::SqlparserAnyCase => {
            let code = tools::read(&corpus::path(&SQLPARSER)?)?;
            let lines = code.lines().skip_while(|&line| line != "define_keywords!(").skip(1);
            let list = lines.take_while(|&line| line != ");");
            Ok(list.filter_map(|line| corpus::words(line).next()).map(str::to_owned).collect())
        }
        KeywordSet::Thousand => filled_to(1000, keywords, language),
    }
}

/// The lower-case ones of `keywords`, then other such words taken evenly from the language's input.
fn filled_to(count: usize, mut keywords: Vec<String>, language: &Language) -> Result<Vec<String>> {
    let is_lower_case = |word: &str| word.bytes().all(|byte| byte.is_ascii_lowercase());
    keywords.retain(|word| is_lower_case(word));
    keywords.truncate(count);
    let input = corpus::published(language, &language.sources[0])?;
    let mut others: BTreeSet<_> = corpus::words(&input.text).collect();
    others.retain(|word| {
        (2..=16).contains(&word.len())
            && is_lower_case(word)
            && !keywords.iter().any(|keyword| keyword == word)
    });
    let (others, missing) = (Vec::from_iter(others), count - keywords.len());
    if others.len() < missing {
        return Err(format!("{} has too few words for {count} keywords", input.label).into());
    }
    keywords.extend((0..missing).map(|index| others[index * others.len() / missing].to_owned()));
    Ok(keywords)
}
