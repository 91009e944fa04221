//! Prints a file of Lisp code with one symbol renamed.

use std::process::ExitCode;

fn main() -> ExitCode {
    let [old, new, path] = &std::env::args().skip(1).collect::<Vec<_>>()[..] else {
        eprintln!("usage: rename OLD NEW FILE");
        return ExitCode::FAILURE;
    };
    report::on_file(path, |text| rename::rename(text, old, new))
}
