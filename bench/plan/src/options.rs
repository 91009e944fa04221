//! The command line, which the launcher hands on to the runner.

use crate::{Section, Subject};
use grammars::{LANGUAGES, Language, Style};
use published::{CRATES, Crate, Role};
use std::collections::BTreeSet;
use std::path::PathBuf;
use tools::Result;

const DEFAULT_BASELINE: &str = "ffc26cc";

#[derive(Default)]
pub struct Options {
    pub sections: Vec<Section>,
    /// Empty for all.
    languages: Vec<&'static Language>,
    /// Empty for all.
    styles: Vec<Style>,
    /// Empty for all.
    crates: Vec<&'static Crate>,
    pub files: Vec<PathBuf>,
    pub baseline: String,
    pub quick: bool,
    pub slow_builds: bool,
    pub markdown: Option<PathBuf>,
    pub chart: Option<PathBuf>,
    pub help: bool,
    /// Set in the process that the `stream` section feeds.
    pub read_pipe: Option<String>,
}

pub fn usage() -> String {
    let line = |section: Section| format!("  {:<10}{}\n", section.name(), section.about());
    format!(
        "usage: fa-bench [SECTION..] [OPTION..] [FILE..]

Sections, all of them by default:
{}
Options:
  -l, --language A,B  only these of {}
  -s, --style A,B     only these of {}
  -c, --crate A,B     only the published crates whose names start so
  --baseline COMMIT   compare with this commit, in place of {DEFAULT_BASELINE}
  -q, --quick         fewer rounds, a shorter stream, and no logos build of 500 keywords
  --slow-builds       also build logos's lossless scanner for SQL, which takes minutes
  --markdown FILE     write the tables to a file too
  --chart FILE        draw the ratios of the `logos` section as SVG

Each FILE is measured beside the usual input, in the language of its extension.
For a published crate, files take the place of the usual input.
Only the scanners that the run needs are built.",
        Section::ALL.map(line).concat(),
        Language::names(),
        style_names()
    )
}

fn style_names() -> String {
    Style::ALL.map(Style::name).join(", ")
}

fn style(name: &str) -> Result<Style> {
    let style = Style::ALL.into_iter().find(|style| style.name() == name);
    Ok(style.ok_or_else(|| format!("unknown style `{name}`; there are {}", style_names()))?)
}

fn published_crate(name: &str) -> Result<&'static Crate> {
    let found = CRATES.iter().find(|it| it.name().starts_with(name));
    let names = || CRATES.iter().map(Crate::name).collect::<Vec<_>>().join(", ");
    Ok(found.ok_or_else(|| format!("unknown crate `{name}`; there are {}", names()))?)
}

fn list<T>(names: &str, item: fn(&str) -> Result<T>) -> Result<Vec<T>> {
    names.split(',').map(item).collect()
}

fn input_file(path: PathBuf) -> Result<PathBuf> {
    let known = LANGUAGES.iter().flat_map(|language| language.extensions.iter().copied());
    let known: BTreeSet<_> = known.chain(CRATES.iter().map(|it| it.extension)).collect();
    if !path.extension().is_some_and(|extension| known.iter().any(|&ours| extension == ours)) {
        return Err(format!("{} has none of the extensions {known:?}", path.display()).into());
    }
    if !path.is_file() {
        return Err(format!("there is no file {}", path.display()).into());
    }
    Ok(path)
}

impl Options {
    pub fn parse() -> Result<Self> {
        let mut options = Self { baseline: DEFAULT_BASELINE.to_owned(), ..Self::default() };
        let mut arguments = std::env::args_os().skip(1);
        while let Some(argument) = arguments.next() {
            let word = argument.to_string_lossy();
            let mut value = || arguments.next().ok_or_else(|| format!("{word} needs a value"));
            match &*word {
                "-h" | "--help" => options.help = true,
                "-q" | "--quick" => options.quick = true,
                "-l" | "--language" => {
                    options.languages.extend(list(&value()?.to_string_lossy(), Language::named)?)
                }
                "-s" | "--style" => {
                    options.styles.extend(list(&value()?.to_string_lossy(), style)?)
                }
                "-c" | "--crate" => {
                    options.crates.extend(list(&value()?.to_string_lossy(), published_crate)?)
                }
                "--slow-builds" => options.slow_builds = true,
                "--baseline" => options.baseline = value()?.to_string_lossy().into(),
                "--markdown" => options.markdown = Some(value()?.into()),
                "--chart" => options.chart = Some(value()?.into()),
                "--read-pipe" => options.read_pipe = Some(value()?.to_string_lossy().into()),
                _ => match Section::ALL.into_iter().find(|section| section.name() == word) {
                    Some(section) => options.sections.push(section),
                    None if word.contains('.') => {
                        options.files.push(input_file((&argument).into())?)
                    }
                    None => {
                        return Err(
                            format!("`{word}` is no section or option\n\n{}", usage()).into()
                        );
                    }
                },
            }
        }
        if options.sections.is_empty() {
            options.sections.extend(Section::ALL);
        }
        Ok(options)
    }

    pub fn wants(&self, language: &str) -> bool {
        self.languages.is_empty() || self.languages.iter().any(|wanted| wanted.name == language)
    }

    /// What `section` measures of the published crates that were asked for.
    pub fn crates(&self, section: Section) -> impl Iterator<Item = &'static Crate> {
        let is_wanted = |it: &&Crate| self.crates.iter().any(|wanted| wanted.name() == it.name());
        let is_covered = move |it: &&Crate| {
            section == Section::Published || matches!(it.role, Role::Usual | Role::HeldOut)
        };
        CRATES.iter().filter(is_covered).filter(move |it| self.crates.is_empty() || is_wanted(it))
    }

    /// Whether some language, style or crate is left out.
    pub fn is_partial(&self) -> bool {
        !self.languages.is_empty() || !self.styles.is_empty() || !self.crates.is_empty()
    }

    /// What `section` measures of the languages and styles that were asked for, style by style.
    pub fn subjects(&self, section: Section) -> impl Iterator<Item = Subject> {
        let styles = Style::ALL
            .into_iter()
            .filter(|style| self.styles.is_empty() || self.styles.contains(style));
        let all = styles
            .flat_map(|style| LANGUAGES.iter().map(move |language| Subject { language, style }));
        all.filter(move |&Subject { language, style }| {
            self.wants(language.name)
                && language.styles().contains(&style)
                && section.covers(language, style)
        })
    }
}
