//! Puts fa in the place of logos in a `Cargo.toml`, and leaves the rest of it as it was.

use super::draft::{Draft, Edits, Topic, line_break};
use toml_edit::{Array, DocumentMut, InlineTable, Item, Key, Table, TableLike, Value};

const RUNTIME: &str = "fa-runtime";
const KINDS: [&str; 5] = [
    "dependencies",
    "dev-dependencies",
    "dev_dependencies",
    "build-dependencies",
    "build_dependencies",
];
/// The keys that say where a dependency comes from.
const SOURCE_KEYS: [&str; 8] =
    ["version", "git", "branch", "tag", "rev", "path", "registry", "registry-index"];

/// A dependency on logos or on its derive.
#[derive(Clone)]
pub struct Dependency {
    /// The keys of its table.
    table: Vec<String>,
    pub key: String,
    is_derive: bool,
    pub is_inherited: bool,
    is_optional: bool,
    pub requirement: Option<String>,
}

impl Dependency {
    /// Whether the workspace offers it to its members.
    pub fn is_shared(&self) -> bool {
        self.table[0] == "workspace"
    }

    /// A name that the user has chosen stays, so that their code need not change.
    pub fn is_renamed(&self) -> bool {
        !["logos", "logos-derive", "logos_derive"].contains(&&*self.key)
    }

    pub fn new_key(&self) -> &str {
        if self.is_renamed() && !self.is_derive { &self.key } else { RUNTIME }
    }
}

/// The keys of each table of dependencies.
fn tables(document: &DocumentMut) -> Vec<Vec<String>> {
    let targets =
        document.get("target").and_then(Item::as_table_like).into_iter().flat_map(TableLike::iter);
    let owners = [vec![], vec!["workspace"]]
        .into_iter()
        .chain(targets.map(|(name, _)| vec!["target", name]));
    owners
        .flat_map(|owner| {
            KINDS.map(|kind| owner.iter().chain([&kind]).map(|&key| key.to_owned()).collect())
        })
        .collect()
}

fn entries<'a>(
    document: &'a DocumentMut,
    table: &[String],
) -> impl Iterator<Item = (&'a str, &'a Item)> + use<'a> {
    let found = table.iter().try_fold(document.as_item(), |item, key| item.get(key));
    found.and_then(Item::as_table_like).into_iter().flat_map(TableLike::iter)
}

fn package_of<'a>(key: &'a str, item: &'a Item) -> &'a str {
    item.get("package").and_then(Item::as_str).unwrap_or(key)
}

/// Those of a manifest whose workspace has the manifest `root`.
pub fn dependencies(document: &DocumentMut, root: Option<&DocumentMut>) -> Vec<Dependency> {
    let mut all = Vec::new();
    for table in tables(document) {
        for (key, own) in entries(document, &table) {
            let is = |flag| own.get(flag).and_then(Item::as_bool) == Some(true);
            let shared = root.and_then(|root| root.get("workspace")?.get("dependencies")?.get(key));
            let item = shared.filter(|_| is("workspace")).unwrap_or(own);
            let package = package_of(key, item).replace('_', "-");
            if package == "logos" || package == "logos-derive" {
                all.push(Dependency {
                    table: table.clone(),
                    key: key.to_owned(),
                    is_derive: package != "logos",
                    is_inherited: is("workspace"),
                    is_optional: is("optional"),
                    requirement: item
                        .as_str()
                        .or_else(|| item.get("version")?.as_str())
                        .map(str::to_owned),
                });
            }
        }
    }
    all
}

/// What to do with a dependency that a workspace offers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shared {
    Replace,
    /// Some member that is not being moved still needs it.
    Keep,
}

/// The manifest with fa for each of `moved`. `source` is the key and the value that say where fa is.
pub fn migrate(
    text: &str,
    mut document: DocumentMut,
    moved: &[Dependency],
    source: (&str, &str),
    shared: Shared,
) -> Draft {
    let mut changes = Vec::new();
    let has_implicit_feature = |it: &&Dependency| {
        it.is_optional
            && !['"', '\''].iter().any(|quote| text.contains(&format!("dep:{}{quote}", it.key)))
    };
    let implicit: Vec<_> =
        moved.iter().filter(has_implicit_feature).filter(|it| it.key != it.new_key()).collect();
    let mut ordered: Vec<_> = moved.iter().collect();
    ordered.sort_by_key(|it| it.is_derive);
    for dependency in ordered {
        let table =
            dependency.table.iter().try_fold(document.as_item_mut(), |item, key| item.get_mut(key));
        if let Some(table) = table.and_then(Item::as_table_like_mut) {
            let keeps_old = dependency.is_shared() && shared == Shared::Keep;
            replace(table, dependency, source, keeps_old);
            let (old, new, place) =
                (&dependency.key, dependency.new_key(), dependency.table.join("."));
            changes.push((new.to_owned(), format!("in `{place}`, `{old}` is now fa's runtime")));
        }
    }
    if mend_features(&mut document, moved, &implicit) {
        changes.push((
            "[features]".into(),
            "the features now name fa's runtime and its features".into(),
        ));
    }
    let mut draft =
        Draft::new(document.to_string().replace("\r\n", "\n").replace('\n', line_break(text)));
    let mut edits = remarks(&draft.text, &document);
    for (sought, change) in changes {
        edits.remark(offset_of(&draft.text, &sought), Topic::Change, change);
    }
    draft.apply(edits);
    draft
}

fn replace(
    table: &mut dyn TableLike,
    dependency: &Dependency,
    source: (&str, &str),
    keeps_old: bool,
) {
    let Some(mut item) = table.get(&dependency.key).cloned() else { return };
    let new_key = dependency.new_key();
    if new_key != dependency.key && table.contains_key(new_key) {
        let features = table
            .get_mut(new_key)
            .filter(|_| dependency.is_derive)
            .and_then(Item::as_table_like_mut);
        if let Some(entry) = features
            .filter(|it| it.contains_key("default-features") || it.contains_key("default_features"))
        {
            let list =
                entry.entry("features").or_insert(toml_edit::value(Array::new())).as_array_mut();
            list.filter(|it| it.iter().all(|it| it.as_str() != Some("derive")))
                .into_iter()
                .for_each(|it| it.push("derive"));
        }
        return drop((!keeps_old).then(|| table.remove(&dependency.key)));
    }
    if let Some(version) = item.as_value().filter(|it| it.is_str()) {
        let mut entry = InlineTable::from_iter([("version", "")]);
        *entry.decor_mut() = version.decor().clone();
        item = Item::Value(entry.into());
    }
    if let Some(entry) = item.as_table_like_mut() {
        mend_entry(entry, dependency, source);
    }
    if let Some(entry) = item
        .as_inline_table_mut()
        .filter(|it| !it.is_dotted() && !it.to_string().trim().contains('\n'))
    {
        entry.fmt();
    }
    match keeps_old && new_key != dependency.key {
        true => drop(table.insert(new_key, item)),
        false => put_in_place(table, &dependency.key, new_key, item),
    }
}

fn mend_entry(entry: &mut dyn TableLike, dependency: &Dependency, (key, value): (&str, &str)) {
    if let Some(features) = entry.get_mut("features").and_then(Item::as_array_mut) {
        map_strings(features, |name| feature(name).map(str::to_owned).into_iter().collect());
        if features.is_empty() {
            entry.remove("features");
        }
    }
    if dependency.is_inherited {
        return;
    }
    let sources: Vec<_> = SOURCE_KEYS.into_iter().filter(|it| entry.contains_key(it)).collect();
    sources.iter().skip(1).for_each(|it| drop(entry.remove(it)));
    let old = sources.first().and_then(|it| entry.get(it)?.as_value());
    let new = old.map_or_else(|| value.into(), |old| with_decor_of(old, value));
    put_in_place(entry, sources.first().unwrap_or(&key), key, Item::Value(new));
    if dependency.new_key() == RUNTIME {
        entry.remove("package");
    } else if let Some(package) = entry.get_mut("package").and_then(Item::as_value_mut) {
        *package = with_decor_of(package, RUNTIME);
    }
}

/// Puts `item` under `new` where `old` stands, with the comments of that key, or else at the end.
fn put_in_place(table: &mut dyn TableLike, old: &str, new: &str, item: Item) {
    let names: Vec<_> =
        table.iter().map(|(name, _)| name.to_owned()).skip_while(|name| name != old).collect();
    let mut later = Vec::new();
    for name in &names {
        later.extend(table.key(name).cloned().zip(table.remove(name)));
    }
    let mut key = Key::new(new);
    if let Some((old, _)) = later.first() {
        key = key
            .with_leaf_decor(old.leaf_decor().clone())
            .with_dotted_decor(old.dotted_decor().clone());
    }
    for (key, item) in [(key, item)].into_iter().chain(later.into_iter().skip(1)) {
        table.entry_format(&key).or_insert(item);
    }
}

/// fa's name for a feature of logos, if it has such a feature.
fn feature(name: &str) -> Option<&str> {
    match name {
        "export_derive" | "logos-derive" => Some("derive"),
        "default" | "std" | "forbid_unsafe" => Some(name),
        _ => None,
    }
}

/// Tells whether it has changed anything. Each of `implicit` made a feature of its name, which is kept.
fn mend_features(
    document: &mut DocumentMut,
    moved: &[Dependency],
    implicit: &[&Dependency],
) -> bool {
    let before = document.get("features").map(Item::to_string);
    let lists = document
        .get_mut("features")
        .and_then(Item::as_table_like_mut)
        .into_iter()
        .flat_map(TableLike::iter_mut);
    for list in lists.filter_map(|(_, list)| list.as_array_mut()) {
        map_strings(list, |value| mend_feature(value, moved, implicit));
    }
    for dependency in implicit {
        let features = document.entry("features").or_insert_with(|| Table::new().into());
        features[&dependency.key] = toml_edit::value(Array::from_iter([format!("dep:{RUNTIME}")]));
    }
    document.get("features").map(Item::to_string) != before
}

fn mend_feature(value: &str, moved: &[Dependency], implicit: &[&Dependency]) -> Vec<String> {
    let (head, wanted) =
        value.split_once('/').map_or((value, None), |(head, name)| (head, Some(name)));
    let key = head.trim_start_matches("dep:").trim_end_matches('?');
    let Some(dependency) = moved.iter().find(|it| it.key == key && !it.is_shared()) else {
        return vec![value.into()];
    };
    let (new_key, is_weak) = (dependency.new_key(), head.ends_with('?'));
    let Some(wanted) = wanted else {
        return vec![if head.starts_with("dep:") {
            format!("dep:{new_key}")
        } else {
            value.into()
        }];
    };
    let kept =
        feature(wanted).map(|name| format!("{new_key}{}/{name}", if is_weak { "?" } else { "" }));
    // Asking for a feature of an optional dependency turns that on, and any feature of its name.
    let turned_on = match implicit.iter().any(|it| it.key == key) {
        true => Some(key.to_owned()),
        false => (dependency.is_optional && kept.is_none())
            .then(|| if dependency.is_renamed() { key.into() } else { format!("dep:{new_key}") }),
    };
    turned_on.filter(|_| !is_weak).into_iter().chain(kept).collect()
}

/// Replaces each string of `list` by those that `map` gives, and keeps its layout.
fn map_strings(list: &mut Array, map: impl Fn(&str) -> Vec<String>) {
    for index in (0..list.len()).rev() {
        let Some((old, new)) = list.get(index).and_then(|it| Some((it.clone(), map(it.as_str()?))))
        else {
            continue;
        };
        if new.iter().map(|it| Some(&**it)).eq([old.as_str()]) {
            continue;
        }
        list.remove(index);
        if let Some(next) = list.get_mut(index).filter(|_| new.is_empty() && index == 0) {
            next.decor_mut().set_prefix(old.decor().prefix().cloned().unwrap_or_default());
        }
        for (count, text) in new.iter().enumerate() {
            let value = if count == 0 {
                with_decor_of(&old, text)
            } else {
                Value::from(text).decorated(" ", "")
            };
            list.insert_formatted(index + count, value);
        }
    }
}

fn with_decor_of(old: &Value, text: &str) -> Value {
    let mut new = Value::from(text);
    *new.decor_mut() = old.decor().clone();
    new
}

/// What is left in the manifest that needs logos, or an older Rust.
fn remarks(text: &str, document: &DocumentMut) -> Edits {
    let mut edits = Edits::default();
    for table in tables(document) {
        for (key, item) in entries(document, &table) {
            let task = match package_of(key, item).replace('_', "-").strip_prefix("logos-") {
                Some("codegen" | "cli") => "in place of this, depend on `fa-gen`, and generate a spec file with `fa_gen::build`".into(),
                Some(name) if name != "derive" => format!("`{key}` is built on logos, and will not take fa's lexers; replace it"),
                _ => continue,
            };
            edits.task(offset_of(text, key), task);
        }
    }
    let patches =
        document.get("patch").and_then(Item::as_table_like).into_iter().flat_map(TableLike::iter);
    if patches.into_iter().any(|(_, patch)| patch.get("logos").is_some()) {
        edits.remark(
            offset_of(text, "[patch"),
            Topic::Note,
            "the patch for logos can go, unless another dependency needs it",
        );
    }
    let oldest = ["package", "workspace"].iter().find_map(|owner| {
        let owner = document.get(owner)?;
        owner.get("package").unwrap_or(owner).get("rust-version")?.as_str()
    });
    let minor = |version: &str| version.split('.').nth(1)?.parse::<u32>().ok();
    let needed = env!("CARGO_PKG_RUST_VERSION");
    if oldest.and_then(minor).is_some_and(|it| Some(it) < minor(needed)) {
        edits.remark(
            offset_of(text, "rust-version"),
            Topic::Note,
            format!("fa needs Rust {needed}"),
        );
    }
    edits
}

/// Where `sought` first stands outside a comment.
pub fn offset_of(text: &str, sought: &str) -> usize {
    let is_in_comment =
        |at: usize| text[..at].rsplit('\n').next().is_some_and(|line| line.contains('#'));
    let is_in_string = |at: usize| {
        text[..at].rsplit('\n').next().is_some_and(|line| line.matches('"').count() % 2 == 1)
    };
    text.match_indices(sought)
        .map(|(at, _)| at)
        .find(|&at| !is_in_comment(at) && !is_in_string(at))
        .unwrap_or(0)
}
