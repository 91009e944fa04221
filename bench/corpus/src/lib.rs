//! The input: files from published crates, and those named on the command line.

mod fetch;

use grammars::{Language, Prose, Source};
use std::path::{Path, PathBuf};
use tools::Result;

/// Files of a folder are joined, in the order of their names, until there is this much text.
const ENOUGH: usize = 1_500_000;

pub struct Input {
    pub label: String,
    pub text: String,
}

/// The language's own input, then those of `files` that are in it.
pub fn inputs(language: &Language, files: &[PathBuf]) -> Result<Vec<Input>> {
    let published = language.sources.iter().map(|source| published(language, source));
    let named = files.iter().filter(|file| language.is_language_of(file)).map(|file| {
        let label = file.file_name().unwrap_or_default().to_string_lossy().into();
        Ok(Input { label, text: tools::read(file)? })
    });
    let inputs = published.chain(named).collect::<Result<Vec<_>>>()?;
    match inputs.iter().find(|input| input.text.trim().is_empty()) {
        Some(input) => Err(format!("{} is empty", input.label).into()),
        None => Ok(inputs),
    }
}

/// The text of one of a language's sources.
pub fn published(language: &Language, source: &Source) -> Result<Input> {
    let mut text = String::new();
    for file in tools::files(&path(source)?)? {
        if language.is_language_of(&file) && text.len() < ENOUGH {
            text += &tools::read(&file)?;
            text.push('\n');
        }
    }
    Ok(Input { label: source.label.to_owned(), text })
}

/// The text of `prose`, or a note that it is not installed.
pub fn prose(prose: &Prose) -> std::result::Result<Input, String> {
    let read = || -> Result<String> {
        let mut text = String::new();
        for path in prose.paths {
            for file in tools::files(&Path::new(Prose::FOLDER).join(path))? {
                // Beside each text lie its index and a link to it.
                let is_text = file.extension().is_none_or(|it| it != "dat" && it != "u8");
                if is_text && text.len() < ENOUGH {
                    text += &tools::read(&file)?;
                }
            }
        }
        Ok(text)
    };
    let Prose { label, package, .. } = *prose;
    let note = |error| format!("Skipped {label} text, which needs Debian's `{package}`: {error}.");
    Ok(Input { label: label.to_owned(), text: read().map_err(note)? })
}

/// Where the source's file or folder is, once its crate has been fetched.
pub fn path(source: &Source) -> Result<PathBuf> {
    Ok(fetch::folder(source)?.join(source.path))
}

pub fn is_word_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// The runs of letters, digits and underscores in a text, but for numbers.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    let runs = text.split(|character| !is_word_character(character));
    runs.filter(|run| run.starts_with(|first: char| !first.is_ascii_digit()))
}
