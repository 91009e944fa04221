//! What is known of the flags before the compiler runs.

use super::flag::{Assumption, Flag, evaluate};
use proc_macro2::TokenStream;
use std::env::{self, consts};

/// These differ between compilations that share one run of a build script, or Cargo misreports them.
const PER_COMPILATION: [&str; 8] =
    ["test", "doc", "doctest", "clippy", "miri", "debug_assertions", "overflow_checks", "panic"];

/// What tells of the flags that the user has not named.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "inspect"), expect(dead_code))]
pub(crate) enum Source {
    /// Cargo's environment, if this is a build script.
    Cargo,
    /// Nothing: they are off, but for facts about the target, which are unknown.
    Unset,
    /// As for rustc on this machine: they are off, but for facts about the machine.
    Host,
}

/// How many flags are settled here, in rising order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    Named,
    FeaturesAndTarget,
    All,
}

#[derive(Clone, Debug)]
pub(crate) struct Facts {
    /// The flags that the user says are set.
    pub named: Vec<Flag>,
    pub source: Source,
}

impl Facts {
    /// The reaches to try, in turn.
    pub(super) fn reaches(&self) -> &'static [Reach] {
        match self.source {
            Source::Cargo => &[Reach::Named, Reach::FeaturesAndTarget, Reach::All],
            Source::Unset | Source::Host => &[Reach::FeaturesAndTarget, Reach::All],
        }
    }

    /// Whether `flag` is taken to be set, unless that is left to the compiler.
    pub(super) fn is_set(&self, flag: &Flag, reach: Reach) -> Option<bool> {
        let named: Vec<_> = self.named.iter().map(|flag| (flag.clone(), true)).collect();
        let needs = match &*flag.name {
            name if name == "feature" || flag.is_about_target() => Some(Reach::FeaturesAndTarget),
            name if PER_COMPILATION.contains(&name) => None,
            _ => Some(Reach::All),
        };
        flag.given(&named).or_else(|| match self.source {
            Source::Host => Some(flag.given(&host()).unwrap_or(false)),
            _ if needs.is_none_or(|needs| reach < needs) => None,
            Source::Cargo => from_cargo(flag),
            Source::Unset => (!flag.is_about_target()).then_some(false),
        })
    }

    /// Whether one of `conditions` is known not to hold.
    pub fn rule_out(&self, conditions: &[TokenStream]) -> bool {
        let is_set = &mut |flag| self.is_set(&flag, Reach::FeaturesAndTarget);
        conditions.iter().any(|condition| evaluate(condition, is_set) == Some(false))
    }
}

fn from_cargo(flag: &Flag) -> Option<bool> {
    env::var_os("CARGO_CFG_TARGET_OS")?;
    let values = env::var(format!("CARGO_CFG_{}", flag.name.to_uppercase()));
    Some(values.is_ok_and(|values| match &flag.value {
        Some(value) => values.split(',').any(|each| each == value),
        None => values.is_empty(),
    }))
}

/// The facts about the machine that this was built for.
fn host() -> Vec<Assumption> {
    macro_rules! that_hold {
        ($($name:ident: $($value:literal)+;)*) => {
            [$($((stringify!($name), $value, cfg!($name = $value)),)+)*]
        };
    }
    let likely = that_hold! {
        panic: "unwind";
        target_abi: "" "eabihf" "llvm";
        target_endian: "big" "little";
        target_env: "" "gnu" "msvc" "musl";
        target_feature: "fxsr" "sse" "sse2" "neon";
        target_has_atomic: "8" "16" "32" "64" "128" "ptr";
        target_pointer_width: "32" "64";
        target_vendor: "apple" "pc" "unknown";
    };
    let known = [
        ("target_os", consts::OS),
        ("target_arch", consts::ARCH),
        ("target_family", consts::FAMILY),
    ];
    let all = likely.into_iter().filter(|fact| fact.2).map(|fact| (fact.0, fact.1)).chain(known);
    all.map(|(name, value)| (Flag::new(name, Some(value)), true)).collect()
}
