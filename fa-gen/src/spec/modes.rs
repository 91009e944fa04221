//! The names of modes, and of sets of them.

use super::ModeId;
use crate::diagnostic::Diagnostics;
use crate::wording::did_you_mean;
use proc_macro2::Ident;
use syn::{Error, Result};

pub(super) struct ModeNames<'a> {
    pub modes: &'a [Ident],
    sets: Vec<(&'a Ident, Vec<ModeId>)>,
}

impl<'a> ModeNames<'a> {
    /// A set may name modes, and sets that are defined before it.
    pub fn new(
        modes: &'a [Ident],
        sets: &'a [(Ident, Vec<Ident>)],
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let mut names = Self { modes, sets: Vec::new() };
        for (name, members) in sets {
            if modes.contains(name) || names.set(name).is_some() {
                let message =
                    format!("`{name}` already names a mode or a set; give this set another name");
                diagnostics.error(name.span(), message);
                continue;
            }
            let is_later = |member: &&Ident| {
                !modes.contains(member)
                    && names.set(member).is_none()
                    && sets.iter().any(|it| it.0 == **member)
            };
            let found = match members.iter().find(is_later) {
                Some(later) => Err(Error::new(
                    later.span(),
                    format!(
                        "the set `{later}` is not defined yet; put its `mode_set` before this one"
                    ),
                )),
                None => names.all(members),
            };
            // A wrong set stands for every mode, so that its uses cause no more errors.
            let found =
                diagnostics.check(found).unwrap_or_else(|| (0..modes.len()).map(ModeId).collect());
            names.sets.push((name, found));
        }
        names
    }

    fn set(&self, name: &Ident) -> Option<&[ModeId]> {
        self.sets.iter().find(|set| set.0 == name).map(|set| &set.1[..])
    }

    /// The modes that these modes and sets stand for.
    pub fn all(&self, names: &[Ident]) -> Result<Vec<ModeId>> {
        let mut found = Vec::new();
        for name in names {
            match self.set(name) {
                Some(members) => found.extend(members),
                None => found.push(self.one(name)?),
            }
        }
        Ok(found)
    }

    pub fn one(&self, name: &Ident) -> Result<ModeId> {
        self.modes.iter().position(|mode| mode == name).map(ModeId).ok_or_else(|| {
            if self.set(name).is_some() {
                let message =
                    format!("`{name}` is a set of modes, and only one can be entered; name that");
                return Error::new(name.span(), message);
            }
            let known = self.modes.iter().chain(self.sets.iter().map(|set| set.0));
            let known: Vec<String> = known.map(Ident::to_string).collect();
            let mut advice = did_you_mean(&name.to_string(), known.iter().map(String::as_str));
            if advice.is_empty() {
                advice = "; name it in `#[scan(modes(...))]` on the enum".into();
            }
            Error::new(name.span(), format!("there is no mode `{name}`{advice}"))
        })
    }
}
