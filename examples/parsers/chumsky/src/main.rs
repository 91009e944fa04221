//! Prints the settings of a file, one on each line.

use std::process::ExitCode;

fn main() -> ExitCode {
    let [path] = &std::env::args().skip(1).collect::<Vec<_>>()[..] else {
        eprintln!("usage: settings FILE");
        return ExitCode::FAILURE;
    };
    report::on_file(path, settings::flatten)
}
