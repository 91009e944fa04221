//! A grammar as input for re2c and flex. Both scan bytes and give a token a call, through
//! `NAME_open`, `NAME_next` and `NAME_close`.

use crate::grammar::{Grammar, is_variant, literal};
use regex_syntax::hir::{Class, Hir, HirKind};

/// What `NAME_next` gives for unmatched text; -1 is the end.
const ERROR: u32 = 0xFFFF;

/// A pattern in the syntax that both tools share, and its kind unless it is skipped.
type Rule = (String, Option<usize>);

/// Both tools break ties by order, so fixed texts come first.
fn rules(grammar: &Grammar) -> Vec<Rule> {
    let (mut fixed, mut others, mut subpatterns) = (Vec::new(), Vec::new(), Vec::new());
    let expand = |pattern: &str, subpatterns: &[(String, String)]| {
        subpatterns.iter().fold(pattern.to_owned(), |text, (name, body)| text.replace(name, body))
    };
    let convert = |pattern: &str| render(&regex_syntax::parse(pattern).expect("a valid pattern"));
    for line in grammar.source.lines() {
        if let Some(definition) = line.strip_prefix("#[scan(subpattern ") {
            let name = definition.split(' ').next().unwrap_or_default();
            let body = expand(literal(definition), &subpatterns);
            subpatterns.push((format!("(?&{name})"), format!("({body})")));
        } else if let Some(pattern) = line.strip_prefix("#[scan(skip ") {
            others.push((convert(&expand(literal(pattern), &subpatterns)), None));
        }
    }
    let mut kind = 0;
    for line in grammar.body() {
        if let Some(text) = line.strip_prefix("#[token(") {
            fixed.push((quoted(literal(text).as_bytes()), Some(kind)));
        } else if let Some(pattern) = line.strip_prefix("#[regex(") {
            others.push((convert(&expand(literal(pattern), &subpatterns)), Some(kind)));
        }
        kind += usize::from(is_variant(line));
    }
    fixed.into_iter().chain(others).collect()
}

fn quoted(bytes: &[u8]) -> String {
    format!("\"{}\"", bytes.iter().map(|byte| format!("\\x{byte:02x}")).collect::<String>())
}

fn render(hir: &Hir) -> String {
    let group = |parts: &[Hir], separator| {
        format!("({})", parts.iter().map(render).collect::<Vec<_>>().join(separator))
    };
    match hir.kind() {
        HirKind::Empty => quoted(b""),
        HirKind::Literal(text) => quoted(&text.0),
        // A class with every character past ASCII takes any high byte, as C programmers write it.
        // None takes NUL, which marks the end.
        HirKind::Class(Class::Unicode(class)) => {
            let range = |range: &regex_syntax::hir::ClassUnicodeRange| {
                let (start, end) = (range.start(), range.end());
                assert!(end.is_ascii() || (start <= '\u{80}' && end == char::MAX), "{class:?}");
                format!("\\x{:02x}-\\x{:02x}", u32::from(start).max(1), u32::from(end).min(0xFF))
            };
            format!("[{}]", class.iter().map(range).collect::<String>())
        }
        HirKind::Repetition(repeat) if repeat.greedy => {
            let count = match (repeat.min, repeat.max) {
                (0, None) => "*".to_owned(),
                (1, None) => "+".to_owned(),
                (0, Some(1)) => "?".to_owned(),
                (min, None) => format!("{{{min},}}"),
                (min, Some(max)) => format!("{{{min},{max}}}"),
            };
            format!("({}{count})", render(&repeat.sub))
        }
        HirKind::Capture(capture) => render(&capture.sub),
        HirKind::Concat(parts) => group(parts, ""),
        HirKind::Alternation(parts) => group(parts, "|"),
        _ => panic!("re2c and flex have no `{hir}`"),
    }
}

/// Input for re2c. The text ends in a NUL, so nothing checks bounds: re2c at its fastest.
pub fn re2c(grammar: &Grammar, name: &str) -> String {
    let rule = |(pattern, kind): Rule| match kind {
        Some(kind) => format!("{pattern} {{ TOKEN({kind}) }}\n"),
        None => format!("{pattern} {{ continue; }}\n"),
    };
    let rules: String = rules(grammar).into_iter().map(rule).collect();
    format!(
        r#"#include <stddef.h>
typedef const unsigned char *pointer;
static pointer base, cursor, limit;
void {name}_open(unsigned char *text, size_t length) {{ base = cursor = text; limit = text + length; }}
void {name}_close(void) {{}}
#define TOKEN(kind) cursor = YYCURSOR; span[0] = start - base; span[1] = YYCURSOR - base; return kind;
int {name}_next(size_t *span) {{
  pointer YYCURSOR = cursor, YYMARKER;
  for (;;) {{
    pointer start = YYCURSOR;
/*!re2c
re2c:define:YYCTYPE = "unsigned char";
re2c:yyfill:enable = 0;
{rules}
* {{ TOKEN({ERROR}) }}
"\x00" {{ if (start == limit) return -1; TOKEN({ERROR}) }}
*/
  }}
}}
"#
    )
}

/// Input for flex. It scans the text in place, which must end in two NULs.
pub fn flex(grammar: &Grammar, name: &str) -> String {
    let rule = |(pattern, kind): Rule| match kind {
        Some(kind) => format!("{pattern} {{ TOKEN({kind}) }}\n"),
        None => format!("{pattern} ;\n"),
    };
    let rules: String = rules(grammar).into_iter().map(rule).collect();
    format!(
        r#"%option 8bit noyywrap nounput noinput never-interactive prefix="{name}_yy"
%{{
static char *base;
#define YY_DECL int {name}_next(size_t *span)
#define TOKEN(kind) span[0] = yytext - base; span[1] = span[0] + yyleng; return kind;
%}}
%%
{rules}.|\n {{ TOKEN({ERROR}) }}
<<EOF>> {{ return -1; }}
%%
void {name}_open(char *text, size_t length) {{ base = text; yy_scan_buffer(text, length + 2); }}
void {name}_close(void) {{ yylex_destroy(); }}
"#
    )
}
