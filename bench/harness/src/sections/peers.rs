//! Real files, against each peer.

use super::duel;
use crate::report::Target::AtLeast;
use crate::report::{Report, Row, mean, worst};
use crate::{Bench, Result};

pub fn logos(bench: &Bench, report: &mut Report) -> Result<()> {
    let rows = against(bench, report, "match", "logos", "logos")?;
    report.goal("`match` over logos, geometric mean", AtLeast(1.5), mean(&rows));
    report.goal("`match` over logos, lowest", AtLeast(1.15), worst(&rows));
    Ok(())
}

pub fn re2c(bench: &Bench, report: &mut Report) -> Result<()> {
    let rows = against(bench, report, "match", "re2c", "re2c -b")?;
    report.goal("`match` over re2c, lowest", AtLeast(1.0), worst(&rows));
    Ok(())
}

pub fn rustc(bench: &Bench, report: &mut Report) -> Result<()> {
    let rows = against(bench, report, "match", "rustc", "rustc's lexer")?;
    report.goal("`match` over rustc's lexer, lowest", AtLeast(1.0), worst(&rows));
    Ok(())
}

pub fn table(bench: &Bench, report: &mut Report) -> Result<()> {
    let rows = against(bench, report, "table", "flex", "flex -Cf")?;
    report.goal("`table` over flex, lowest", AtLeast(1.5), worst(&rows));
    against(bench, report, "table", "logos", "logos").map(drop)
}

fn against(
    bench: &Bench,
    report: &mut Report,
    ours: &str,
    peer: &str,
    name: &str,
) -> Result<Vec<Row>> {
    if !bench.sides.scanners.iter().any(|scanner| scanner.side == peer) {
        report.note(&format!(
            "Skipped {name}: it needs {peer}, gcc and ar. Install them, then run \
             `cargo clean --release -p peers --manifest-path bench/Cargo.toml`."
        ));
        return Ok(Vec::new());
    }
    let rows = bench.compare_all(&[ours, peer])?;
    duel(report, &format!("`{ours}` against {name}"), ["fa", peer], &rows);
    Ok(rows)
}
