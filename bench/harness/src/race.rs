//! Timing. The sides take turns, so that a drift in the machine's speed falls on all alike.

use crate::report::Row;
use crate::{Bench, Result, agree};
use consumers::{Consumer, Job};
use std::hint::black_box;
use std::time::{Duration, Instant};

pub const CONSUMERS: [Consumer; 2] = [Consumer::Sum, Consumer::Branch];

impl Bench {
    /// The best time of each job, in seconds.
    pub(crate) fn race(&self, jobs: &mut [Job]) -> Vec<f64> {
        let (rounds, seconds) = if self.options.quick { (5, 0.1) } else { (15, 0.6) };
        let (start, mut best) = (Instant::now(), vec![f64::INFINITY; jobs.len()]);
        for _ in
            (0..).take_while(|&round| round < rounds || start.elapsed().as_secs_f64() < seconds)
        {
            for (job, best) in jobs.iter_mut().zip(&mut best) {
                let start = processor_time();
                black_box(job());
                *best = best.min((processor_time() - start).as_secs_f64());
            }
        }
        best
    }

    /// Checks `sides` against the first of them, then gives their MB/s under each consumer.
    /// Gives no rows if one of them was not built.
    pub(crate) fn compare(
        &self,
        (grammar, label): (&str, &str),
        sides: &[&str],
        texts: &[&str],
        consumers: &[Consumer],
    ) -> Result<Vec<Row>> {
        let scanners = sides.iter().map(|side| self.sides.scanner(grammar, side));
        let Some(scanners) = scanners.collect::<Option<Vec<_>>>() else { return Ok(Vec::new()) };
        for other in &scanners[1..] {
            let checked = texts.iter().try_for_each(|text| agree::check(&scanners[0], other, text));
            checked.map_err(|error| format!("{grammar}, {label}: {error}"))?;
        }
        let bytes = texts.iter().map(|text| text.len()).sum::<usize>() as f64;
        let row = |&consumer: &Consumer| {
            let mut jobs: Vec<_> =
                scanners.iter().map(|side| (side.job)(consumer, texts)).collect();
            let consumer = format!("{consumer:?}").to_lowercase();
            Row {
                labels: vec![grammar.into(), format!("{label}, {:.0} kB", bytes / 1e3), consumer],
                figures: self.race(&mut jobs).iter().map(|time| bytes / 1e6 / time).collect(),
            }
        };
        Ok(consumers.iter().map(row).collect())
    }

    /// [`compare`](Self::compare) on every input, under both consumers.
    pub(crate) fn compare_all(&self, sides: &[&str]) -> Result<Vec<Row>> {
        let mut rows = Vec::new();
        for input in &self.corpus.inputs {
            rows.extend(self.compare(
                (input.grammar, &input.label),
                sides,
                &[&input.text],
                &CONSUMERS,
            )?);
        }
        Ok(rows)
    }
}

/// The time for which this thread has run, so that a wait for a core does not count.
#[cfg(unix)]
fn processor_time() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: it writes only to `time`.
    let status = unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) };
    assert_eq!(status, 0, "this system has no clock for threads");
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

#[cfg(not(unix))]
fn processor_time() -> Duration {
    static START: std::sync::LazyLock<Instant> = std::sync::LazyLock::new(Instant::now);
    START.elapsed()
}
