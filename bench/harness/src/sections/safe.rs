//! `forbid_unsafe` is a feature of the whole runtime, so a second build measures it, with the
//! default logos beside it, and sends its rows back as JSON.

use super::duel;
use crate::report::Target::AtLeast;
use crate::report::{Report, Row, worst};
use crate::{Bench, Result, tools};

type Rows = Vec<(Vec<String>, Vec<f64>)>;

pub(crate) fn run(_: &Bench, report: &mut Report) -> Result<()> {
    let mut command = tools::cargo("run", tools::workspace());
    command.args(["--release", "--features=forbid_unsafe", "--bin=fa-bench-safe", "--"]);
    let json = tools::output(command.args(std::env::args_os().skip(1)))?;
    let rows: Rows = serde_json::from_str(&json)?;
    let rows: Vec<_> = rows.into_iter().map(|(labels, figures)| Row { labels, figures }).collect();
    duel(report, "`forbid_unsafe` against default logos", ["fa", "logos"], &rows);
    report.goal("`forbid_unsafe` over logos, lowest", AtLeast(1.0), worst(&rows));
    Ok(())
}

pub(crate) fn serve(bench: &Bench) -> Result<()> {
    let rows = bench.compare_all(&["match", "logos"])?;
    let rows: Rows = rows.into_iter().map(|row| (row.labels, row.figures)).collect();
    Ok(serde_json::to_writer(std::io::stdout(), &rows)?)
}
