//! Timing. The sides take turns, so that a drift in the machine's speed falls on all alike.

use crate::report::Row;
use crate::{Bench, Result, agree, cuts};
use consumers::{Consumer, Job};
use plan::{Section, Side, Subject};
use std::fmt::{self, Display};
use std::hint::black_box;
use std::time::Instant;

pub const SUM_AND_BRANCH: [Consumer; 2] = [Consumer::Sum, Consumer::Branch];
pub const EVERY_CONSUMER: [Consumer; 3] = [Consumer::Sum, Consumer::Collect, Consumer::Branch];

pub fn consumer_name(consumer: Consumer) -> String {
    format!("{consumer:?}").to_lowercase()
}

pub fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

/// Some texts to scan by one set of rules, each with a new lexer.
#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub subject: Subject,
    pub label: &'a str,
    pub texts: &'a [&'a str],
}

impl Task<'_> {
    fn bytes(self) -> f64 {
        self.texts.iter().map(|text| text.len()).sum::<usize>() as f64
    }

    /// The rules, the style, the input and `usage`.
    pub fn labels(self, usage: &str) -> Vec<String> {
        let Subject { language, style } = self.subject;
        let input = format!("{}, {:.0} kB", self.label, self.bytes() / 1e3);
        vec![language.name.into(), style.name().into(), input, usage.into()]
    }
}

impl Display for Task<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let Subject { language, style } = self.subject;
        write!(formatter, "{}, {}, {}", language.name, style.name(), self.label)
    }
}

impl Bench {
    /// The median time of each job, in seconds. On a shared host the best time would be that of the job which
    /// had met the one quiet moment.
    pub fn race(&self, jobs: &mut [Job]) -> Vec<f64> {
        let (rounds, seconds_a_job) = if self.options.quick { (5, 0.05) } else { (15, 0.3) };
        let seconds = seconds_a_job * jobs.len() as f64;
        let (start, mut times) = (Instant::now(), vec![Vec::new(); jobs.len()]);
        for _ in
            (0..).take_while(|&round| round < rounds || start.elapsed().as_secs_f64() < seconds)
        {
            for (job, times) in jobs.iter_mut().zip(&mut times) {
                let start = Instant::now();
                black_box(job());
                times.push(start.elapsed().as_secs_f64());
            }
        }
        times.into_iter().map(median).collect()
    }

    /// The MB/s of jobs that each do `task`.
    pub fn row(&self, task: Task, usage: &str, jobs: &mut [Job]) -> Row {
        let figures = self.race(jobs).iter().map(|time| task.bytes() / 1e6 / time).collect();
        Row { labels: task.labels(usage), figures }
    }

    /// Checks that two sides agree, then gives a row for each consumer. Gives no rows if a side
    /// was not built, or there is nothing to scan.
    pub fn compare(
        &self,
        task: Task,
        sides: [Side; 2],
        consumers: &[Consumer],
    ) -> Result<Vec<Row>> {
        let scanners = sides.map(|side| self.sides.scanner(task.subject, side));
        let ([Some(ours), Some(other)], [_, ..]) = (scanners, task.texts) else {
            return Ok(Vec::new());
        };
        let mut files = Vec::new();
        if consumers.contains(&Consumer::Collect) {
            files.extend(
                task.texts.iter().flat_map(|text| cuts::pieces(text, cuts::FILE_SIZE, &ours)),
            );
        }
        for text in task.texts.iter().chain(&files) {
            let checked = agree::check((sides[0], &ours), (sides[1], &other), text);
            checked.map_err(|error| format!("{task}: {error}"))?;
        }
        let row = |&consumer: &Consumer| {
            let texts = if consumer == Consumer::Collect { &files } else { task.texts };
            let mut jobs = [ours, other].map(|scanner| (scanner.job)(consumer, texts));
            self.row(task, &consumer_name(consumer), &mut jobs)
        };
        Ok(consumers.iter().map(row).collect())
    }

    /// [`compare`](Self::compare) on all that a section covers.
    pub fn compare_all(
        &self,
        section: Section,
        sides: [Side; 2],
        consumers: &[Consumer],
    ) -> Result<Vec<Row>> {
        let mut rows = Vec::new();
        for (subject, input) in self.tasks(section) {
            let task = Task { subject, label: &input.label, texts: &[&input.text] };
            rows.extend(self.compare(task, sides, consumers)?);
        }
        Ok(rows)
    }
}
