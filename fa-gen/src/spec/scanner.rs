//! A token enum to a [`Spec`].

use super::groups::Request;
use super::modes::ModeNames;
use super::patterns::Patterns;
use super::rule::RuleReader;
use super::{Generics, Options, Rule, RuleKind, Shape, Spec, Variant, VariantId};
use super::{arguments, groups, idiom};
use crate::diagnostic::Diagnostics;
use crate::pattern::{Encoding, Pattern};
use crate::wording::did_you_mean;
use proc_macro2::{Ident, Span};
use syn::spanned::Spanned;

/// Actions are numbered in 16 bits, and the runtime and the keyword tables need a few.
const SIZE_LIMIT: usize = 30_000;

impl Spec {
    pub fn read(input: &syn::DeriveInput, diagnostics: &mut Diagnostics) -> Self {
        let (mut options, pending) = Options::read(&input.attrs, diagnostics);
        let generics = Generics::read(&input.generics, &pending, diagnostics);
        let patterns = Patterns::new(options.utf8, &pending.subpatterns, diagnostics);
        let modes = ModeNames::new(&options.modes, &pending.mode_sets, diagnostics);
        let mut must_close = Vec::new();
        for name in pending.must_close.chunks(1) {
            must_close.extend(diagnostics.check(modes.all(name)).unwrap_or_default());
        }
        let mut reader = RuleReader { modes, allowed: &options.allowed, patterns, diagnostics };

        let mut rules = Vec::new();
        for &(span, ref arguments, keeps_text) in &pending.skips {
            let rule = reader.read(RuleKind::Regex, None, span, arguments, &[]);
            rules.extend(rule.map(|rule| Rule { keeps_text, ..rule }));
        }
        for attribute in input.attrs.iter().filter(|attribute| rule_kind(attribute).is_some()) {
            let message = "this belongs on a variant; to drop text, write `#[scan(skip \"...\")]`";
            reader.diagnostics.error(attribute.path().span(), message);
        }
        let (syntax, mut variants) = (enum_variants(input, "Scan", reader.diagnostics), Vec::new());
        for variant in &syntax {
            variants.push(read_variant(
                variant,
                VariantId(variants.len()),
                options.utf8,
                &mut reader,
                &mut rules,
            ));
        }
        // An enum that has logos's derive too may need the attribute for that.
        let is_for_logos = input.attrs.iter().any(|attribute| attribute.path().is_ident("logos"));
        if pending.unmatched.is_none() && !is_for_logos {
            syntax.iter().for_each(|variant| check_not_error(variant, diagnostics));
        }
        if variants.len().max(rules.len()) > SIZE_LIMIT {
            let message =
                format!("a scanner can have at most {SIZE_LIMIT} variants and as many rules");
            diagnostics.error(input.ident.span(), message);
            rules.clear();
        }

        for written in [&mut options.extras, &mut options.error].into_iter().flatten() {
            *written = generics.substitute(generics.complete_type(written.clone()));
        }
        let callbacks = rules.iter_mut().map(|rule| &mut rule.callback);
        for callback in
            callbacks.chain([&mut options.error_callback, &mut options.at_end]).flatten()
        {
            callback.tokens = generics.complete_code(callback.tokens.clone());
        }
        let context = idiom::Context { name: &input.ident, variants: &variants, syntax: &syntax };
        for rule in &mut rules {
            rule.idiom = context.idiom(rule);
        }
        let mut patterns: Vec<&mut Pattern> =
            rules.iter_mut().flat_map(Rule::patterns_mut).collect();
        let (encoding, sides) = Encoding::choose(
            options.utf8,
            &patterns.iter().map(|each| &**each).collect::<Vec<_>>(),
        );
        patterns.iter_mut().for_each(|pattern| encoding.adapt(pattern));
        for groups in rules.iter_mut().filter_map(|rule| rule.groups.as_mut()) {
            encoding.adapt(&mut groups.marked);
        }

        let mut special = |name: &Option<Ident>, shapes: &[Shape], what: &str| {
            diagnostics.check(find_variant(name.as_ref()?, &variants, shapes, what))
        };
        Self {
            name: input.ident.clone(),
            visibility: input.vis.clone(),
            is_deprecated: has_deprecation(input),
            allows: input
                .attrs
                .iter()
                .filter(|attribute| attribute.path().is_ident("allow"))
                .cloned()
                .collect(),
            eof: special(&pending.eof, &[Shape::Unit], "`eof` needs a unit variant"),
            unmatched: special(
                &pending.unmatched,
                &[Shape::Unit, Shape::Slice, Shape::OneField],
                "`unmatched` needs a unit variant, or one that holds the slice",
            ),
            must_close,
            generics,
            options,
            variants,
            rules,
            encoding,
            sides,
        }
    }
}

pub(super) fn enum_variants<'a>(
    input: &'a syn::DeriveInput,
    derive: &str,
    diagnostics: &mut Diagnostics,
) -> Vec<&'a syn::Variant> {
    let keyword = match &input.data {
        syn::Data::Enum(data) => return data.variants.iter().collect(),
        syn::Data::Struct(data) => data.struct_token.span,
        syn::Data::Union(data) => data.union_token.span,
    };
    diagnostics.error(
        keyword,
        format!("`{derive}` can be derived only for an enum, with a variant for each token"),
    );
    Vec::new()
}

/// Whether the enum or any variant is `#[deprecated]`.
pub(super) fn has_deprecation(input: &syn::DeriveInput) -> bool {
    let variants =
        if let syn::Data::Enum(data) = &input.data { Some(&data.variants) } else { None };
    let attributes = variants.into_iter().flatten().flat_map(|variant| &variant.attrs);
    attributes.chain(&input.attrs).any(|attribute| attribute.path().is_ident("deprecated"))
}

fn rule_kind(attribute: &syn::Attribute) -> Option<RuleKind> {
    match attribute.path().get_ident()? {
        name if name == "token" => Some(RuleKind::Token),
        name if name == "regex" => Some(RuleKind::Regex),
        _ => None,
    }
}

fn read_variant(
    variant: &syn::Variant,
    id: VariantId,
    utf8: bool,
    reader: &mut RuleReader<'_>,
    rules: &mut Vec<Rule>,
) -> Variant {
    let shape = match &variant.fields {
        syn::Fields::Unit => Shape::Unit,
        syn::Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
            if is_slice(&fields.unnamed[0].ty, utf8) { Shape::Slice } else { Shape::OneField }
        }
        syn::Fields::Named(fields) => {
            Shape::Named { only_borrows: fields.named.iter().all(|field| borrows(&field.ty, utf8)) }
        }
        syn::Fields::Unnamed(_) => Shape::Other,
    };
    let fields: Vec<_> = variant.fields.iter().filter_map(Request::of_field).collect();
    let (first_rule, errors_before) = (rules.len(), reader.diagnostics.error_count());
    for attribute in &variant.attrs {
        let span: Span = attribute.path().span();
        if attribute.path().is_ident("scan") {
            let message =
                "`#[scan(...)]` belongs on the enum; a variant takes `#[token]` and `#[regex]`";
            reader.diagnostics.error(span, message);
        }
        let Some(kind) = rule_kind(attribute) else { continue };
        let example =
            if kind == RuleKind::Token { r#"#[token("let")]"# } else { r#"#[regex("[0-9]+")]"# };
        let Some(arguments) = reader.diagnostics.check(arguments::of_attribute(attribute, example))
        else {
            continue;
        };
        let rule = reader.read(kind, Some(id), span, &arguments, &fields);
        if shape == Shape::Other {
            let name = &variant.ident;
            let message = format!(
                "a variant with a rule has no field, one, or named ones that groups fill, as in `{name}`, \
                 `{name}(T)` or `{name} {{ key: T }}`"
            );
            reader.diagnostics.error(span, message);
        } else {
            rules.extend(rule);
        }
    }
    let own = &rules[first_rule..];
    check_labels_agree(own, reader.diagnostics);
    // A rule that is wrong may have the group.
    if reader.diagnostics.error_count() == errors_before {
        groups::check_absent(own, reader.diagnostics);
    }
    Variant { name: variant.ident.clone(), shape }
}

/// `#[error]` is from logos 0.12. With arguments, it is some other derive's.
fn check_not_error(variant: &syn::Variant, diagnostics: &mut Diagnostics) {
    for attribute in &variant.attrs {
        if matches!(&attribute.meta, syn::Meta::Path(path) if path.is_ident("error")) {
            let message = format!(
                "fa has no `#[error]`; remove it, and write `#[scan(unmatched = {})]` on the enum to get this \
                 variant for text that no rule matches. A lexer gives each token in a `Result`",
                variant.ident
            );
            diagnostics.error(attribute.path().span(), message);
        }
    }
}

fn check_labels_agree(rules: &[Rule], diagnostics: &mut Diagnostics) {
    let mut labels = rules.iter().filter_map(|rule| rule.label.as_ref());
    if let Some((_, first)) = labels.next()
        && let Some((span, _)) = labels.find(|label| label.1 != *first)
    {
        let message =
            format!("a variant has one label, and this one's is {first:?}; keep only one of them");
        diagnostics.error(*span, message);
    }
}

/// Whether `written` is `&str` for text, or `&[u8]` for bytes.
fn is_slice(written: &syn::Type, utf8: bool) -> bool {
    let is_named = |written: &syn::Type, name| matches!(written, syn::Type::Path(path) if path.path.is_ident(name));
    match written {
        syn::Type::Group(group) => is_slice(&group.elem, utf8),
        syn::Type::Reference(reference) if reference.mutability.is_none() => match &*reference.elem
        {
            syn::Type::Slice(slice) => !utf8 && is_named(&slice.elem, "u8"),
            other => utf8 && is_named(other, "str"),
        },
        _ => false,
    }
}

/// Whether `written` is the slice, bare or in one pair of angle brackets.
fn borrows(written: &syn::Type, utf8: bool) -> bool {
    let inner = match written {
        syn::Type::Path(syn::TypePath { path, .. }) => {
            path.segments.last().map(|last| &last.arguments)
        }
        _ => None,
    };
    let Some(syn::PathArguments::AngleBracketed(inner)) = inner else {
        return is_slice(written, utf8);
    };
    inner
        .args
        .iter()
        .all(|each| matches!(each, syn::GenericArgument::Type(it) if is_slice(it, utf8)))
}

fn find_variant(
    name: &Ident,
    variants: &[Variant],
    shapes: &[Shape],
    what: &str,
) -> syn::Result<VariantId> {
    let message = match variants.iter().position(|variant| variant.name == *name) {
        Some(index) if shapes.contains(&variants[index].shape) => return Ok(VariantId(index)),
        Some(_) => what.to_owned(),
        None => {
            let known: Vec<String> =
                variants.iter().map(|variant| variant.name.to_string()).collect();
            let advice = did_you_mean(&name.to_string(), known.iter().map(String::as_str));
            format!("there is no variant `{name}`{advice}")
        }
    };
    Err(syn::Error::new(name.span(), message))
}
