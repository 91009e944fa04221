//! `fa lex`: the tokens of some input, without compiling anything.

use crate::escape::{Json, json_or_null, quoted};
use crate::input::Input;
use crate::outcome::{Failure, Verdict, tell};
use crate::spec::SpecChoice;
use crate::walk::Runtime;
use fa_gen::inspect::{Fault, Image, Scanner, Token};
use fa_runtime::{MODE_DEPTH_LIMIT, Position, Positions};
use std::io::{self, IsTerminal, Write};
use std::ops::Range;
use std::path::PathBuf;

/// Print the tokens of some input, without compiling anything; exits 1 if any is an error
#[derive(clap::Args)]
pub struct Lex {
    #[command(flatten)]
    spec: SpecChoice,
    /// The input; without it, or with -, standard input
    file: Option<PathBuf>,
    /// Print a JSON object on each line: kind, text, start, end, line, column, and any groups
    #[arg(long)]
    json: bool,
    /// Scan UTF-8 input as it is, with its byte-order mark and its CRLF
    #[arg(long)]
    raw: bool,
}

impl Lex {
    pub fn run(self, out: &mut impl Write) -> Result<Verdict, Failure> {
        let scanner = self.spec.scanner()?;
        let with_callbacks = scanner.rules_with_callbacks();
        if !with_callbacks.is_empty() {
            tell(format!(
                "note: callbacks cannot be run here, so each is taken to accept its match: {}",
                with_callbacks.join(", ")
            ));
        }
        if let parsing @ [_, ..] = &scanner.variants_that_parse()[..] {
            tell(format!(
                "note: fields cannot be parsed here, so each is taken to parse: {}",
                parsing.join(", ")
            ));
        }
        let input = Input::read(self.file.as_deref())?;
        let bytes = input.for_scanner(&scanner, self.raw)?;
        let wants_plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let layout = Layout {
            is_coloured: io::stdout().is_terminal() && !wants_plain,
            kind_width: scanner
                .variant_names()
                .iter()
                .map(|name| name.chars().count())
                .max()
                .unwrap_or(0),
        };
        let mut positions = Positions::new(&*bytes);
        let mut faults = 0;
        let image = scanner.image();
        for token in scanner.tokens(&image, Runtime::new(&image, &bytes), MODE_DEPTH_LIMIT) {
            let position = positions.at(token.span.start).expect("a token lies within its input");
            faults += usize::from(token.fault.is_some());
            match self.json {
                true => write_json(out, &token, &bytes, position)?,
                false => layout.write(out, &token, &bytes, position)?,
            }
        }
        if *bytes != input.bytes {
            out.flush()?;
            note_what_cleaning_hid(&scanner, &image, &input, faults);
        }
        Ok(Verdict::fine_if(faults == 0))
    }
}

/// Tells of errors that a program would get from the file as it is, beyond the `faults` of its clean text.
fn note_what_cleaning_hid(scanner: &Scanner, image: &Image, input: &Input, faults: usize) {
    // No program reads UTF-16 as it is.
    let Some(text) = std::str::from_utf8(&input.bytes).ok().filter(|text| !text.contains('\0'))
    else {
        return;
    };
    let tokens = scanner.tokens(image, Runtime::new(image, &input.bytes), MODE_DEPTH_LIMIT);
    let errors: Vec<_> = tokens.filter(|it| it.fault.is_some()).map(|it| it.span).collect();
    if errors.len() <= faults {
        return;
    }
    let mut causes = Vec::new();
    let is_at_mark = |span: &Range<usize>| span.start == 0 && text.starts_with('\u{FEFF}');
    if errors.iter().any(is_at_mark) {
        causes.push("its byte-order mark, which `#[scan(skip_bom)]` would drop");
    }
    if errors.len() > faults + causes.len() {
        causes.push("the CR of its CRLF line ends, unless a rule takes `\\r` too");
    }
    tell(format!(
        "note: {} was cleaned before it was scanned. A program that reads it as it is gets an error for {}. \
         `--raw` shows those tokens",
        input.name,
        causes.join(", and for "),
    ));
}

fn write_json(out: &mut impl Write, token: &Token, input: &[u8], at: Position) -> io::Result<()> {
    let text = |span: &Range<usize>| String::from_utf8_lossy(&input[span.clone()]);
    write!(
        out,
        r#"{{"kind":{},"text":{},"start":{},"end":{},"line":{},"column":{}"#,
        json_or_null(token.kind),
        Json(&text(&token.span)),
        token.span.start,
        token.span.end,
        at.line,
        at.column,
    )?;
    let group = |(name, span): &(String, Option<_>)| {
        format!("{}:{}", Json(name), json_or_null(span.as_ref().map(text).as_deref()))
    };
    if !token.groups.is_empty() {
        write!(
            out,
            r#","groups":{{{}}}"#,
            token.groups.iter().map(group).collect::<Vec<_>>().join(",")
        )?;
    }
    writeln!(out, "}}")
}

struct Layout {
    is_coloured: bool,
    kind_width: usize,
}

impl Layout {
    fn write(
        &self,
        out: &mut impl Write,
        token: &Token,
        input: &[u8],
        at: Position,
    ) -> io::Result<()> {
        let (colour, reset) = match (self.is_coloured, token.fault) {
            (false, _) => ("", ""),
            (true, None) => ("\x1b[36m", "\x1b[0m"),
            (true, Some(_)) => ("\x1b[1;31m", "\x1b[0m"),
        };
        let place = format!("{}:{}", at.line, at.column);
        let (kind, width) = (token.kind.unwrap_or("error"), self.kind_width.max("error".len()));
        write!(out, "{place:<7} {colour}{kind:width$}{reset} ")?;
        write!(out, "{}", quoted(&input[token.span.clone()]))?;
        for (name, span) in &token.groups {
            write!(
                out,
                " {name}={}",
                span.clone().map_or("None".into(), |span| quoted(&input[span]))
            )?;
        }
        match token.fault {
            Some(Fault::Text(fault)) => writeln!(out, " ({fault})"),
            Some(Fault::LeftOpen(mode, opener)) => {
                let opener = opener.and_then(|offset| Positions::new(input).at(offset));
                let opened = opener.map(|at| format!(", since {}:{}", at.line, at.column));
                writeln!(out, " (mode `{mode}` is left open{})", opened.unwrap_or_default())
            }
            None => writeln!(out),
        }
    }
}
