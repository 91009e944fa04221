//! What a subpattern adds to a class.

use regex_syntax::ast::{self, Ast, ClassSet, ClassSetItem};
use regex_syntax::hir::{Class, Hir, HirKind};

/// Whether `source` is meant as what goes between brackets, as `0-9` or `a-zA-Z_` is. It must have
/// a range, and must not read as a pattern or as a word.
pub(super) fn is_class_body(source: &str) -> bool {
    let is_escaped = |before: &str| (before.len() - before.trim_end_matches('\\').len()) % 2 == 1;
    let is_operator = |(at, letter): (usize, char)| {
        let is_last = at + 1 == source.len();
        let is_property = letter == '{' && source[..at].ends_with(['p', 'P', 'x', 'u', 'U']);
        ("|([{".contains(letter) && !is_property || "*+?".contains(letter) && is_last)
            && !is_escaped(&source[..at])
    };
    if source.starts_with('^') || source.char_indices().any(is_operator) {
        return false;
    }
    let Ok(Ast::ClassBracketed(class)) = &ast::parse::Parser::new().parse(&format!("[{source}]"))
    else {
        return false;
    };
    let items = match &class.kind {
        ClassSet::Item(ClassSetItem::Union(union)) => &union.items[..],
        ClassSet::Item(item) => std::slice::from_ref(item),
        ClassSet::BinaryOp(_) => return false,
    };
    let ranges = || {
        items.iter().filter_map(|item| match item {
            ClassSetItem::Range(range) => Some(range.start.c..=range.end.c),
            _ => None,
        })
    };
    // Nobody lists a letter that a range has; `if-then` is a word.
    let is_repeated = |item: &ClassSetItem| matches!(item, ClassSetItem::Literal(letter) if ranges().any(|range| range.contains(&letter.c)));
    ranges().next().is_some() && !items.iter().any(is_repeated)
}

/// A class that can stand in another, for a set that has `(?u)` or not.
pub(super) fn nested_class(set: &Hir, unicode: bool) -> Result<String, &'static str> {
    let mut class = String::from("[a&&b]");
    add_members(set, &mut |first, last, is_text| {
        if last >= 0x80 && is_text != unicode {
            return Err(match is_text {
                true => "has characters beyond ASCII, and this is a class of bytes",
                false => "has bytes beyond ASCII, and this is a class of characters",
            });
        }
        class.push_str(&match unicode {
            true => format!("\\x{{{first:X}}}-\\x{{{last:X}}}"),
            false => format!("\\x{first:02X}-\\x{last:02X}"),
        });
        Ok(())
    })?;
    Ok(format!("[{class}]"))
}

/// Takes a range, and whether it is of characters and not of bytes.
type Add<'a> = dyn FnMut(u32, u32, bool) -> Result<(), &'static str> + 'a;

fn add_members(set: &Hir, add: &mut Add<'_>) -> Result<(), &'static str> {
    const NO_SET: &str = "is no set of characters, so it cannot stand in a class; a set is written \
                          as `[0-9]` or `\\d`";
    match set.kind() {
        HirKind::Class(Class::Unicode(class)) => {
            class.iter().try_for_each(|range| add(range.start().into(), range.end().into(), true))
        }
        HirKind::Class(Class::Bytes(class)) => {
            class.iter().try_for_each(|range| add(range.start().into(), range.end().into(), false))
        }
        HirKind::Literal(literal) => {
            let mut letters = std::str::from_utf8(&literal.0).unwrap_or_default().chars();
            match (letters.next(), letters.next(), &*literal.0) {
                (Some(letter), None, _) => add(letter.into(), letter.into(), true),
                (_, _, &[byte]) => add(byte.into(), byte.into(), false),
                _ => Err(NO_SET),
            }
        }
        HirKind::Capture(group) => add_members(&group.sub, add),
        HirKind::Alternation(sets) => sets.iter().try_for_each(|set| add_members(set, add)),
        _ => Err(NO_SET),
    }
}
