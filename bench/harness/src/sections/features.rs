//! The same rules with and without each optional feature. The scanner without is the one that all
//! other sections measure.

use crate::race::Task;
use crate::report::Report;
use crate::{Bench, Result};
use consumers::Consumer;
use plan::{Feature, Section, Side};

fn describe(feature: Feature) -> &'static str {
    match feature {
        Feature::Modes => "`push` and `pop` on braces",
        Feature::Context => "`not_followed_by` on numbers",
        Feature::Except => "`except` on numbers",
        Feature::Eof => "`eof`",
        Feature::Unmatched => "`unmatched`",
        Feature::ScanError => "`error = ScanError`",
        Feature::Positions => "`Positions::at` for every token",
    }
}

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let mut rows = Vec::new();
    for (subject, input) in bench.tasks(Section::Features) {
        let task = Task { subject, label: &input.label, texts: &[&input.text] };
        for feature in Feature::ALL {
            let sides = [Side::With(feature), Side::FA];
            for mut row in bench.compare(task, sides, &[Consumer::Sum])? {
                let scanners = sides.iter().filter_map(|&side| bench.sides.scanner(subject, side));
                let sizes: Vec<_> = scanners.map(|scanner| (scanner.size)().to_string()).collect();
                row.labels = task.labels(describe(feature));
                row.labels.push(sizes.join(" / "));
                rows.push(row);
            }
        }
    }
    let header =
        ["rules", "style", "input", "feature", "lexer bytes, with / without", "with", "without"];
    report.speeds("The same rules with and without each feature, in MB/s", &header, &rows);
    Ok(())
}
