//! `fa check --sample`: what a scanner's rules cost on one input.

use crate::escape::{counted, quoted};
use crate::input::Input;
use crate::outcome::Failure;
use crate::walk::Runtime;
use fa_gen::inspect::{Cost, Sample, Scanner};
use fa_runtime::{MODE_DEPTH_LIMIT, Positions};
use std::io::Write;

const COSTS_SHOWN: usize = 10;
/// How many bytes of an example are shown, about.
const EXAMPLE_LENGTH: usize = 40;

pub fn write(out: &mut impl Write, scanner: &Scanner, input: &Input) -> Result<(), Failure> {
    let (image, bytes) = (scanner.image(), input.for_scanner(scanner, false)?);
    let Sample { tokens, by_blocks, costs } =
        scanner.sample(&image, Runtime::new(&image, &bytes), MODE_DEPTH_LIMIT, &bytes);
    let share = (100 * by_blocks).checked_div(tokens).map(|it| format!(", {it}% by blocks"));
    writeln!(
        out,
        "sample {}: {}{}",
        input.name,
        counted(tokens, "token"),
        share.unwrap_or_default()
    )?;
    if costs.iter().any(|cost| cost.reason.is_callback()) {
        writeln!(
            out,
            "  callbacks cannot be run here, so text that one would `bump` over is scanned too"
        )?;
    }
    let mut positions = Positions::new(&*bytes);
    for Cost { rule, reason, count, example } in costs.iter().take(COSTS_SHOWN) {
        let at = positions.at(example.start).expect("a token lies within its input");
        let text = excerpt(&bytes[example.clone()]);
        writeln!(
            out,
            "  {rule}: {}, as {text} at {}:{}",
            counted(*count, "time"),
            at.line,
            at.column
        )?;
        writeln!(out, "    cause: {}", reason.cause())?;
        if let Some(cure) = reason.cure() {
            writeln!(out, "    cure: {cure}")?;
        }
    }
    if let Some(more @ 1..) = costs.len().checked_sub(COSTS_SHOWN) {
        writeln!(out, "  and {more} more that cost less")?;
    }
    Ok(())
}

fn excerpt(text: &[u8]) -> String {
    let is_boundary = |&at: &usize| !matches!(text[at], 0x80..0xC0);
    match (EXAMPLE_LENGTH..text.len()).take(4).find(is_boundary) {
        None if text.len() < EXAMPLE_LENGTH + 4 => quoted(text),
        end => quoted(&text[..end.unwrap_or(EXAMPLE_LENGTH)]) + "...",
    }
}
