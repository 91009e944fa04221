//! A real file, repeated, through a pipe. A process of its own reads it, so that its peak memory
//! is the stream's.

use crate::report::Report;
use crate::report::Target::{AtLeast, AtMost};
use crate::{Bench, Result, Sides, tools};
use consumers::{Consumer, Job, Lexeme};
use std::io::{self, Read, Write};
use std::process::{Command, Stdio};
use std::time::Instant;

/// The reader that scans nothing, to show what the pipe itself can carry.
const BARE: &str = "bare";

/// A checksum, the seconds taken, and the peak memory in MB where the system tells it.
type Reading = (u64, f64, Option<f64>);

pub(crate) fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let (total, rounds) =
        if bench.options.quick { (100_000_000_usize, 1) } else { (1_000_000_000, 3) };
    let (mut rows, mut ratios, mut peaks) = (Vec::new(), Vec::new(), Vec::new());
    for input in bench.corpus.firsts() {
        let (grammar, text) = (input.grammar, &*input.text);
        let streamer = bench.sides.streamers.iter().find(|streamer| streamer.grammar == grammar);
        let Some((streamer, scanner)) = streamer.zip(bench.sides.scanner(grammar, "match")) else {
            continue;
        };
        let repeats = total.div_ceil(text.len());
        let megabytes = (repeats * text.len()) as f64 / 1e6;
        let expected = checksum(&(scanner.lexemes)(text), text.len() as u64, repeats as u64);
        let (whole, bare) = (text.repeat(repeats), feed(BARE, text, repeats)?.1);
        let whole = [&*whole];
        let mut in_memory = (scanner.job)(Consumer::Sum, &whole);
        for (way, pass) in streamer.ways {
            let mut from_slice: Job = Box::new(|| pass(&mut whole[0].as_bytes()).unwrap_or(0));
            let (mut best, mut peak) = ([f64::INFINITY; 3], None);
            for _ in 0..rounds {
                let (sum, seconds, memory) = feed(&format!("{grammar}/{way}"), text, repeats)?;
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
            let ratio = best[0] / best[2];
            let mut row = vec![grammar.to_owned(), way.to_owned()];
            row.extend([bare].iter().chain(&best).map(|time| format!("{:.0}", megabytes / time)));
            row.extend([
                format!("{ratio:.2}"),
                peak.map_or_else(String::new, |mb| format!("{mb:.1}")),
            ]);
            rows.push(row);
            ratios.push((way, ratio));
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
        "ratio",
        "peak MB",
    ];
    report.table(&format!("{} MB through a pipe, in MB/s", total / 1_000_000), &header, 2, &rows);
    for way in ["batch", "iterator"] {
        let lowest = ratios.iter().filter(|row| row.0 == way).map(|row| row.1).reduce(f64::min);
        report.goal(&format!("a pipe by {way} over memory, lowest"), AtLeast(0.7), lowest);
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
pub(crate) fn read_pipe(sides: &Sides, way: &str) -> Result<()> {
    let ways = sides.streamers.iter().flat_map(|streamer| {
        streamer.ways.map(|(way, pass)| (format!("{}/{way}", streamer.grammar), pass))
    });
    let mut ways = ways.chain([(BARE.to_owned(), drain as _)]);
    let (_, pass) =
        ways.find(|(name, _)| name == way).ok_or_else(|| format!("no reader `{way}`"))?;
    let start = Instant::now();
    let sum = pass(&mut io::stdin().lock())?;
    let seconds = start.elapsed().as_secs_f64();
    let peak = tools::proc_field("self/status", "VmHWM");
    let kibibytes = peak.and_then(|peak| peak.trim_end_matches(" kB").parse::<f64>().ok());
    let reading: Reading = (sum, seconds, kibibytes.map(|peak| peak * 1024.0 / 1e6));
    Ok(serde_json::to_writer(io::stdout(), &reading)?)
}

fn drain(reader: &mut dyn Read) -> Result<u64> {
    Ok(io::copy(&mut io::BufReader::with_capacity(1 << 16, reader), &mut io::sink())?)
}
