//! `fa gen`: what a build script would write, for checking in.

use crate::input::Input;
use crate::outcome::{Failure, Verdict, tell};
use crate::spec::Spec;
use fa_gen::inspect;
use std::io::Write;
use std::path::{Path, PathBuf};

/// Write the code that a build script would, for checking in
#[derive(clap::Args)]
pub struct Generate {
    #[command(flatten)]
    spec: Spec,
    /// Generate for the case that no feature is on. With --cfg, those that are not named are off
    #[arg(long)]
    no_cfg: bool,
    /// Write to this file, and not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write nothing, and exit 1 if the output file is out of date
    #[arg(long, requires = "output")]
    check: bool,
}

impl Generate {
    pub fn run(self, out: &mut impl Write) -> Result<Verdict, Failure> {
        let output = self.output.as_deref().filter(|&path| self.check || path != Path::new("-"));
        if let Some(output) = output.filter(|output| is_same_file(output, &self.spec.path)) {
            let cause = format!("{} is the spec itself; name another file", output.display());
            return Err(Failure::new(cause));
        }
        let only_named = self.no_cfg || self.spec.has_flags();
        let lasting = output.filter(|path| !path.starts_with("/dev") && !path.starts_with("/proc"));
        let (code, deferred) = inspect::generate(self.spec.read()?, only_named, lasting)?;
        code.warnings().iter().chain(&deferred).for_each(tell);
        match output {
            None => out.write_all(code.text().as_bytes())?,
            Some(output) if self.check => return self.compare(output, code.text()),
            Some(output) => code.write(output)?,
        }
        Ok(Verdict::Fine)
    }

    fn compare(&self, output: &Path, expected: &str) -> Result<Verdict, Failure> {
        let problem = if output.try_exists().is_ok_and(|exists| !exists) {
            "does not exist"
        } else if Input::read(Some(output))?.text().is_ok_and(|found| found == expected) {
            return Ok(Verdict::Fine);
        } else {
            "is out of date"
        };
        tell(format!("{} {problem}; run this again without `--check`", output.display()));
        Ok(Verdict::Finding)
    }
}

/// A hard link needs no care: output replaces the name, and leaves the other name's file alone.
fn is_same_file(first: &Path, second: &Path) -> bool {
    matches!((first.canonicalize(), second.canonicalize()), (Ok(first), Ok(second)) if first == second)
}
