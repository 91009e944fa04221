//! Finds the enums of a Rust file, and plans them.

use super::{Rivals, Scanner, rivals};
use crate::diagnostic::{Diagnostics, Severity};
use crate::expand::Derive;
use crate::file::attributes::Names;
use crate::file::cfg::{self, Assumption, Facts, Source, Versions};
use crate::file::find::{Finds, Found};
use crate::file::paths::Output;
use crate::plan::Plan;
use crate::spec::{KeywordSpec, Spec};
use crate::{Code, Error, SpecFile, Warning};
use std::path::Path;
use syn::DeriveInput;
use syn::ext::IdentExt;

/// The enums of a file that have our derives.
pub struct Definitions {
    /// In the order of the file.
    pub list: Vec<Definition>,
    /// Whether a macro holds one too.
    pub has_one_in_macro: bool,
    /// A note, if the file's encoding was guessed.
    pub guess: Option<String>,
}

/// An enum with one of our derives. Flags that are not named are as for rustc on this machine.
pub struct Definition {
    /// Its name, behind those of the modules, types and functions that it is in.
    pub path: String,
    /// Where its keyword is: the line from 1, and the column in characters from 0.
    pub place: (usize, usize),
    /// Whether the conditions on it and around it hold.
    pub is_compiled: bool,
    /// Whether they cannot hold, whatever the flags.
    pub is_never_compiled: bool,
    /// The enum as the flags make it.
    pub chosen: Version,
    /// Each version that `fa gen` writes if no flag is named; none if they are too many.
    pub every: Vec<Version>,
}

/// An enum as it is under one outcome of the conditions within it.
pub struct Version {
    assumed: Vec<Assumption>,
    derives: Vec<Derive>,
    input: DeriveInput,
}

/// What came of checking a [`Version`].
pub struct Checked {
    /// Its warnings, or else its errors.
    pub messages: Result<Vec<Warning>, Error>,
    /// The scanner. Beside errors it may be there too, with the rules that could be read.
    pub scanner: Option<Scanner>,
}

/// An error or a warning, without the source that it is about.
pub struct Message {
    /// From 1.
    pub line: usize,
    /// Whether it is an error.
    pub is_error: bool,
    /// What is wrong, and what to write.
    pub text: String,
}

/// The clean text of `file`.
pub fn text(file: &SpecFile) -> &str {
    &file.text
}

/// Writes a file whole or not at all, through any link, and keeps its permissions.
///
/// # Errors
/// Those of the system.
pub fn write(path: &Path, text: &str) -> std::io::Result<()> {
    crate::file::write::write(path, text)
}

/// Runs `work` on a stack large enough for any spec. All else in this module belongs inside it.
pub fn on_large_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    crate::file::on_large_stack(work)
}

/// The clean text of the file `name`, read as specs are, and a note if its encoding was guessed.
///
/// # Errors
/// If it is neither UTF-8 nor UTF-16.
pub fn decode(name: &str, bytes: &[u8]) -> Result<(String, Option<String>), Error> {
    crate::file::decode::decode(name, bytes)
}

/// The code of `file` for `output`, and the errors that it leaves for the compiler. With
/// `only_named`, features that `file` has not been told of are off.
///
/// # Errors
/// Those of the spec.
pub fn generate(
    mut file: SpecFile,
    only_named: bool,
    output: Option<&Path>,
) -> Result<(Code, Vec<Warning>), Error> {
    if only_named {
        file.source = Source::Unset;
    }
    file.output =
        output.and_then(Path::parent).map_or(Output::Unknown, |it| Output::Folder(it.into()));
    let code = file.generate()?;
    let deferred = code.deferred.clone();
    Ok((code, deferred))
}

/// The enums of `file`, wherever they stand.
///
/// # Errors
/// If the file is not Rust, or a flag is no flag.
pub fn definitions(file: &SpecFile) -> Result<Definitions, Error> {
    let chosen = Facts { source: Source::Host, ..file.facts()? };
    let open = Facts { named: Vec::new(), source: Source::Cargo };
    let ((names, finds), _) = file.checked(|diagnostics| {
        let tokens = diagnostics.check(file.tokens())?;
        let names = Names::of(&diagnostics.check(syn::parse2(tokens.clone()))?);
        let finds = Finds::of(tokens, &names);
        Some((names, finds))
    })?;
    let version = |cfg::Version { assumed, item }| {
        let derives = names.derives(&item.attrs).into_iter().map(|each| each.0).collect();
        Version { assumed, derives, input: item.into() }
    };
    let definition = |Found { item, mut scope }| {
        scope.path.push(item.ident.unraw().to_string());
        let every = Versions::of(&item, &names, &open).unwrap_or_default().list;
        let start = item.enum_token.span.start();
        Definition {
            path: scope.path.join("::"),
            place: (start.line, start.column),
            is_compiled: !chosen.rule_out(&scope.conditions),
            is_never_compiled: open.rule_out(&scope.conditions),
            chosen: version(cfg::settle(&item, &names, &chosen)),
            every: every.into_iter().map(version).collect(),
        }
    };
    let list = finds.enums.into_iter().map(definition).collect();
    Ok(Definitions { list, has_one_in_macro: finds.has_one_in_macro, guess: file.guess.clone() })
}

impl Definition {
    /// Every version, or if they are too many, the one that the flags make.
    pub fn versions(&self) -> &[Version] {
        if self.every.is_empty() { std::slice::from_ref(&self.chosen) } else { &self.every }
    }
}

impl Version {
    /// The rules of this scanner that compete, as far as they can be read. `None` if their automaton is too large.
    pub fn rivals(&self) -> Option<Vec<Rivals>> {
        rivals::of(&Spec::read(&self.input, &mut Diagnostics::default()))
    }

    /// What `check` would say of this scanner.
    pub fn messages(&self) -> Vec<Message> {
        let mut diagnostics = Diagnostics::default();
        Plan::new(&Spec::read(&self.input, &mut diagnostics), &mut diagnostics);
        let messages = diagnostics.finish().into_iter().map(|each| Message {
            line: each.span.start().line,
            is_error: each.severity == Severity::Error,
            text: each.message,
        });
        messages.collect()
    }

    /// What must hold for the enum to be so, if it has conditions.
    pub fn condition(&self) -> Option<String> {
        cfg::describe(&self.assumed)
    }

    /// Whether it has either derive.
    pub fn is_derived(&self) -> bool {
        !self.derives.is_empty()
    }

    /// Whether it derives `Scan`.
    pub fn is_scanner(&self) -> bool {
        self.derives.contains(&Derive::Scan)
    }

    /// A warning that it has `errors`, for a version that may never be compiled.
    pub fn deferred(&self, errors: &Error) -> Warning {
        Warning::deferred(&self.input.ident.to_string(), &self.assumed, errors)
    }

    /// Runs every pass but the last on this enum of `file`.
    pub fn check(&self, file: &SpecFile) -> Checked {
        let mut scanner = None;
        let outcome = file.checked(|diagnostics| {
            for &derive in &self.derives {
                if derive == Derive::Keyword {
                    KeywordSpec::read(&self.input, diagnostics);
                    continue;
                }
                let spec = Spec::read(&self.input, diagnostics);
                let names = spec.variants.iter().map(|variant| variant.name.unraw().to_string());
                let variant_names = names.collect();
                scanner =
                    Plan::new(&spec, diagnostics).map(|plan| Scanner { spec, plan, variant_names });
            }
            Some(())
        });
        Checked { messages: outcome.map(|((), warnings)| warnings), scanner }
    }
}
