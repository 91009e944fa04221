//! What a regex meant to logos, and the regex that means the same to fa.

use regex_syntax::ast::{self, Ast, Flag, RepetitionKind, RepetitionRange};
use regex_syntax::hir::{Class, HirKind};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// A rewriting that would be longer than this is left to a person.
pub const LONGEST: usize = 1 << 14;

/// What the uses of each subpattern need to know of it. logos lets one use only those before it.
pub type Subpatterns = BTreeMap<String, Summary>;

pub struct Summary {
    can_be_empty: bool,
    without_empty: Option<String>,
    /// Where case counts, and where it is ignored.
    early_priorities: [usize; 2],
}

pub struct Regex<'a> {
    pub source: &'a str,
    pub tree: Ast,
    subpatterns: &'a Subpatterns,
}

impl<'a> Regex<'a> {
    pub fn parse(source: &'a str, subpatterns: &'a Subpatterns) -> Option<Self> {
        // So the use of a subpattern is read as a group, and every place stays the same.
        let tree = ast::parse::Parser::new().parse(&source.replace("(?&", "(?:")).ok()?;
        Some(Self { source, tree, subpatterns })
    }

    pub fn summary(&self) -> Summary {
        Summary {
            can_be_empty: self.can_be_empty(),
            without_empty: self.without_empty(),
            early_priorities: [false, true].map(|ignores_case| self.early_priority(ignores_case)),
        }
    }

    /// The regex with no lazy repeat. To logos they all take as much as they can.
    pub fn greedy(&self) -> String {
        let mut marks = Vec::new();
        visit(&self.tree, &mut |node| match node {
            Ast::Repetition(repeat) if !repeat.greedy => {
                marks.extend(self.source[..repeat.op.span.end.offset].rfind('?'));
            }
            _ => {}
        });
        self.source.char_indices().filter(|(at, _)| !marks.contains(at)).map(|(_, it)| it).collect()
    }

    /// Whether it has the flag `U`, which makes plain repeats lazy.
    pub fn swaps_greed(&self) -> bool {
        let mut swaps = false;
        visit(&self.tree, &mut |node| swaps |= flag(node, Flag::SwapGreed) == Some(true));
        swaps
    }

    /// Whether a negated class of it has some ASCII letter in one case and not in the other.
    pub fn excludes_one_case(&self) -> bool {
        let mut excludes = false;
        visit(&self.tree, &mut |node| {
            if matches!(node, Ast::ClassBracketed(class) if class.negated)
                && let Some(ranges) = members(self.text(node))
            {
                let has = |letter| ranges.iter().any(|range| range.contains(&letter));
                excludes |=
                    ('a'..='z').any(|letter| has(letter) != has(letter.to_ascii_uppercase()));
            }
        });
        excludes
    }

    pub fn can_be_empty(&self) -> bool {
        self.is_nullable(&self.tree)
    }

    /// A regex for all that this one matches but the empty text, if there is one.
    pub fn without_empty(&self) -> Option<String> {
        self.filled(&self.tree).filter(|text| text.len() <= LONGEST)
    }

    /// Its default priority before logos 0.14, where a character counts 2 but a class only 1.
    pub fn early_priority(&self, mut ignores_case: bool) -> usize {
        self.weight(&self.tree, &mut ignores_case)
    }

    pub fn text(&self, node: &Ast) -> &'a str {
        &self.source[node.span().start.offset..node.span().end.offset]
    }

    fn subpattern(&self, node: &Ast) -> Option<&'a Summary> {
        let name = self.text(node).strip_prefix("(?&")?.strip_suffix(')')?;
        self.subpatterns.get(name).filter(|_| matches!(node, Ast::Group(_)))
    }

    fn is_nullable(&self, node: &Ast) -> bool {
        match node {
            Ast::Empty(_) | Ast::Flags(_) | Ast::Assertion(_) => true,
            Ast::Repetition(repeat) => bounds(repeat).0 == 0 || self.is_nullable(&repeat.ast),
            Ast::Group(group) => self
                .subpattern(node)
                .map_or_else(|| self.is_nullable(&group.ast), |it| it.can_be_empty),
            Ast::Alternation(all) => all.asts.iter().any(|it| self.is_nullable(it)),
            Ast::Concat(all) => all.asts.iter().all(|it| self.is_nullable(it)),
            _ => false,
        }
    }

    /// `node` without the empty text, or `None` if it matches nothing else.
    fn filled(&self, node: &Ast) -> Option<String> {
        match node {
            _ if !self.is_nullable(node) => Some(self.text(node).into()),
            Ast::Repetition(repeat) => match (self.filled(&repeat.ast)?, bounds(repeat).1) {
                (_, Some(0)) => None,
                (once, Some(1)) => Some(once),
                (once, Some(most)) => Some(format!("{once}{{1,{most}}}")),
                (once, None) => Some(once + "+"),
            },
            Ast::Group(group) => Some(match self.subpattern(node) {
                Some(subpattern) => format!("(?:{})", subpattern.without_empty.as_ref()?),
                None => {
                    let opener =
                        &self.source[group.span.start.offset..group.ast.span().start.offset];
                    format!("{opener}{})", self.filled(&group.ast)?)
                }
            }),
            Ast::Alternation(all) => {
                either(all.asts.iter().filter_map(|it| self.filled(it)).collect())
            }
            Ast::Concat(all) => self.filled_sequence(&all.asts),
            _ => None,
        }
    }

    /// Each part can be empty. So there is an alternative for each that can be the first to match something.
    fn filled_sequence(&self, parts: &[Ast]) -> Option<String> {
        let has_no_width = |part: &&Ast| matches!(part, Ast::Flags(_) | Ast::Assertion(_));
        let has_flags = parts.iter().any(|part| matches!(part, Ast::Flags(_)));
        let mut alternatives = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            let Some(first) = self.filled(part) else { continue };
            let before: String =
                parts[..index].iter().filter(has_no_width).map(|it| self.text(it)).collect();
            let after: String = parts[index + 1..].iter().map(|it| self.text(it)).collect();
            alternatives.push(format!("{before}{first}{after}"));
        }
        // A flag holds to the end of its group, so that of one alternative would reach into the next.
        if has_flags && let [earlier @ .., _] = &mut alternatives[..] {
            earlier.iter_mut().for_each(|it| *it = format!("(?:{it})"));
        }
        either(alternatives)
    }

    fn weight(&self, node: &Ast, ignores_case: &mut bool) -> usize {
        let own_case = flag(node, Flag::CaseInsensitive).unwrap_or(*ignores_case);
        match node {
            Ast::Empty(_) | Ast::Assertion(_) => 0,
            Ast::Flags(_) => {
                *ignores_case = own_case;
                0
            }
            Ast::Literal(literal) => early_weight(literal.c, *ignores_case),
            Ast::Repetition(repeat) => {
                self.weight(&repeat.ast, ignores_case).saturating_mul(bounds(repeat).0 as usize)
            }
            Ast::Group(group) => match self.subpattern(node) {
                Some(subpattern) => subpattern.early_priorities[usize::from(*ignores_case)],
                None => self.weight(&group.ast, &mut { own_case }),
            },
            Ast::Alternation(all) => {
                all.asts.iter().map(|it| self.weight(it, ignores_case)).min().unwrap_or(0)
            }
            Ast::Concat(all) => all
                .asts
                .iter()
                .map(|it| self.weight(it, ignores_case))
                .fold(0, usize::saturating_add),
            _ => 1,
        }
    }
}

/// What a character adds to a priority before logos 0.14. A letter whose case is ignored is a class there.
pub fn early_weight(letter: char, ignores_case: bool) -> usize {
    let has_cases = !letter.to_lowercase().eq(letter.to_uppercase());
    if ignores_case && has_cases { 1 } else { 2 }
}

/// The characters of a class, in order.
pub fn members(class: &str) -> Option<Vec<RangeInclusive<char>>> {
    let HirKind::Class(Class::Unicode(class)) = regex_syntax::parse(class).ok()?.into_kind() else {
        return None;
    };
    Some(class.iter().map(|range| range.start()..=range.end()).collect())
}

fn either(alternatives: Vec<String>) -> Option<String> {
    Some(alternatives.join("|")).filter(|text| !text.is_empty() && text.len() <= LONGEST)
}

pub fn bounds(repeat: &ast::Repetition) -> (u32, Option<u32>) {
    match repeat.op.kind {
        RepetitionKind::ZeroOrOne => (0, Some(1)),
        RepetitionKind::ZeroOrMore => (0, None),
        RepetitionKind::OneOrMore => (1, None),
        RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
        RepetitionKind::Range(RepetitionRange::AtLeast(least)) => (least, None),
        RepetitionKind::Range(RepetitionRange::Bounded(least, most)) => (least, Some(most)),
    }
}

/// What `node` sets `flag` to, if it does.
pub fn flag(node: &Ast, flag: Flag) -> Option<bool> {
    match node {
        Ast::Flags(set) => set.flags.flag_state(flag),
        Ast::Group(group) => group.flags()?.flag_state(flag),
        _ => None,
    }
}

/// The parser has bounded the depth.
fn visit(node: &Ast, each: &mut dyn FnMut(&Ast)) {
    each(node);
    match node {
        Ast::Repetition(repeat) => visit(&repeat.ast, each),
        Ast::Group(group) => visit(&group.ast, each),
        Ast::Alternation(all) => all.asts.iter().for_each(|it| visit(it, each)),
        Ast::Concat(all) => all.asts.iter().for_each(|it| visit(it, each)),
        _ => {}
    }
}
