//! The trait that `#[derive(Keyword)]` implements.

/// The items of a keyword enum, under names that no variant can hide.
///
/// ```
/// use fa_runtime::{Keyword, KeywordSet};
///
/// #[derive(Keyword, Debug, PartialEq)]
/// enum Sql {
///     SELECT,
///     ALL,
/// }
///
/// assert_eq!(<Sql as KeywordSet>::ALL, [Sql::SELECT, Sql::ALL]);
/// ```
pub trait KeywordSet: Sized + 'static {
    /// Every keyword, in the order of declaration.
    const ALL: &'static [Self];

    /// The keyword that `word` spells, if any. It takes `&str` or `&[u8]`.
    fn lookup(word: impl AsRef<[u8]>) -> Option<Self>;
}
