//! A real file, repeated, through a pipe. A process of its own reads it, so that its peak memory
//! is the stream's.

use crate::report::Target::{AtLeast, AtMost};
use crate::report::{Report, cell};
use crate::{Bench, Result, Sides, machine};
use consumers::{Consumer, Job, Lexeme, StreamPass};
use plan::{Part, Section, Side};
use std::io::{self, Read, Write};
use std::process::{Command, Stdio};
use std::time::Instant;

/// The reader that scans nothing, to show what the pipe itself can carry.
const BARE: &str = "bare";

/// A checksum, the seconds taken, and the peak memory in MB where the system tells it.
type Reading = (u64, f64, Option<f64>);

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let (total, rounds) =
        if bench.options.quick { (100_000_000_usize, 1) } else { (1_000_000_000, 3) };
    let (mut rows, mut ratios, mut peaks) = (Vec::new(), Vec::new(), Vec::new());
    for (subject, input) in bench.first_tasks(Section::Stream) {
        let (grammar, text) = (subject.language.name, &*input.text);
        let part = Part::Streamer(subject).name();
        let Some((streamer, scanner)) =
            bench.sides.streamer(&part).zip(bench.sides.scanner(subject, Side::FA))
        else {
            continue;
        };
        let repeats = total.div_ceil(text.len());
        let megabytes = (repeats * text.len()) as f64 / 1e6;
        let expected = checksum(&(scanner.lexemes)(text), text.len() as u64, repeats as u64);
        let (whole, bare) = (text.repeat(repeats), feed(BARE, text, repeats)?.1);
        let whole = [&*whole];
        let mut in_memory = (scanner.job)(Consumer::Sum, &whole);
        for (way, pass) in streamer {
            let mut from_slice: Job = Box::new(|| pass(&mut whole[0].as_bytes()).unwrap_or(0));
            let (mut best, mut peak) = ([f64::INFINITY; 3], None);
            for _ in 0..rounds {
                let (sum, seconds, memory) = feed(&format!("{part}/{way}"), text, repeats)?;
                let results = [time(&mut in_memory), time(&mut from_slice), (sum, seconds)];
                for (best, (sum, seconds)) in best.iter_mut().zip(results) {
                    if sum != expected {
                        return Err(
                            format!("{grammar} by {way}: the tokens' checksums differ").into()
                        );
                    }
                    *best = best.min(seconds);
                }
                peak = peak.into_iter().chain(memory).reduce(f64::max);
            }
            let over_memory = [best[0] / best[1], best[0] / best[2]];
            let mut row = vec![grammar.to_owned(), way.to_owned()];
            row.extend([bare].iter().chain(&best).map(|time| format!("{:.0}", megabytes / time)));
            row.extend(over_memory.map(|ratio| format!("{ratio:.2}")));
            row.push(cell(peak, 1));
            rows.push(row);
            ratios.push((way, over_memory));
            peaks.extend(peak);
        }
    }
    let header = [
        "rules",
        "by",
        "bare pipe",
        "in memory",
        "stream of a slice",
        "stream of the pipe",
        "slice ratio",
        "pipe ratio",
        "peak MB",
    ];
    report.table(&format!("{} MB through a pipe, in MB/s", total / 1_000_000), &header, 2, &rows);
    for way in ["batch", "iterator"] {
        for (index, reader) in ["slice", "pipe"].into_iter().enumerate() {
            let ratios = ratios.iter().filter(|row| row.0 == way).map(|row| row.1[index]);
            let what = format!("a stream of a {reader} by {way} over memory, lowest");
            report.goal(&what, AtLeast(0.7), ratios.reduce(f64::min));
        }
    }
    report.goal("a pipe's peak memory, MB", AtMost(16.0), peaks.into_iter().reduce(f64::max));
    Ok(())
}

/// What the summing consumer must give for `repeats` copies of a text with these tokens.
fn checksum(lexemes: &[Lexeme], length: u64, repeats: u64) -> u64 {
    let (once, offsets) = (consumers::sum(lexemes.iter().copied()), 2 * lexemes.len() as u64);
    (0..repeats).map(|copy| once + offsets * copy * length).fold(0, u64::wrapping_add)
}

fn time(job: &mut Job) -> (u64, f64) {
    let start = Instant::now();
    (job(), start.elapsed().as_secs_f64())
}

fn feed(way: &str, text: &str, repeats: usize) -> Result<Reading> {
    let mut command = Command::new(std::env::current_exe()?);
    command.args(["--read-pipe", way]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn()?;
    let mut pipe = child.stdin.take().ok_or("the reader has no pipe")?;
    let written = (0..repeats).try_for_each(|_| pipe.write_all(text.as_bytes()));
    drop(pipe);
    let output = child.wait_with_output()?;
    if !output.status.success() {
        return Err(format!("the reader for {way} failed, with {}", output.status).into());
    }
    written?;
    Ok(serde_json::from_slice(&output.stdout)?)
}

/// The other end of [`feed`].
pub fn read_pipe(sides: &Sides, reader: &str) -> Result<()> {
    let streaming = || {
        let (part, way) = reader.split_once('/')?;
        sides.streamer(part)?.into_iter().find(|&(name, _)| name == way).map(|(_, pass)| pass)
    };
    let pass = if reader == BARE { Some(drain as StreamPass) } else { streaming() };
    let pass = pass.ok_or_else(|| format!("no reader `{reader}`"))?;
    let start = Instant::now();
    let sum = pass(&mut io::stdin().lock())?;
    let seconds = start.elapsed().as_secs_f64();
    let peak = machine::proc_field("self/status", "VmHWM");
    let kibibytes = peak.and_then(|peak| peak.trim_end_matches(" kB").parse::<f64>().ok());
    let reading: Reading = (sum, seconds, kibibytes.map(|peak| peak * 1024.0 / 1e6));
    Ok(serde_json::to_writer(io::stdout(), &reading)?)
}

fn drain(reader: &mut dyn Read) -> Result<u64> {
    Ok(io::copy(&mut io::BufReader::with_capacity(1 << 16, reader), &mut io::sink())?)
}
