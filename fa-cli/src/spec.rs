//! The `SPEC`, `--enum` and `--cfg` arguments, and the scanner that they pick.

use crate::migrate;
use crate::outcome::{Failure, tell};
use fa_gen::SpecFile;
use fa_gen::inspect::{self, Checked, Definition, Definitions, Scanner, Version};
use std::path::PathBuf;

/// A spec, and the flags that are set.
#[derive(clap::Args)]
pub struct Spec {
    /// A Rust file with a token enum in it
    #[arg(value_name = "SPEC")]
    pub path: PathBuf,
    /// Set a flag, as for rustc: NAME, or 'NAME="VALUE"'. It may be repeated
    #[arg(long = "cfg", value_name = "FLAG")]
    flags: Vec<String>,
}

impl Spec {
    pub fn read(&self) -> Result<SpecFile, Failure> {
        Ok(self.with_flags(SpecFile::read(&self.path)?))
    }

    /// As `read`, but an enum that derives `Logos` is read as `fa migrate` would leave it.
    fn read_any(&self) -> Result<SpecFile, Failure> {
        let file = self.read()?;
        let Some((text, logos)) = migrate::preview(&self.path, inspect::text(&file)) else {
            return Ok(file);
        };
        tell(format!("note: this is for {logos}, and is read as `fa migrate` would leave it"));
        Ok(self.with_flags(SpecFile::new(self.path.display().to_string(), text)))
    }

    fn with_flags(&self, file: SpecFile) -> SpecFile {
        self.flags.iter().fold(file, |file, flag| file.cfg(flag))
    }

    pub fn has_flags(&self) -> bool {
        !self.flags.is_empty()
    }
}

#[derive(clap::Args)]
pub struct SpecChoice {
    #[command(flatten)]
    pub spec: Spec,
    /// The enum to use, if the file has several: Token, or a::Token
    #[arg(long = "enum", value_name = "NAME")]
    name: Option<String>,
}

impl SpecChoice {
    /// The file, and the enums that have the name given, or else all of them. Flags, if any are given,
    /// leave out those that they do not compile.
    pub fn definitions(&self) -> Result<(SpecFile, Vec<Definition>), Failure> {
        let (file, path) = (self.spec.read_any()?, self.spec.path.display());
        let Definitions { mut list, has_one_in_macro, guess } = inspect::definitions(&file)?;
        guess.iter().for_each(|note| tell(format!("note: {note}")));
        let known = paths(&list).join(", ");
        if let Some(name) = &self.name {
            let name =
                name.trim_start_matches("crate::").trim_start_matches("self::").replace("r#", "");
            let is_whole = list.iter().any(|each| each.path == name);
            list.retain(|each| {
                each.path == name || !is_whole && each.path.ends_with(&format!("::{name}"))
            });
        }
        if list.is_empty() {
            let missing = match &self.name {
                Some(name) if !known.is_empty() => {
                    format!("{path} has no enum `{name}`; it has {known}")
                }
                _ => self.has_no_scanner(),
            };
            return Err(Failure::new(match (has_one_in_macro, known.is_empty()) {
                (true, true) => format!("in {path} the derive is inside a macro, {IN_MACRO}"),
                (true, false) => format!("{missing}. Another derive is inside a macro, {IN_MACRO}"),
                (false, _) => missing,
            }));
        }
        if self.spec.has_flags() {
            list.retain(|definition| definition.is_compiled && definition.chosen.is_derived());
        }
        if list.is_empty() {
            return Err(Failure::new(self.has_no_scanner()));
        }
        Ok((file, list))
    }

    /// The one scanner meant, which must have no errors. Its warnings go to standard error.
    pub fn scanner(&self) -> Result<Scanner, Failure> {
        let (file, mut definitions) = self.definitions()?;
        definitions.retain(|definition| self.scanner_in(definition).is_some());
        // With no flag given, an enum that needs one is still better than none.
        if definitions.iter().any(|definition| definition.is_compiled) {
            definitions.retain(|definition| definition.is_compiled);
        }
        let known = paths(&definitions);
        if known.len() > 1 {
            let (path, known) = (self.spec.path.display(), known.join(", "));
            return Err(Failure::new(format!("{path} has {known}; pick one with `--enum NAME`")));
        }
        let picked = definitions.first().and_then(|it| Some((it, self.scanner_in(it)?)));
        let (definition, version) = picked.ok_or_else(|| Failure::new(self.has_no_scanner()))?;
        if !definition.is_compiled {
            tell(format!(
                "note: using {}, though a `cfg` around it does not hold",
                definition.path
            ));
        }
        if version.condition().is_some() && !self.spec.has_flags() {
            tell(format!("note: using {}; `--cfg` sets a flag", title(definition, version)));
        }
        let Checked { messages, scanner } = version.check(&file);
        messages?.iter().for_each(tell);
        scanner.ok_or_else(|| Failure::new(self.has_no_scanner()))
    }

    fn scanner_in<'a>(&self, definition: &'a Definition) -> Option<&'a Version> {
        let others = definition.every.iter().rev().filter(|_| !self.spec.has_flags());
        [&definition.chosen].into_iter().chain(others).find(|version| version.is_scanner())
    }

    fn has_no_scanner(&self) -> String {
        let name = self.name.as_ref().map(|name| format!(" `{name}`")).unwrap_or_default();
        let under = if self.spec.has_flags() { " under these flags" } else { "" };
        format!(
            "{} has no enum{name} with `#[derive(Scan)]` or `#[derive(Logos)]`{under}",
            self.spec.path.display()
        )
    }
}

const IN_MACRO: &str = "which only the compiler can expand; copy the enum out of it to try it here";

fn paths(definitions: &[Definition]) -> Vec<&str> {
    let mut paths: Vec<&str> = definitions.iter().map(|definition| &*definition.path).collect();
    paths.dedup();
    paths
}

/// The enum's path, and the conditions under which it is so.
pub fn title(Definition { path, .. }: &Definition, version: &Version) -> String {
    version.condition().map_or(path.clone(), |condition| format!("{path} under `cfg({condition})`"))
}

pub fn too_large_with_keywords() -> Failure {
    Failure::new(
        "with its keywords in it, the automaton passes the limit; raise it with \
         `#[scan(state_limit = N)]`",
    )
}
