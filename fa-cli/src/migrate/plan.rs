//! Works out every change of a migration, and writes nothing.

use super::draft::{Draft, Edits, Layout};
use super::manifest::{self, Dependency, Shared};
use super::origin::Origin;
use super::packages::{self, File, Manifest, Package};
use super::tokens::Tokens;
use super::{Logos, Setting, enums, files, names, source};
use crate::outcome::Failure;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

pub struct Rewrite {
    pub file: File,
    pub draft: Draft,
}

pub struct Plan {
    /// Manifests come last. If writing stops halfway, they still name logos, and a second run does the rest.
    pub rewrites: Vec<Rewrite>,
    /// Files that may need changes, but are not UTF-8.
    pub unreadable: Vec<PathBuf>,
    /// That of the package with the oldest.
    pub oldest: Option<Logos>,
    seen: BTreeSet<PathBuf>,
}

impl Plan {
    pub fn new(top: &Path, origin: &Origin) -> Result<Self, Failure> {
        let mut plan = Self {
            rewrites: Vec::new(),
            unreadable: Vec::new(),
            oldest: None,
            seen: BTreeSet::new(),
        };
        let (packages, mut manifests) = (packages::find(top)?, Vec::new());
        let (mut exported, mut others, mut shared) = (None, Vec::new(), Shared::Replace);
        for package in &packages {
            let dependencies = package.manifest.dependencies();
            let own: Vec<_> = dependencies.iter().filter(|it| !it.is_shared()).collect();
            let minor = own.iter().map(|it| package.manifest.minor_version(it)).min();
            let names: BTreeSet<_> = own.iter().map(|it| it.new_key()).collect();
            let logos = minor.map(|minor| match Logos::new(minor) {
                None => Err(format!("is on logos 0.{minor}, and is as it was; move it to a logos from 0.12 to 0.16 first")),
                _ if names.len() > 1 => Err("has logos under several names, and is as it was; make that one first".into()),
                Some(logos) => Ok(logos),
            });
            match logos {
                None => others.push(package),
                Some(Ok(logos)) => {
                    let kept_name =
                        own.iter().find(|it| it.is_renamed()).map(|it| it.key.replace('-', "_"));
                    let (setting, exports) =
                        plan.move_code(package, Setting { kept_name, ..Setting::new(logos) })?;
                    exported = exported.or(exports.then_some(setting));
                    plan.oldest = Some(plan.oldest.map_or(logos, |oldest| oldest.min(logos)));
                }
                Some(Err(problem)) => {
                    shared =
                        if own.iter().any(|it| it.is_inherited) { Shared::Keep } else { shared };
                    plan.rewrites.push(left_behind(&package.manifest, &own[0].key, &problem));
                    continue;
                }
            }
            manifests.push((&package.manifest, dependencies));
        }
        // These may name the trait through the package that exports it.
        for package in others {
            if let Some(setting) = &exported {
                plan.move_code(
                    package,
                    Setting {
                        keeps_trait_name: setting.keeps_trait_name,
                        ..Setting::new(setting.logos)
                    },
                )?;
            }
        }
        let outer = packages
            .first()
            .and_then(|it| it.manifest.root())
            .filter(|root| !root.folder().starts_with(top));
        let inherits = |all: &[Dependency]| all.iter().any(|it| it.is_inherited);
        if let Some(root) = outer.as_ref().filter(|_| manifests.iter().any(|it| inherits(&it.1))) {
            let is_left = |it: &Package| {
                !it.manifest.folder().starts_with(top) && inherits(&it.manifest.dependencies())
            };
            shared = if packages::find(root.folder())?.iter().any(is_left) {
                Shared::Keep
            } else {
                shared
            };
            manifests.push((
                root,
                root.dependencies().into_iter().filter(Dependency::is_shared).collect(),
            ));
        }
        for (manifest, dependencies) in
            manifests.into_iter().filter(|it| !it.1.is_empty() && plan.oldest.is_some())
        {
            if shared == Shared::Keep
                && dependencies.iter().any(|it| it.is_shared() && it.is_renamed())
            {
                let path = manifest.file.path.display();
                return Err(Failure::new(format!(
                    "{path} renames logos for all its members; move the whole workspace at once"
                )));
            }
            let ((key, value), Manifest { file, document }) =
                (origin.source(manifest.folder()), manifest);
            let draft = manifest::migrate(
                &file.text,
                document.clone(),
                &dependencies,
                (key, &value),
                shared,
            );
            plan.rewrites.push(Rewrite { file: file.clone(), draft });
        }
        plan.rewrites.retain(|it| !it.draft.remarks.is_empty());
        Ok(plan)
    }

    /// Gives the setting as the package's code has completed it, and whether that code exports the trait.
    fn move_code(
        &mut self,
        package: &Package,
        mut setting: Setting,
    ) -> Result<(Setting, bool), Failure> {
        let (mut files, mut pages, mut exports) = (Vec::new(), Vec::new(), false);
        let mut pending: Vec<_> = package.sources.iter().rev().cloned().collect();
        while let Some(path) = pending.pop() {
            if !self.seen.insert(path.clone()) {
                continue;
            }
            let file = match File::read(&path)? {
                Ok(file) => file,
                Err(bytes) => {
                    self.unreadable.extend(packages::mentions_logos(&bytes).then_some(path));
                    continue;
                }
            };
            setting.note_text(&file.text);
            if !files::may_matter(&file.text, setting.logos) {
                continue;
            }
            if let Ok(tokens) = Tokens::new(&file.text) {
                setting.note_tokens(&tokens);
                exports |= names::exports_trait(&tokens);
                pages.extend(files::pages(&tokens, &path));
                pending.extend(files::code(&tokens, &path));
            }
            files.push(file);
        }
        for file in files {
            let draft = source::migrate(&file.text, &setting);
            self.rewrites.push(Rewrite { file, draft });
        }
        for path in pages.iter().filter(|&path| self.seen.insert(path.clone())) {
            if let Ok(file) = File::read(path)? {
                self.rewrites
                    .push(Rewrite { draft: source::migrate_page(&file.text, &setting), file });
            }
        }
        Ok((setting, exports))
    }
}

fn left_behind(Manifest { file, .. }: &Manifest, key: &str, problem: &str) -> Rewrite {
    let (mut draft, mut edits) = (Draft::new(&*file.text), Edits::default());
    edits.task(manifest::offset_of(&file.text, key), format!("this package {problem}"));
    draft.apply(edits);
    Rewrite { file: file.clone(), draft }
}

/// A file whose enums derive `Logos`, as a migration would leave it but with each line in its place.
/// `None` if it has no such enum.
pub fn preview(path: &Path, text: &str) -> Option<(String, Logos)> {
    let tokens = Tokens::new(text).ok()?;
    let found = enums::find(&tokens, "Logos");
    let is_ours = tokens.indices().any(|at| tokens.reads(at, &["Scan", "as", "Logos"]));
    if found.is_empty() || is_ours || found.iter().any(|it| it.has_both_derives) {
        return None;
    }
    let folders = path.canonicalize().unwrap_or_default();
    let manifest = folders.ancestors().skip(1).find_map(|folder| Manifest::in_folder(folder).ok());
    let stated = manifest.and_then(|it| Logos::new(it.minor_version(it.dependencies().first()?)));
    let logos = match stated {
        _ if found.iter().any(|it| it.error.is_some()) => Logos::V12,
        None if found
            .iter()
            .flat_map(|it| &it.attributes.options)
            .any(|it| tokens.text(it.1.start) == "source") =>
        {
            Logos::V15
        }
        stated => stated.unwrap_or(Logos::V16),
    };
    let setting = Setting { layout: Layout::SameLines, ..Setting::new(logos) };
    Some((source::migrate(text, &setting).text, logos))
}
