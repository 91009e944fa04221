//! `ignore(ascii_case)` for a regex. It works on the syntax tree because a class must be folded
//! before it is negated: `[^g]` matches neither `g` nor `G`.

use regex_syntax::ast::{
    Ast, ClassBracketed, ClassSet, ClassSetItem, ClassSetUnion, Flag, Flags, GroupKind, Literal,
    LiteralKind, Span,
};
use regex_syntax::hir::{Class, HirKind, translate::TranslatorBuilder};

pub(super) fn fold(ast: &mut Ast) {
    fold_where(ast, &mut true);
}

/// `folding` follows `(?i)` and `(?-i)`, which last to the end of their group.
fn fold_where(ast: &mut Ast, folding: &mut bool) {
    let apply = |flags: &Flags, folding: &mut bool| {
        *folding = flags.flag_state(Flag::CaseInsensitive).unwrap_or(*folding);
    };
    let span = *ast.span();
    let mut item = match ast {
        Ast::Flags(set) => return apply(&set.flags, folding),
        Ast::Group(group) => {
            let mut inner = *folding;
            if let GroupKind::NonCapturing(flags) = &group.kind {
                apply(flags, &mut inner);
            }
            return fold_where(&mut group.ast, &mut inner);
        }
        Ast::Repetition(repeat) => return fold_where(&mut repeat.ast, folding),
        Ast::Alternation(all) => {
            return all.asts.iter_mut().for_each(|ast| fold_where(ast, folding));
        }
        Ast::Concat(all) => return all.asts.iter_mut().for_each(|ast| fold_where(ast, folding)),
        _ if !*folding => return,
        Ast::ClassBracketed(class) => return fold_set(&mut class.kind),
        Ast::Literal(literal) if literal.c.is_ascii_alphabetic() => {
            ClassSetItem::Literal((**literal).clone())
        }
        Ast::ClassUnicode(class) => ClassSetItem::Unicode((**class).clone()),
        _ => return,
    };
    fold_item(&mut item);
    *ast = Ast::class_bracketed(bracket(span, false, item));
}

fn fold_set(set: &mut ClassSet) {
    match set {
        ClassSet::Item(item) => fold_item(item),
        ClassSet::BinaryOp(operation) => {
            fold_set(&mut operation.lhs);
            fold_set(&mut operation.rhs);
        }
    }
}

fn fold_item(item: &mut ClassSetItem) {
    let negated = match item {
        ClassSetItem::Empty(_) | ClassSetItem::Perl(_) => return,
        ClassSetItem::Bracketed(class) => return fold_set(&mut class.kind),
        ClassSetItem::Union(union) => return union.items.iter_mut().for_each(fold_item),
        ClassSetItem::Literal(_) | ClassSetItem::Range(_) => false,
        ClassSetItem::Ascii(class) => class.negated,
        ClassSetItem::Unicode(class) => class.is_negated(),
    };
    let span = *item.span();
    let positive = bracket(span, negated, item.clone());
    let twins = ascii_letters(&positive).into_iter().map(|letter| {
        let c = char::from(letter ^ 0x20);
        ClassSetItem::Literal(Literal { span, kind: LiteralKind::Verbatim, c })
    });
    let items = twins.chain([ClassSetItem::Bracketed(Box::new(positive))]).collect();
    let both_cases = ClassSetItem::Union(ClassSetUnion { span, items });
    *item = ClassSetItem::Bracketed(Box::new(bracket(span, negated, both_cases)));
}

fn bracket(span: Span, negated: bool, item: ClassSetItem) -> ClassBracketed {
    ClassBracketed { span, negated, kind: ClassSet::Item(item) }
}

/// The ASCII letters in `class`. A class that is wrong has none; the real translation reports it.
fn ascii_letters(class: &ClassBracketed) -> Vec<u8> {
    let ast = Ast::class_bracketed(class.clone());
    let Ok(hir) = TranslatorBuilder::new().build().translate("", &ast) else {
        return Vec::new();
    };
    let holds = |&letter: &u8| match hir.kind() {
        HirKind::Literal(literal) => *literal.0 == [letter],
        HirKind::Class(Class::Unicode(class)) => {
            class.iter().any(|range| (range.start()..=range.end()).contains(&letter.into()))
        }
        _ => false,
    };
    (b'A'..=b'Z').chain(b'a'..=b'z').filter(holds).collect()
}
