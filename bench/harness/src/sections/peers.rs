//! Real files, against each of the other peers and for fa's other builds.

use super::duel;
use crate::race::{EVERY_CONSUMER, SUM_AND_BRANCH};
use crate::report::Target::AtLeast;
use crate::report::{Report, mean, worst};
use crate::{Bench, Result};
use plan::{Build, Section, Side};

pub fn re2c(bench: &Bench, report: &mut Report) -> Result<()> {
    let sides = [Side::FA, Side::Re2c];
    let rows = bench.compare_all(Section::Re2c, sides, &SUM_AND_BRANCH)?;
    duel(report, "Against re2c -b", sides, &rows);
    let on_c = rows.iter().filter(|row| row.labels[0] == "c");
    report.goal("over re2c, mean", AtLeast(1.7), mean(&rows));
    report.goal("over re2c, mean on C", AtLeast(1.7), mean(on_c));
    report.goal("over re2c, lowest", AtLeast(1.0), worst(&rows));
    Ok(())
}

pub fn rustc(bench: &Bench, report: &mut Report) -> Result<()> {
    let sides = [Side::FA, Side::Rustc];
    let rows = bench.compare_all(Section::Rustc, sides, &SUM_AND_BRANCH)?;
    duel(report, "Against rustc's lexer", sides, &rows);
    report.goal("over rustc's lexer, lowest", AtLeast(1.0), worst(&rows));
    Ok(())
}

pub fn table(bench: &Bench, report: &mut Report) -> Result<()> {
    let sides = [Side::Table, Side::Flex];
    let rows = bench.compare_all(Section::Table, sides, &SUM_AND_BRANCH)?;
    duel(report, "`table` against flex -Cf", sides, &rows);
    report.goal("`table` over flex, lowest", AtLeast(1.5), worst(&rows));

    let sides = [Side::Table, Side::Logos];
    let rows = bench.compare_all(Section::Table, sides, &SUM_AND_BRANCH)?;
    duel(report, "`table` against logos", sides, &rows);
    Ok(())
}

pub fn safe(bench: &Bench, report: &mut Report) -> Result<()> {
    let sides = [Side::Fa(Build::Safe), Side::Logos];
    let rows = bench.compare_all(Section::Safe, sides, &EVERY_CONSUMER)?;
    duel(report, "`forbid_unsafe` against default logos", sides, &rows);
    report.goal("`forbid_unsafe` over logos, lowest", AtLeast(1.0), worst(&rows));
    Ok(())
}
