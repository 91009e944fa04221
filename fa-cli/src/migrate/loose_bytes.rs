//! On input of bytes, logos before 0.16 let a repeat of a class such as `[^"]` take invalid UTF-8 too.

use super::pattern::{LONGEST, Regex, bounds, flag, members};
use regex_syntax::ParserBuilder;
use regex_syntax::ast::{Ast, Flag};

/// `regex`, with each such repeat written so that it takes any bytes.
pub fn allow(regex: &Regex<'_>) -> String {
    let [once, _] = rewrite(regex, &regex.tree, &mut true);
    once
}

/// The text for `node` where it stands once, and where it is all that an unbounded repeat holds.
fn rewrite(regex: &Regex<'_>, node: &Ast, is_unicode: &mut bool) -> [String; 2] {
    let (own, text) = (flag(node, Flag::Unicode).unwrap_or(*is_unicode), regex.text(node));
    let both = |text: String| [text.clone(), text];
    match node {
        Ast::Dot(_) | Ast::ClassBracketed(_) if *is_unicode && has_all_beyond_ascii(text) => {
            match ParserBuilder::new().utf8(false).unicode(false).build().parse(text) {
                Ok(_) => [text.into(), format!("(?-u:{text})")],
                Err(_) => [text.into(), format!(r"(?:{text}|(?-u:[\x80-\xFF]))")],
            }
        }
        Ast::Repetition(repeat) => {
            let [once, again] = rewrite(regex, &repeat.ast, is_unicode);
            let operator = &regex.source[repeat.ast.span().end.offset..repeat.span.end.offset];
            both(match bounds(repeat) {
                (0, None) => again + operator,
                (_, None) if once.len() > LONGEST => again + operator,
                // The turns that must be there did need valid characters.
                (1, None) if once != again => format!("(?:{once}{again}*)"),
                (least, None) if once != again => format!("(?:{once}{{{least}}}{again}*)"),
                _ => once + operator,
            })
        }
        Ast::Group(group) => {
            with_parts(regex, node, std::slice::from_ref(&group.ast), &mut { own })
        }
        Ast::Alternation(all) => with_parts(regex, node, &all.asts, is_unicode),
        Ast::Concat(all) => {
            let [once, _] = with_parts(regex, node, &all.asts, is_unicode);
            both(once)
        }
        _ => {
            *is_unicode = own;
            both(text.into())
        }
    }
}

fn with_parts(regex: &Regex<'_>, node: &Ast, parts: &[Ast], is_unicode: &mut bool) -> [String; 2] {
    let (mut texts, mut done) = ([String::new(), String::new()], node.span().start.offset);
    for part in parts {
        for (text, new) in texts.iter_mut().zip(rewrite(regex, part, is_unicode)) {
            *text += &regex.source[done..part.span().start.offset];
            *text += &new;
        }
        done = part.span().end.offset;
    }
    texts.map(|text| text + &regex.source[done..node.span().end.offset])
}

fn has_all_beyond_ascii(class: &str) -> bool {
    members(class)
        .and_then(|mut ranges| ranges.pop())
        .is_some_and(|last| last.start().is_ascii() && *last.end() == char::MAX)
}
