//! `fa check`: errors, warnings, sizes and fast paths.

use crate::escape::counted;
use crate::input::Input;
use crate::outcome::{Failure, Verdict, tell};
use crate::sample;
use crate::spec::{SpecChoice, title, too_large_with_keywords};
use fa_gen::inspect::{Checked, Definition, Loops, ModeReport, Overlap, Report, Scanner};
use fa_gen::{Backend, SpecFile};
use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::PathBuf;

/// How many keywords of one hash are listed.
const KEYWORDS_SHOWN: usize = 200;
/// How many versions of one enum get a report.
const VERSIONS_SHOWN: usize = 4;
/// How many rules of one kind are listed.
const RULES_SHOWN: usize = 20;

/// Show errors, warnings, sizes and the fast paths chosen; exits 1 if there is an error
#[derive(clap::Args)]
pub struct Check {
    #[command(flatten)]
    spec: SpecChoice,
    /// For each two rules that match the same text, show all such text as a regex
    #[arg(long)]
    overlaps: bool,
    /// Scan this input, or standard input for -, and show which rules cost most on it
    #[arg(long, value_name = "FILE")]
    sample: Option<PathBuf>,
}

impl Check {
    pub fn run(self, out: &mut impl Write) -> Result<Verdict, Failure> {
        let (file, definitions) = self.spec.definitions()?;
        let sample = self.sample.as_deref().map(|path| Input::read(Some(path))).transpose()?;
        let mut is_sound = true;
        for definition in &definitions {
            is_sound &= self.check(out, &file, definition, sample.as_ref())?;
        }
        Ok(Verdict::fine_if(is_sound))
    }

    /// Returns whether the enum is sound. As for `fa gen`, it is if any version is.
    fn check(
        &self,
        out: &mut impl Write,
        file: &SpecFile,
        definition: &Definition,
        sample: Option<&Input>,
    ) -> Result<bool, Failure> {
        let takes_each = !self.spec.spec.has_flags() && !definition.every.is_empty();
        let versions =
            if takes_each { &definition.every } else { std::slice::from_ref(&definition.chosen) };
        if !takes_each && !self.spec.spec.has_flags() {
            tell(format!(
                "note: {} has too many versions to check each; `--cfg` picks one",
                definition.path
            ));
        }
        let outcomes: Vec<_> =
            versions.iter().map(|version| (version, version.check(file))).collect();
        let is_sound =
            definition.is_never_compiled || outcomes.iter().any(|each| each.1.messages.is_ok());
        let (mut told, mut reports) = (BTreeSet::new(), 0);
        for (version, Checked { messages, scanner }) in
            outcomes.iter().filter(|it| it.0.is_derived())
        {
            let name = title(definition, version);
            out.flush()?;
            match messages {
                Ok(warnings) => {
                    warnings.iter().filter(|it| told.insert(it.to_string())).for_each(tell)
                }
                Err(errors) if !told.insert(errors.to_string()) => {}
                Err(errors) if is_sound => tell(version.deferred(errors)),
                Err(errors) => tell(format!("{name}: {errors}")),
            }
            reports += usize::from(messages.is_ok());
            if reports > VERSIONS_SHOWN {
                continue;
            }
            match (scanner, messages) {
                (Some(scanner), Ok(_)) => write_report(out, &name, &scanner.report())?,
                (None, Ok(_)) => writeln!(out, "{name}: keywords, in a hash")?,
                (_, Err(_)) => {}
            }
            if let Some(scanner) = scanner.as_ref().filter(|_| self.overlaps) {
                write_overlaps(out, &name, scanner)?;
            }
            if let Some((scanner, input)) =
                scanner.as_ref().filter(|_| messages.is_ok()).zip(sample)
            {
                sample::write(out, scanner, input)?;
            }
        }
        if let Some(more @ 1..) = reports.checked_sub(VERSIONS_SHOWN) {
            writeln!(
                out,
                "{}: {} more, without errors",
                definition.path,
                counted(more, "version")
            )?;
        }
        Ok(is_sound)
    }
}

fn write_report(out: &mut impl Write, name: &str, report: &Report) -> io::Result<()> {
    let (rules, modes) = (counted(report.rules, "rule"), counted(report.modes.len(), "mode"));
    let backend = if report.backend == Backend::Table { "table" } else { "match" };
    writeln!(out, "{name}: {rules}, {modes}, `{backend}` back end")?;
    let size =
        |states: Option<usize>| states.map_or("past the limit".into(), |n| counted(n, "state"));
    writeln!(out, "  NFA          {}", size(report.nfa_states))?;
    writeln!(out, "  DFA          {}", size(report.dfa_states))?;
    let (states, classes) =
        (counted(report.minimal_states, "state"), counted(report.classes, "class"));
    let without = if report.keywords.is_empty() { "" } else { ", without the hashed keywords" };
    writeln!(out, "  minimal DFA  {states} over {classes} of input{without}")?;
    report.modes.iter().try_for_each(|mode| write_blocks(out, report, mode))?;
    write_callbacks(out, report)?;

    if report.bare_keywords > 0 {
        writeln!(
            out,
            "keywords in a hash, looked up before the automaton: {}",
            report.bare_keywords
        )?;
    } else if report.keywords.is_empty() {
        writeln!(out, "keywords in a hash: none")?;
    }
    for (host, words) in &report.keywords {
        writeln!(out, "keywords in a hash, looked up after {host}: {}", words.len())?;
        for line in words[..words.len().min(KEYWORDS_SHOWN)].chunks(10) {
            writeln!(out, "  {}", line.join(" "))?;
        }
        write_omitted(out, "  ", words.len().saturating_sub(KEYWORDS_SHOWN))?;
    }
    write_loops(out, "vectorised runs", &report.vector_runs)?;
    write_loops(out, "runs taken a step at a time", &report.scalar_runs)?;
    write_loops(out, "unbounded rollback", &report.unbounded)?;
    if !report.unbounded.shown.is_empty() {
        writeln!(
            out,
            "  an attempt that fails there goes back to a shorter match, on a slower path"
        )?;
    }
    Ok(())
}

fn write_blocks(out: &mut impl Write, report: &Report, mode: &ModeReport) -> io::Result<()> {
    let place = mode.name.as_ref().map(|name| format!(" in {name}")).unwrap_or_default();
    let Some(rules) = &mode.hard_rules else {
        let reason = match report.has_most_blocks {
            true => "only the four modes with most kinds of token get them",
            false => "the automaton alone is expected to be as quick",
        };
        return writeln!(out, "blocks{place}: not used, since {reason}");
    };
    let hard =
        if rules.is_empty() { "no rule is hard" } else { "the automaton takes these hard rules" };
    writeln!(out, "blocks{place}: used; {hard}")?;
    for group in rules.chunk_by(|one, other| one.reason == other.reason) {
        writeln!(out, "  because {}:", group[0].reason.cause())?;
        for each in group.iter().take(RULES_SHOWN) {
            match &each.example {
                Some(example) => writeln!(out, "    {}: at times, as on {example}", each.rule)?,
                None => writeln!(out, "    {}: always", each.rule)?,
            }
        }
        write_omitted(out, "    ", group.len().saturating_sub(RULES_SHOWN))?;
    }
    Ok(())
}

fn write_callbacks(
    out: &mut impl Write,
    Report { callbacks, idioms, .. }: &Report,
) -> io::Result<()> {
    let count = if callbacks.is_empty() { "none".into() } else { callbacks.len().to_string() };
    let others = match idioms {
        0 => String::new(),
        _ => format!(
            "; those that cost nothing, since they only skip or give a fixed token: {idioms}"
        ),
    };
    writeln!(out, "callbacks that run: {count}{others}")?;
    callbacks.iter().take(RULES_SHOWN).try_for_each(|rule| writeln!(out, "  {rule}"))?;
    write_omitted(out, "  ", callbacks.len().saturating_sub(RULES_SHOWN))
}

fn write_loops(out: &mut impl Write, title: &str, loops: &Loops) -> io::Result<()> {
    writeln!(out, "{title}:{}", if loops.shown.is_empty() { " none" } else { "" })?;
    for each in &loops.shown {
        let class = each.class.as_deref().map(crate::diagram::shortened);
        let class = class.map(|class| format!(", on {class}")).unwrap_or_default();
        writeln!(out, "  {}: after {}{class} (state {})", each.token, each.after, each.state)?;
    }
    write_omitted(out, "  ", loops.omitted)
}

fn write_omitted(out: &mut impl Write, indent: &str, count: usize) -> io::Result<()> {
    if count == 0 { Ok(()) } else { writeln!(out, "{indent}and {count} more") }
}

fn write_overlaps(out: &mut impl Write, name: &str, scanner: &Scanner) -> Result<(), Failure> {
    let mut overlaps = scanner.overlaps().ok_or_else(too_large_with_keywords)?.peekable();
    writeln!(out, "overlaps in {name}:{}", if overlaps.peek().is_none() { " none" } else { "" })?;
    for Overlap { rules: [first, second], example, regex } in overlaps {
        writeln!(out, "  {first} and {second}, as on {example}")?;
        writeln!(out, "    {}", regex.unwrap_or_else(|error| format!("not shown: {error}")))?;
    }
    Ok(())
}
