//! Finds the examples in documentation, which `cargo test` compiles.

use std::ops::Range;

/// An example's offset in its file, and its code. All else in that stretch of the file has become blanks.
pub struct Example {
    pub offset: usize,
    pub code: String,
}

/// Those in the doc comments at `comments` of `source`.
pub fn in_comments(source: &str, comments: &[Range<usize>]) -> Vec<Example> {
    let mut lines = Vec::new();
    for comment in comments {
        let is_block = source[comment.clone()].starts_with("/*");
        for Range { start, end } in lines_of(source, comment.start + 3..comment.end) {
            let starred = source[start..end].trim_start().strip_prefix("* ").filter(|_| is_block);
            lines.push(starred.map_or(start, |rest| end - rest.len())..end);
        }
    }
    among(source, lines)
}

/// Those in a Markdown file.
pub fn in_page(source: &str) -> Vec<Example> {
    among(source, lines_of(source, 0..source.len()).collect())
}

fn lines_of(source: &str, within: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    source[within.clone()].split_inclusive('\n').scan(within.start, |start, line| {
        *start += line.len();
        Some(*start - line.len()..*start)
    })
}

fn among(source: &str, lines: Vec<Range<usize>>) -> Vec<Example> {
    let (mut examples, mut lines) = (Vec::new(), lines.into_iter());
    while let Some(first) = lines.next() {
        let opening = source[first.clone()].trim();
        let Some(mark) = ['`', '~'].into_iter().find(|&mark| opening.starts_with(mark)) else {
            continue;
        };
        let (fence, labels) =
            opening.split_at(opening.len() - opening.trim_start_matches(mark).len());
        if fence.len() < 3 {
            continue;
        }
        let mut example = Example { offset: first.end, code: String::new() };
        for line in
            lines.by_ref().take_while(|line| !source[line.clone()].trim().starts_with(fence))
        {
            let text = source[line.clone()].trim_start();
            let is_hidden = text.starts_with("# ") || text.trim_end() == "#";
            let code = &text[usize::from(is_hidden)..];
            let passed = &source[example.offset + example.code.len()..line.end - code.len()];
            example.code.extend(passed.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }));
            example.code += code;
        }
        examples.extend(is_compiled(labels).then_some(example));
    }
    examples
}

fn is_compiled(labels: &str) -> bool {
    labels.split([',', ' ']).all(|label| {
        ["", "rust", "no_run", "should_panic", "compile_fail"].contains(&label)
            || label.starts_with("edition")
    })
}
