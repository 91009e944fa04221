//! The passes over one file of code, in order.

use super::draft::{Draft, Edits, Layout, Topic};
use super::examples::{self, Example};
use super::tokens::Tokens;
use super::{Logos, Setting, calls, enums, names, priorities, rules};
use fa_gen::SpecFile;
use fa_gen::inspect::{self, Definition, Version};

/// What moves a file that could not be read. Only a manifest that names logos tells which version the file is for.
pub const RUN_AGAIN: &str =
    "undo the changes to Cargo.toml, and run this again with `--allow-dirty`";

/// The file moved to fa.
pub fn migrate(text: &str, setting: &Setting) -> Draft {
    let (mut draft, mut edits) = (Draft::new(text), Edits::default());
    let moved = match Tokens::new(text) {
        Ok(tokens) => {
            edits = in_examples(examples::in_comments(text, &tokens.doc_comments), setting);
            rewrite(&tokens, setting, &mut edits)
        }
        Err(offset) if text.contains("logos") || text.contains("Logos") => {
            let problem = "this is not made of Rust's tokens, so the file is as it was";
            edits.task(offset, format!("{problem}; mend it, {RUN_AGAIN}"));
            Vec::new()
        }
        Err(_) => Vec::new(),
    };
    draft.apply(edits);
    if !moved.is_empty() && setting.logos < Logos::V16 {
        draft.apply(keep_priorities(&draft.text, &moved, setting.logos));
    }
    if !moved.is_empty() && setting.layout == Layout::Tidy {
        draft.apply(check(&draft.text, &moved));
    }
    draft
}

/// A Markdown file that is used as documentation, with its examples moved to fa.
pub fn migrate_page(text: &str, setting: &Setting) -> Draft {
    let mut draft = Draft::new(text);
    draft.apply(in_examples(examples::in_page(text), setting));
    draft
}

fn in_examples(examples: Vec<Example>, setting: &Setting) -> Edits {
    let (mut all, setting) =
        (Edits::default(), Setting { layout: Layout::SameLines, ..setting.clone() });
    for Example { offset, code } in examples {
        let mut edits = Edits::default();
        if let Ok(tokens) = Tokens::new(&code) {
            rewrite(&tokens, &setting, &mut edits);
        }
        all.include(edits.within_lines_of(&code), offset);
    }
    all
}

/// Gives the names of the enums that it has moved.
fn rewrite(tokens: &Tokens<'_>, setting: &Setting, edits: &mut Edits) -> Vec<String> {
    let found = enums::find(tokens, "Logos");
    if let Some(both) = found.iter().find(|it| it.has_both_derives) {
        let task = "this enum has both derives, so the file is as it was; remove `Logos` and each `#[logos(...)]`";
        edits.task(tokens.bytes(both.derive.1).start, task);
        return Vec::new();
    }
    names::rename(tokens, setting, edits);
    calls::mend(tokens, &found, setting, edits);
    rules::mend_attributes(
        tokens,
        &enums::strays(tokens, &found),
        rules::Input::Strict,
        setting,
        edits,
    );
    for each in &found {
        rules::mend(tokens, each, setting, edits);
        if setting.logos == Logos::V12 {
            calls::drop_errors(tokens, each, edits);
        }
        if let Some(variant) = each.error_variant(tokens) {
            let name = tokens.text(each.at + 1);
            let task = format!(
                "a lexer now gives `Result<{name}, ()>`, with `Err` where a callback refuses its match; wherever \
                 you take a token, `.unwrap_or({variant})` gives what logos 0.12 gave"
            );
            edits.task(tokens.bytes(each.at).start, task);
        }
    }
    found.iter().map(|it| tokens.text(it.at + 1).to_owned()).collect()
}

/// `text` with fa's derive under its own name, which moves no token.
fn with_plain_derives(text: &str) -> String {
    let (mut draft, mut edits) = (Draft::new(text), Edits::default());
    if let Ok(tokens) = Tokens::new(text) {
        for found in
            enums::find(&tokens, "Logos").iter().filter(|it| tokens.text(it.derive.1) == "Logos")
        {
            edits.splice(tokens.bytes(found.derive.1), "Scan ");
        }
    }
    draft.apply(edits);
    draft.text
}

/// Runs `each` on every enum of `text` that is among `moved`, with its versions. It has none if the generator
/// cannot read it.
fn each_enum(
    text: &str,
    moved: &[String],
    mut each: impl FnMut(&Tokens<'_>, &enums::Enum, Vec<&Version>),
) {
    let text = with_plain_derives(text);
    let (file, Ok(tokens)) = (SpecFile::new("", &*text), Tokens::new(&text)) else { return };
    let definitions = inspect::definitions(&file).map(|it| it.list).unwrap_or_default();
    for found in enums::find(&tokens, "Scan")
        .iter()
        .filter(|it| moved.iter().any(|name| name == tokens.text(it.at + 1)))
    {
        let own = definitions.iter().filter(|it| it.place == tokens.place(found.at));
        each(
            &tokens,
            found,
            own.flat_map(Definition::versions).filter(|it| it.is_scanner()).collect(),
        );
    }
}

fn keep_priorities(text: &str, moved: &[String], logos: Logos) -> Edits {
    let mut edits = Edits::default();
    each_enum(text, moved, |tokens, found, versions| {
        let rivals: Option<Vec<_>> = versions.iter().map(|it| it.rivals()).collect();
        match rivals.filter(|all| !all.is_empty()) {
            Some(all) => priorities::keep(tokens, found, &Vec::from_iter(all.into_iter().flatten()), logos, &mut edits),
            None if logos < Logos::V14 => edits.task(tokens.bytes(found.at).start, format!(
                "the priorities of this enum could not be compared. In {logos} a class added 1 to a priority, and \
                 here it adds 2; where two rules match the same text, give `priority = N` to the one that is to win"
            )),
            None => {}
        }
    });
    edits
}

fn check(text: &str, moved: &[String]) -> Edits {
    let mut edits = Edits::default();
    each_enum(text, moved, |tokens, found, versions| {
        if versions.is_empty() {
            let note = "this enum could not be checked here, as happens within a macro; the compiler will check it";
            edits.remark(tokens.bytes(found.at).start, Topic::Note, note);
        }
        let outcomes: Vec<_> = versions.iter().map(|it| it.messages()).collect();
        // As for `fa check`, a version with errors may be one that is never compiled.
        let is_sound = outcomes.iter().any(|messages| messages.iter().all(|it| !it.is_error));
        for message in outcomes.into_iter().flatten() {
            let line_start =
                text.split_inclusive('\n').take(message.line.saturating_sub(1)).map(str::len).sum();
            match message.is_error && !is_sound {
                true => edits.task(line_start, message.text),
                false => {
                    edits.remark(line_start, Topic::Note, format!("fa will say: {}", message.text))
                }
            }
        }
    });
    edits
}
