//! The launcher. It generates a package for each side that a run needs, builds those and a runner
//! that links them, and starts the runner.

mod copies;
mod lookups;
mod moved;
mod package;
mod scanners;
mod twins;
mod workspace;

use plan::{Build, Options, Part, Section, Side};
use std::env;
use std::process::{Command, ExitCode};
use tools::Result;

fn main() -> ExitCode {
    tools::exit_code(launch())
}

fn launch() -> Result<ExitCode> {
    let options = Options::parse()?;
    if options.help {
        println!("{}", plan::usage());
        return Ok(ExitCode::SUCCESS);
    }
    let mut parts = plan::parts(&options);
    let mut notes = Vec::new();
    for slow in parts.extract_if(.., |part| part.is_slow_to_build() && !options.slow_builds) {
        let name = slow.name();
        notes.push(format!(
            "Skipped `{name}`, which takes minutes to build: `--slow-builds` adds it."
        ));
    }
    let links = |parts: &[Part], build| parts.iter().any(|part| part.build() == Some(build));
    for build in [Build::Safe, Build::Debug].into_iter().filter(|&build| links(&parts, build)) {
        copies::copy_working_tree(build)?;
    }
    if links(&parts, Build::Baseline) || options.sections.contains(&Section::Rebuild) {
        let commit = &options.baseline;
        notes.push(match copies::copy_commit(commit) {
            Ok(()) => format!("The baseline is commit {commit}."),
            Err(error) => {
                copies::remove_baseline()?;
                parts.retain(|part| part.build() != Some(Build::Baseline));
                format!("Skipped all that needs the baseline, commit {commit}: {error}.")
            }
        });
    }
    for tool in [Side::Re2c, Side::Flex] {
        let needs_tool = |part: &Part| matches!(part, Part::Scanner(_, side) if *side == tool);
        let name = tool.name();
        if parts.iter().any(needs_tool) && ![&name, "gcc", "ar"].into_iter().all(is_installed) {
            parts.retain(|part| !needs_tool(part));
            notes.push(format!("Skipped {name}: it needs {name}, gcc and ar to be installed."));
        }
    }
    let runner = workspace::build(&parts, &notes)?;
    let status = Command::new(runner).args(env::args_os().skip(1)).status()?;
    let code = status.code().ok_or_else(|| format!("the runner ended with {status}"))?;
    Ok(u8::try_from(code).map_or(ExitCode::FAILURE, ExitCode::from))
}

fn is_installed(program: &str) -> bool {
    tools::output(Command::new(program).arg("--version")).is_ok()
}
