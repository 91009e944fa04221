//! Tables and goals, printed as Markdown as they come.

use std::io::Write;

/// The speeds of some sides on one task. The first is fa's.
#[derive(Clone)]
pub struct Row {
    pub labels: Vec<String>,
    pub figures: Vec<f64>,
}

impl Row {
    /// fa's speed over that of the fastest other side.
    pub fn ratio(&self) -> f64 {
        self.figures[0] / self.figures[1..].iter().copied().fold(0.0, f64::max)
    }
}

/// The geometric mean of the ratios, if there are any.
pub fn mean<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Option<f64> {
    let logarithms: Vec<_> = rows.into_iter().map(|row| row.ratio().ln()).collect();
    let total: f64 = logarithms.iter().sum();
    (!logarithms.is_empty()).then(|| (total / logarithms.len() as f64).exp())
}

/// The lowest ratio, if there are any.
pub fn worst(rows: &[Row]) -> Option<f64> {
    rows.iter().map(Row::ratio).reduce(f64::min)
}

/// A figure for a table, which is blank if it was not measured.
pub fn cell(figure: Option<f64>, digits: usize) -> String {
    figure.map_or_else(String::new, |figure| format!("{figure:.digits$}"))
}

#[derive(Clone, Copy)]
pub enum Target {
    AtLeast(f64),
    AtMost(f64),
}

/// One group of the chart.
pub struct Bars {
    pub title: String,
    pub ratios: Vec<(String, f64)>,
}

#[derive(Default)]
pub struct Report {
    pub markdown: String,
    pub bars: Vec<Bars>,
    goals: Vec<Vec<String>>,
}

impl Report {
    pub fn note(&mut self, text: &str) {
        // With the terminal gone, the files that were asked for are still worth writing.
        let _ = writeln!(std::io::stdout(), "{text}\n");
        self.markdown += &format!("{text}\n\n");
    }

    /// A table whose first `labels` columns are words, and the others figures.
    pub fn table(&mut self, title: &str, header: &[&str], labels: usize, rows: &[Vec<String>]) {
        self.note(&format!("### {title}"));
        if rows.is_empty() {
            return self.note("Skipped: nothing that it measures was both asked for and built.");
        }
        let header: Vec<_> = header.iter().map(|&name| name.to_owned()).collect();
        let width = |column: usize| {
            rows.iter().chain([&header]).map(|row| row[column].chars().count()).fold(3, usize::max)
        };
        let rule = |column| "-".repeat(width(column) - 1) + if column < labels { "-" } else { ":" };
        let rule: Vec<_> = (0..header.len()).map(rule).collect();
        let line = |row: &Vec<String>| {
            let cell = |(column, text): (usize, &String)| match width(column) {
                width if column < labels => format!("| {text:<width$} "),
                width => format!("| {text:>width$} "),
            };
            row.iter().enumerate().map(cell).collect::<String>() + "|"
        };
        self.note(
            &[&header, &rule].into_iter().chain(rows).map(line).collect::<Vec<_>>().join("\n"),
        );
    }

    /// A table of speeds, with a last column for the ratio.
    pub fn speeds(&mut self, title: &str, header: &[&str], rows: &[Row]) {
        let cells = |row: &Row| {
            let figures = row.figures.iter().map(|figure| format!("{figure:.0}"));
            row.labels
                .iter()
                .cloned()
                .chain(figures)
                .chain([format!("{:.2}", row.ratio())])
                .collect()
        };
        let labels = rows.first().map_or(0, |row| row.labels.len());
        let header = [header, &["ratio"]].concat();
        self.table(title, &header, labels, &rows.iter().map(cells).collect::<Vec<_>>());
    }

    /// The same for a contest with peers, which also gets its mean.
    pub fn contest(&mut self, title: &str, unit: &str, header: &[&str], rows: &[Row]) {
        self.speeds(&format!("{title}, in {unit}"), header, rows);
        if let (Some(mean), Some(worst)) = (mean(rows), worst(rows)) {
            self.note(&format!("Geometric mean {mean:.2}, lowest {worst:.2}."));
        }
    }

    pub fn goal(&mut self, what: &str, target: Target, measured: Option<f64>) {
        let (target, is_met) = match target {
            Target::AtLeast(bound) => (format!("≥ {bound}"), measured.map(|value| value >= bound)),
            Target::AtMost(bound) => (format!("≤ {bound}"), measured.map(|value| value <= bound)),
        };
        let verdict =
            is_met.map_or("not measured", |is_met| if is_met { "met" } else { "**missed**" });
        self.goals.push(vec![what.to_owned(), verdict.to_owned(), target, cell(measured, 3)]);
    }

    pub fn list_goals(&mut self) {
        let goals = std::mem::take(&mut self.goals);
        if !goals.is_empty() {
            self.table("Goals", &["goal", "result", "target", "measured"], 2, &goals);
        }
    }
}
