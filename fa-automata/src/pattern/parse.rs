//! Regex and literal text to a [`Pattern`].

use super::look::Test;
use super::namesakes::{self, Renamed};
use super::{CharSet, Look, Mark, Pattern};
use crate::ordered::Map;
use regex_syntax::ast::{self, Ast, ErrorKind};
use regex_syntax::hir::{self, Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;
use std::ops::Range;

/// How deep groups, classes and repeats may nest. Passes over a pattern recurse this far.
const NEST_LIMIT: u32 = 200;

/// The contents of a string or byte-string literal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Text {
    Str(String),
    Bytes(Vec<u8>),
}

impl Text {
    pub fn as_bytes(&self) -> &[u8] {
        match self {
            Self::Str(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }

    /// As regex source. A byte string has Unicode off, and its high bytes escaped.
    pub fn regex(&self) -> (String, bool) {
        let escape = |&byte: &u8| match byte {
            0..0x80 => char::from(byte).to_string(),
            _ => format!("\\x{byte:02X}"),
        };
        match self {
            Self::Str(text) => (text.clone(), true),
            Self::Bytes(bytes) => (bytes.iter().map(escape).collect(), false),
        }
    }
}

/// Which letters match in either case.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Case {
    #[default]
    Exact,
    IgnoreAscii,
    Ignore,
}

/// What is wrong with a pattern, and at which bytes of its regex source.
#[derive(Clone, Debug)]
pub struct SyntaxError {
    pub message: String,
    pub place: Option<Range<usize>>,
}

impl SyntaxError {
    fn at(span: &ast::Span, message: String) -> Self {
        Self { message, place: Some(span.start.offset..span.end.offset) }
    }

    fn invalid_utf8(place: Option<Range<usize>>) -> Self {
        let message = "this pattern can match invalid UTF-8; to scan `&[u8]`, \
                       put `#[scan(utf8 = false)]` on the enum";
        Self { message: message.into(), place }
    }

    fn from_ast(error: &ast::Error) -> Self {
        let span = error.span();
        let message = match error.kind() {
            ErrorKind::UnsupportedLookAround => {
                let opener = &error.pattern()[span.start.offset..span.end.offset];
                if opener.contains('<') {
                    "look-behind is not supported; use a mode, or an assertion such as `\\b`"
                } else if opener.ends_with('!') {
                    "`(?!` is not supported; write `not_followed_by = \"...\"` after the pattern"
                } else {
                    "`(?=` is not supported; write `followed_by = \"...\"` after the pattern"
                }
                .into()
            }
            ErrorKind::NestLimitExceeded(limit) => {
                format!("the pattern nests deeper than the limit of {limit} levels")
            }
            ErrorKind::GroupNameDuplicate { .. } => {
                namesake_message(&error.pattern()[span.start.offset..span.end.offset])
            }
            other => other.to_string(),
        };
        Self::at(span, message)
    }

    fn from_hir(error: &hir::Error) -> Self {
        let located = Self::at(error.span(), error.kind().to_string());
        match error.kind() {
            hir::ErrorKind::InvalidUtf8 => Self::invalid_utf8(located.place),
            _ => located,
        }
    }
}

fn namesake_message(name: &str) -> String {
    format!(
        "two groups have the name `{name}` and could both take part in a match, perhaps through a \
         subpattern; name them apart, or make each a rule of its own"
    )
}

/// A pattern, and the length from which its default priority comes.
#[derive(Clone, Debug)]
pub struct Parsed {
    pub pattern: Pattern,
    pub shortest: usize,
    /// `None` unless it has named groups.
    pub marked: Option<Marked>,
}

/// A pattern with marks around its named groups, and their names by number.
#[derive(Clone, Debug)]
pub struct Marked {
    pub pattern: Pattern,
    pub names: Vec<String>,
}

/// Reads the patterns of one scanner.
pub struct Reader {
    /// Whether the input is `&str`. If not, characters are lowered to their UTF-8 bytes.
    utf8: bool,
    /// Keyword lists fold the same few letters thousands of times.
    letters: Map<(char, bool), Pattern>,
}

impl Reader {
    pub fn new(utf8: bool) -> Self {
        Self { utf8, letters: Map::new() }
    }

    pub fn regex(
        &mut self,
        source: &str,
        unicode: bool,
        case: Case,
    ) -> Result<Parsed, SyntaxError> {
        let (ast, hir) = read(source, unicode, case, self.utf8)?;
        let (mut pattern, mut marked) = (self.lower(&hir, &mut None)?, None);
        if has_named_group(&hir) {
            let mut names = Some(Vec::new());
            let pattern = self.lower(&hir, &mut names)?;
            marked = names.map(|names| Marked { pattern, names });
        }
        // Translation drops a repeat such as `{1,1}?`, which makes the rule lazy all the same.
        if has_lazy_repeat(&ast, &mut false) && !pattern.is_lazy() {
            pattern = Pattern::Repeat { body: Box::new(pattern), min: 1, max: Some(1), lazy: true };
        }
        Ok(Parsed { pattern, shortest: fewest_characters(&hir), marked })
    }

    pub fn literal(&mut self, text: &Text, case: Case) -> Result<Parsed, SyntaxError> {
        let case = match (text, case) {
            (Text::Bytes(_), Case::Ignore) => Case::IgnoreAscii,
            _ => case,
        };
        let bytes = text.as_bytes();
        Ok(Parsed { pattern: self.spell(bytes, case)?, shortest: bytes.len(), marked: None })
    }

    fn spell(&mut self, bytes: &[u8], case: Case) -> Result<Pattern, SyntaxError> {
        let mut parts = Vec::with_capacity(bytes.len());
        for chunk in bytes.utf8_chunks() {
            for letter in chunk.valid().chars() {
                let folds = case == Case::Ignore
                    || case == Case::IgnoreAscii && letter.is_ascii_alphabetic();
                parts.push(match folds {
                    true => self.folded(letter, case == Case::Ignore),
                    false => self.characters(letter.into()),
                });
            }
            if self.utf8 && !chunk.invalid().is_empty() {
                return Err(SyntaxError::invalid_utf8(None));
            }
            let byte = |&byte: &u8| Pattern::Set(CharSet::unit(byte.into()));
            parts.extend(chunk.invalid().iter().map(byte));
        }
        Ok(Pattern::Concat(parts))
    }

    fn folded(&mut self, letter: char, unicode: bool) -> Pattern {
        if let Some(known) = self.letters.get(&(letter, unicode)) {
            return known.clone();
        }
        let set = if unicode {
            let mut class = ClassUnicode::new([ClassUnicodeRange::new(letter, letter)]);
            class.case_fold_simple();
            char_set(&class)
        } else {
            CharSet::from(letter.to_ascii_lowercase()).union(&letter.to_ascii_uppercase().into())
        };
        let pattern = self.characters(set);
        self.letters.or_insert_with((letter, unicode), || pattern).clone()
    }

    fn characters(&self, set: CharSet) -> Pattern {
        if self.utf8 || set.units().last().is_none_or(|range| range.1 < 0x80) {
            return Pattern::Set(set);
        }
        let sequences: Vec<Vec<(u32, u32)>> = (set.ranges())
            .flat_map(|range| Utf8Sequences::new(*range.start(), *range.end()))
            .map(|bytes| bytes.into_iter().map(|at| (at.start.into(), at.end.into())).collect())
            .collect();
        byte_trie(&sequences, 0)
    }

    /// If there are `names`, it marks each named group and adds its name.
    fn lower(
        &mut self,
        hir: &Hir,
        names: &mut Option<Vec<String>>,
    ) -> Result<Pattern, SyntaxError> {
        Ok(match hir.kind() {
            HirKind::Empty => Pattern::Empty,
            HirKind::Literal(literal) => self.spell(&literal.0, Case::Exact)?,
            HirKind::Class(Class::Unicode(class)) => self.characters(char_set(class)),
            HirKind::Class(Class::Bytes(class)) => Pattern::Set(CharSet::from_units(
                class.iter().map(|range| (range.start().into(), range.end().into())).collect(),
            )),
            HirKind::Look(look) => Pattern::Look(Look(Test::Of(*look))),
            HirKind::Capture(group) => match (names.as_mut(), &group.name) {
                (Some(known), Some(name)) => {
                    let [start, end] =
                        Mark::around(known.len()).map(|mark| Pattern::Look(Look(Test::Mark(mark))));
                    known.push(namesakes::written(name).to_owned());
                    Pattern::Concat(vec![start, self.lower(&group.sub, names)?, end])
                }
                _ => self.lower(&group.sub, names)?,
            },
            HirKind::Concat(parts) => Pattern::Concat(self.lower_each(parts, names)?),
            HirKind::Alternation(parts) => Pattern::Union(self.lower_each(parts, names)?),
            HirKind::Repetition(repeat) => Pattern::Repeat {
                body: Box::new(self.lower(&repeat.sub, names)?),
                min: repeat.min,
                max: repeat.max,
                lazy: !repeat.greedy,
            },
        })
    }

    fn lower_each(
        &mut self,
        parts: &[Hir],
        names: &mut Option<Vec<String>>,
    ) -> Result<Vec<Pattern>, SyntaxError> {
        parts.iter().map(|part| self.lower(part, names)).collect()
    }
}

/// What `source` means, for input that is text if `utf8`.
pub(super) fn hir(source: &str, unicode: bool, case: Case, utf8: bool) -> Result<Hir, SyntaxError> {
    read(source, unicode, case, utf8).map(|(_, hir)| hir)
}

fn read(source: &str, unicode: bool, case: Case, utf8: bool) -> Result<(Ast, Hir), SyntaxError> {
    let mut renamed = Renamed::new(source);
    let parsed = syntax(&mut renamed, case).and_then(|ast| {
        let hir = translate(&renamed.source, &ast, unicode, case, utf8)?;
        Ok((ast, hir))
    });
    let (ast, hir) = parsed.map_err(|error| SyntaxError {
        place: error.place.map(|place| renamed.original(place)),
        ..error
    })?;
    match renamed.clash(&hir) {
        Some((name, place)) => {
            Err(SyntaxError { message: namesake_message(&name), place: Some(place) })
        }
        None => Ok((ast, hir)),
    }
}

fn syntax(renamed: &mut Renamed, case: Case) -> Result<Ast, SyntaxError> {
    let mut ast = loop {
        let mut parser = ast::parse::ParserBuilder::new().nest_limit(NEST_LIMIT).build();
        let error = match parser.parse(&renamed.source) {
            Ok(ast) => break ast,
            Err(error) => error,
        };
        let is_namesake = matches!(error.kind(), ErrorKind::GroupNameDuplicate { .. });
        if !(is_namesake && renamed.rename(error.span().end.offset)) {
            return Err(SyntaxError::from_ast(&error));
        }
    };
    if case == Case::IgnoreAscii {
        super::ascii_case::fold(&mut ast);
    }
    Ok(ast)
}

fn translate(
    source: &str,
    ast: &Ast,
    unicode: bool,
    case: Case,
    utf8: bool,
) -> Result<Hir, SyntaxError> {
    let mut builder = hir::translate::TranslatorBuilder::new();
    builder.utf8(utf8).unicode(unicode).case_insensitive(case == Case::Ignore);
    builder.build().translate(source, ast).map_err(|error| SyntaxError::from_hir(&error))
}

/// Whether `ast` has a lazy repeat. `is_swapped` follows `(?U)`, which lasts to the end of its group.
fn has_lazy_repeat(ast: &Ast, is_swapped: &mut bool) -> bool {
    let swap = |flags: &ast::Flags, now| flags.flag_state(ast::Flag::SwapGreed).unwrap_or(now);
    match ast {
        Ast::Flags(set) => {
            *is_swapped = swap(&set.flags, *is_swapped);
            false
        }
        Ast::Group(group) => {
            let mut inner = group.flags().map_or(*is_swapped, |flags| swap(flags, *is_swapped));
            has_lazy_repeat(&group.ast, &mut inner)
        }
        Ast::Repetition(repeat) => {
            repeat.greedy == *is_swapped || has_lazy_repeat(&repeat.ast, is_swapped)
        }
        Ast::Alternation(all) => all.asts.iter().any(|ast| has_lazy_repeat(ast, is_swapped)),
        Ast::Concat(all) => all.asts.iter().any(|ast| has_lazy_repeat(ast, is_swapped)),
        _ => false,
    }
}

/// The union of sorted UTF-8 sequences from byte `depth` on. Sharing prefixes keeps subsets small.
fn byte_trie(sequences: &[Vec<(u32, u32)>], depth: usize) -> Pattern {
    let mut last_bytes = Vec::new();
    let mut branches = Vec::new();
    for group in sequences.chunk_by(|left, right| left[depth] == right[depth]) {
        let (first, last) = group[0][depth];
        if group[0].len() == depth + 1 {
            last_bytes.push((first, last));
        } else {
            let head = Pattern::Set(CharSet::span(first, last));
            branches.push(Pattern::Concat(vec![head, byte_trie(group, depth + 1)]));
        }
    }
    if !last_bytes.is_empty() {
        branches.insert(0, Pattern::Set(CharSet::from_units(last_bytes)));
    }
    if branches.len() == 1 { branches.remove(0) } else { Pattern::Union(branches) }
}

fn char_set(class: &ClassUnicode) -> CharSet {
    class.iter().map(|range| range.start()..=range.end()).collect()
}

fn has_named_group(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Capture(group) if group.name.is_some())
        || hir.properties().explicit_captures_len() > 0
            && hir.kind().subs().iter().any(has_named_group)
}

fn fewest_characters(hir: &Hir) -> usize {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Class(_) => 1,
        HirKind::Literal(literal) => {
            std::str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count())
        }
        HirKind::Capture(group) => fewest_characters(&group.sub),
        HirKind::Concat(parts) => {
            parts.iter().map(fewest_characters).fold(0, usize::saturating_add)
        }
        HirKind::Alternation(parts) => parts.iter().map(fewest_characters).min().unwrap_or(0),
        HirKind::Repetition(repeat) => {
            fewest_characters(&repeat.sub).saturating_mul(repeat.min as usize)
        }
    }
}

/// The characters of Unicode's `\w`.
pub(super) fn word_characters() -> CharSet {
    match Reader::new(true).regex(r"\w", true, Case::Exact) {
        Ok(Parsed { pattern: Pattern::Set(set), .. }) => set,
        _ => unreachable!("`\\w` is a class"),
    }
}
