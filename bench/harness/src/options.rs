//! The command line.

use crate::Result;
use crate::corpus::LANGUAGES;
use crate::sections::{SECTIONS, Section};
use std::path::PathBuf;

#[derive(Default)]
pub struct Options {
    pub sections: Vec<&'static Section>,
    /// Empty for all.
    pub grammars: Vec<String>,
    pub files: Vec<PathBuf>,
    pub quick: bool,
    pub markdown: Option<PathBuf>,
    pub chart: Option<PathBuf>,
    pub help: bool,
    /// Set in the process that the `stream` section feeds.
    pub read_pipe: Option<String>,
}

pub fn usage() -> String {
    let line = |section: &Section| format!("  {:<10}{}\n", section.name, section.about);
    format!(
        "usage: fa-bench [OPTION..] [SECTION..] [FILE..]

Sections, all of them by default:
{}
Options:
  -l, --language A,B  only these of {}
  -q, --quick         fewer rounds, a shorter stream, and no logos build of 500 keywords
  --markdown FILE     write the tables to a file too
  --chart FILE        draw the ratios as SVG

Each FILE is measured beside the usual input, in the language of its extension.
With FA_BENCH_ONLY=c/match,json,table in the environment, only the grammars, sides or pairs
listed are compiled for fa, which shortens the rebuild after a change.",
        SECTIONS.each_ref().map(line).concat(),
        grammar_names().join(", ")
    )
}

fn grammar_names() -> Vec<&'static str> {
    LANGUAGES.iter().flat_map(|language| language.grammars).copied().collect()
}

impl Options {
    pub fn parse() -> Result<Self> {
        let mut options = Self::default();
        let mut arguments = std::env::args_os().skip(1);
        while let Some(argument) = arguments.next() {
            let word = argument.to_string_lossy();
            let mut value = || arguments.next().ok_or_else(|| format!("{word} needs a value"));
            match &*word {
                "-h" | "--help" => options.help = true,
                "-q" | "--quick" => options.quick = true,
                "-l" | "--language" => {
                    options
                        .grammars
                        .extend(value()?.to_string_lossy().split(',').map(String::from));
                }
                "--markdown" => options.markdown = Some(value()?.into()),
                "--chart" => options.chart = Some(value()?.into()),
                "--read-pipe" => options.read_pipe = Some(value()?.to_string_lossy().into()),
                _ => match SECTIONS.iter().find(|section| section.name == word) {
                    Some(section) => options.sections.push(section),
                    None if word.contains('.') => options.files.push(PathBuf::from(&argument)),
                    None => {
                        return Err(
                            format!("`{word}` is no section or option\n\n{}", usage()).into()
                        );
                    }
                },
            }
        }
        let names = grammar_names();
        if let Some(name) = options.grammars.iter().find(|name| !names.contains(&name.as_str())) {
            return Err(format!("unknown language `{name}`; there are {}", names.join(", ")).into());
        }
        if options.sections.is_empty() {
            options.sections.extend(&SECTIONS);
        }
        Ok(options)
    }

    pub fn wants(&self, grammar: &str) -> bool {
        self.grammars.is_empty() || self.grammars.iter().any(|name| name == grammar)
    }
}
