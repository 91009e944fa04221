//! The `SPEC` and `--enum` arguments, and the scanner that they pick.

use crate::outcome::{Failure, tell};
use fa_gen::SpecFile;
use fa_gen::inspect::{self, Checked, Definition, Scanner};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct SpecChoice {
    /// A Rust file with a token enum in it
    spec: PathBuf,
    /// The enum to use, if the file has several
    #[arg(long = "enum", value_name = "NAME")]
    name: Option<String>,
}

impl SpecChoice {
    /// The file, and the enum that was named or else all of its enums.
    pub fn definitions(&self) -> Result<(SpecFile, Vec<Definition>), Failure> {
        let file = SpecFile::read(&self.spec)?;
        let mut definitions = inspect::definitions(&file)?;
        if definitions.is_empty() {
            return Err(self.has_no_scanner());
        }
        if let Some(name) = &self.name {
            let (path, known) = (self.spec.display(), names(&definitions).join(", "));
            definitions.retain(|definition| definition.name == *name);
            if definitions.is_empty() {
                return Err(Failure::new(format!("{path} has no enum `{name}`; it has {known}")));
            }
        }
        Ok((file, definitions))
    }

    /// The one scanner meant, which must have no errors. Its warnings go to standard error.
    pub fn scanner(&self) -> Result<Scanner, Failure> {
        let (file, mut definitions) = self.definitions()?;
        definitions.retain(|definition| definition.is_scanner);
        let known = names(&definitions);
        if known.len() > 1 {
            let (path, known) = (self.spec.display(), known.join(", "));
            return Err(Failure::new(format!("{path} has {known}; pick one with `--enum NAME`")));
        }
        // Of several versions, some may be for conditions that never hold together.
        let mut failure = self.has_no_scanner();
        for definition in &definitions {
            match definition.check(&file) {
                Checked { messages: Ok(warnings), scanner: Some(scanner) } => {
                    warnings.iter().for_each(tell);
                    if definitions.len() > 1 {
                        tell(format!("note: using {}", title(definition)));
                    }
                    return Ok(scanner);
                }
                Checked { messages, .. } => failure = messages.err().map_or(failure, Failure::from),
            }
        }
        Err(failure)
    }

    fn has_no_scanner(&self) -> Failure {
        let name = self.name.as_ref().map(|name| format!(" `{name}`")).unwrap_or_default();
        Failure::new(format!("{} has no enum{name} with `#[derive(Scan)]`", self.spec.display()))
    }
}

fn names(definitions: &[Definition]) -> Vec<&str> {
    let mut names: Vec<&str> = definitions.iter().map(|definition| &*definition.name).collect();
    names.dedup();
    names
}

/// The enum's name, and the conditions under which it is so.
pub fn title(Definition { name, condition, .. }: &Definition) -> String {
    condition.as_ref().map_or(name.clone(), |condition| format!("{name} under `cfg({condition})`"))
}

pub fn too_large_with_keywords() -> Failure {
    Failure::new(
        "with its keywords in it, the automaton passes the limit; raise it with \
         `#[scan(state_limit = N)]`",
    )
}
