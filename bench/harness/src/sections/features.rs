//! The same rules with and without each optional feature. The plain scanner is the one that all
//! other sections measure.

use crate::report::Report;
use crate::{Bench, Result};
use consumers::Consumer;

const FEATURES: [(&str, &str); 7] = [
    ("modes", "`push` and `pop` on braces"),
    ("context", "`not_followed_by` on numbers"),
    ("except", "`except` on numbers"),
    ("eof", "`eof`"),
    ("unmatched", "`unmatched`"),
    ("ScanError", "`error = ScanError`"),
    ("positions", "`Positions::at` for every token"),
];

pub fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let mut rows = Vec::new();
    for input in &bench.corpus.inputs {
        for (side, feature) in FEATURES {
            let (task, sides) = ((input.grammar, &*input.label), [side, "match"]);
            for mut row in bench.compare(task, &sides, &[&input.text], &[Consumer::Sum])? {
                let sizes =
                    sides.iter().filter_map(|side| bench.sides.scanner(input.grammar, side));
                row.labels[2] = feature.to_owned();
                row.labels.push(
                    sizes.map(|side| (side.size)().to_string()).collect::<Vec<_>>().join(" / "),
                );
                rows.push(row);
            }
        }
    }
    let header = ["rules", "input", "feature", "lexer bytes, with / without", "with", "without"];
    report.speeds("The same rules with and without each feature, in MB/s", &header, &rows);
    Ok(())
}
