//! `fa migrate`: moves a package or a workspace from logos to fa.

mod calls;
mod draft;
mod enums;
mod examples;
mod files;
mod literal;
mod loose_bytes;
mod manifest;
mod names;
mod origin;
mod packages;
mod pattern;
mod plan;
mod priorities;
mod rules;
mod setting;
mod source;
mod tokens;
mod vcs;

pub use plan::preview;

use crate::escape::counted;
use crate::outcome::{Failure, Verdict};
use draft::Topic;
use origin::{Origin, relative};
use plan::{Plan, Rewrite};
use setting::{Logos, Setting};
use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// A remark that stands more often in one file is printed once, with its lines.
const MOST_REPEATS: usize = 10;

/// Move a package or workspace from logos 0.12 to 0.16 to fa; exits 1 if some place needs a person
#[derive(clap::Args)]
pub struct Migrate {
    /// Where fa is: the folder of a clone, or a git URL
    #[arg(long, value_name = "PATH_OR_GIT_URL")]
    from: String,
    /// The folder of the package or workspace
    #[arg(value_name = "DIR", default_value = ".")]
    folder: PathBuf,
    /// Print the diff, and write nothing
    #[arg(long)]
    dry_run: bool,
    #[command(flatten)]
    leave: vcs::Leave,
}

impl Migrate {
    pub fn run(self, out: &mut impl Write) -> Result<Verdict, Failure> {
        let top = self
            .folder
            .canonicalize()
            .ok()
            .filter(|it| it.join("Cargo.toml").is_file())
            .ok_or_else(|| {
                Failure::new(format!(
                    "{} is no folder with a Cargo.toml; name a package or a workspace",
                    self.folder.display()
                ))
            })?;
        let plan = Plan::new(&top, &Origin::new(&self.from)?)?;
        let changed: Vec<_> =
            plan.rewrites.iter().filter(|it| it.draft.text != it.file.text).collect();
        if self.dry_run {
            changed.iter().try_for_each(|it| write_diff(out, &top, it))?;
        } else if !changed.is_empty() {
            let outside: Vec<_> = changed
                .iter()
                .map(|it| &*it.file.path)
                .filter(|it| !it.starts_with(&top))
                .collect();
            self.leave.check(&top, &outside)?;
            for Rewrite { file, draft } in &changed {
                fa_gen::inspect::write(&file.path, &file.holding(&draft.text)).map_err(|error| {
                    let path = file.path.display();
                    Failure::new(format!("cannot write {path}: {error}; mend that, and run this again with `--allow-dirty`"))
                })?;
            }
            write_remarks(out, &top, &plan, Topic::Change)?;
        }
        write_remarks(out, &top, &plan, Topic::Note)?;
        let tasks = write_remarks(out, &top, &plan, Topic::Task)? + plan.unreadable.len();
        for path in &plan.unreadable {
            writeln!(
                out,
                "{}:1: to do: this is not UTF-8, and is as it was; save it as UTF-8, {}",
                relative(path, &top),
                source::RUN_AGAIN
            )?;
        }
        self.sum_up(out, &plan, changed.len(), tasks)?;
        Ok(Verdict::fine_if(tasks == 0))
    }

    fn sum_up(
        &self,
        out: &mut impl Write,
        plan: &Plan,
        files: usize,
        tasks: usize,
    ) -> io::Result<()> {
        if files == 0 && tasks == 0 {
            return writeln!(out, "nothing here depends on logos, so nothing was changed");
        }
        if plan.oldest.is_some_and(|oldest| oldest < Logos::V16) {
            writeln!(
                out,
                "note: an error covers all the text that could have begun a token; before 0.16, logos could end it sooner"
            )?;
        }
        let (files, verb) =
            (counted(files, "file"), if self.dry_run { "would change" } else { "changed" });
        match tasks {
            0 => writeln!(out, "{verb} {files}, and nothing is left to do by hand"),
            1 => writeln!(out, "{verb} {files}; 1 place needs a person"),
            _ => writeln!(out, "{verb} {files}; {tasks} places need a person"),
        }
    }
}

fn write_diff(
    out: &mut impl Write,
    top: &Path,
    Rewrite { file, draft }: &Rewrite,
) -> io::Result<()> {
    let (name, old, new) =
        (relative(&file.path, top), file.holding(&file.text), file.holding(&draft.text));
    let diff = similar::TextDiff::from_lines(&old, &new);
    write!(out, "{}", diff.unified_diff().header(&format!("a/{name}"), &format!("b/{name}")))
}

/// Gives how many there were.
fn write_remarks(out: &mut impl Write, top: &Path, plan: &Plan, topic: Topic) -> io::Result<usize> {
    let label = match topic {
        Topic::Change => "",
        Topic::Note => "note: ",
        Topic::Task => "to do: ",
    };
    let mut count = 0;
    for Rewrite { file, draft } in &plan.rewrites {
        let (name, remarks) = (relative(&file.path, top), draft.remarks_by_line());
        let mut lines_by_text = BTreeMap::<_, Vec<_>>::new();
        for &(line, _, text) in remarks.iter().filter(|it| it.1 == topic) {
            lines_by_text.entry(text).or_default().push(line.to_string());
            count += 1;
        }
        for &(line, _, text) in remarks.iter().filter(|it| it.1 == topic) {
            match &lines_by_text[text][..] {
                lines if lines.len() <= MOST_REPEATS => {
                    writeln!(out, "{name}:{line}: {label}{text}")?
                }
                [first, others @ ..] if *first == line.to_string() => {
                    writeln!(
                        out,
                        "{name}:{line}: {label}{text}; likewise on lines {}",
                        others.join(", ")
                    )?;
                }
                _ => {}
            }
        }
    }
    Ok(count)
}
