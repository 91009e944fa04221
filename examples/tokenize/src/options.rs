//! The command line.

use crate::language::{LANGUAGES, Language};
use std::ffi::OsString;
use std::path::{Path, PathBuf};

pub const USAGE: &str = "\
usage: tokenize [--language NAME] [--quiet] [FILE]

Prints the tokens of FILE, or of a built-in sample, and how fast they were scanned.

  -l, --language NAME  rust, c, json or sql; by default, what the file's extension says
  -q, --quiet          print only the counts and the speed

Exits with 1 if some text is no token, and with 2 if it could not run.";

pub struct Options {
    pub language: &'static Language,
    pub file: Option<PathBuf>,
    pub quiet: bool,
}

impl Options {
    /// Gives `None` if help was asked for.
    pub fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Option<Self>, String> {
        let (mut language, mut file, mut quiet) = (None, None::<PathBuf>, false);
        while let Some(argument) = arguments.next() {
            match &*argument.to_string_lossy() {
                "-h" | "--help" => return Ok(None),
                "-q" | "--quiet" => quiet = true,
                "-l" | "--language" => {
                    let name = arguments.next();
                    let name =
                        name.ok_or_else(|| format!("--language needs one of {}", names()))?;
                    language = Some(by_name(&name.to_string_lossy())?);
                }
                text if text.starts_with('-') => match text.strip_prefix("--language=") {
                    Some(name) => language = Some(by_name(name)?),
                    None => return Err(format!("unknown option `{text}`\n\n{USAGE}")),
                },
                text if file.is_some() => {
                    return Err(format!("`{text}` is a second file; name one"));
                }
                _ => file = Some(PathBuf::from(&argument)),
            }
        }
        let language = match (language, &file) {
            (Some(language), _) => language,
            (None, Some(file)) => by_extension(file)?,
            (None, None) => &LANGUAGES[0],
        };
        Ok(Some(Self { language, file, quiet }))
    }
}

fn names() -> String {
    LANGUAGES.each_ref().map(|language| language.name).join(", ")
}

fn by_name(name: &str) -> Result<&'static Language, String> {
    let language = LANGUAGES.iter().find(|language| language.name.eq_ignore_ascii_case(name));
    language.ok_or_else(|| format!("unknown language `{name}`; there are {}", names()))
}

fn by_extension(file: &Path) -> Result<&'static Language, String> {
    let extension = file.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    LANGUAGES.iter().find(|language| language.extensions.contains(&&*extension)).ok_or_else(|| {
        let (file, names) = (file.display(), names());
        format!(
            "cannot tell the language of {file} from its name; give --language with one of {names}"
        )
    })
}
