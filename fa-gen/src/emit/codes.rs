//! The numbers by which the scanning function names actions.

use super::data::number;
use crate::ordered::Set;
use crate::plan::{Accept, Action, Choice, Failure, Plan};
use crate::spec::{RuleId, Shape, Spec, VariantId};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// As in the runtime.
pub(super) const REJECT: usize = 0;
pub(super) const UNFINISHED: usize = 1;
#[cfg(feature = "inspect")]
pub(super) const END: usize = 2;
pub(super) const CAREFUL: usize = 4;
const SKIP: usize = 5;
const FIRST_PLAIN: usize = 8;

pub(super) struct Codes {
    /// Every action that a scan can give.
    pub used: Set<Action>,
    /// The rules among them.
    pub rules: Vec<RuleId>,
    /// The plain tokens, which have the first codes: every unit variant, then the constants, and then
    /// the variants that hold the slice.
    pub units: Vec<VariantId>,
    pub constants: Vec<RuleId>,
    pub holders: Vec<VariantId>,
    first_rule: usize,
    first_lookup: usize,
    pub first_choice: usize,
    /// The different lists of choices, in order.
    pub choices: Vec<Vec<Choice>>,
}

impl Codes {
    pub fn new(spec: &Spec, plan: &Plan) -> Self {
        let (mut used, mut choices) = (Set::new(), Set::new());
        for accept in &plan.dfa.labels {
            match accept {
                Accept::Nothing => {}
                Accept::Always(action) => drop(used.insert(*action)),
                Accept::Choices(list) => {
                    used.extend(list.iter().map(|choice| choice.action));
                    choices.insert(list.clone());
                }
            }
        }
        for lookup in &plan.lookups {
            used.insert(lookup.host);
            used.extend(lookup.tables.iter().flat_map(|table| table.values()));
        }
        let rule =
            |action: &Action| if let Action::Rule(rule) = action { Some(*rule) } else { None };
        let rules: Vec<_> = used.iter().filter_map(rule).collect();
        let constant =
            |action: &Action| if let Action::Constant(rule) = action { Some(*rule) } else { None };
        let constants: Vec<_> = used.iter().filter_map(constant).collect();
        let variants = (0..spec.variants.len()).map(VariantId);
        let (units, mut holders): (Vec<_>, Vec<_>) =
            variants.partition(|variant| spec.variants[variant.0].shape == Shape::Unit);
        holders.retain(|&variant| used.contains(&Action::Plain(variant)));
        let first_rule = FIRST_PLAIN + units.len() + constants.len() + holders.len();
        let first_lookup = first_rule + rules.len();
        let first_choice = first_lookup + plan.lookups.len();
        Self {
            used,
            rules,
            units,
            constants,
            holders,
            first_rule,
            first_lookup,
            first_choice,
            choices: choices.to_vec(),
        }
    }

    pub fn of(&self, action: Action) -> usize {
        match action {
            Action::Skip => SKIP,
            Action::Plain(variant) => {
                let holder = |_| {
                    self.units.len()
                        + self.constants.len()
                        + self.holders.partition_point(|&other| other < variant)
                };
                FIRST_PLAIN + self.units.binary_search(&variant).unwrap_or_else(holder)
            }
            Action::Constant(rule) => {
                FIRST_PLAIN
                    + self.units.len()
                    + self.constants.partition_point(|&other| other < rule)
            }
            Action::Rule(rule) => {
                self.first_rule + self.rules.partition_point(|&other| other < rule)
            }
            Action::Lookup(index) => self.first_lookup + index,
            Action::Fail(Failure::Rejected) => REJECT,
            Action::Fail(Failure::Unfinished) => UNFINISHED,
        }
    }

    pub fn tokens(&self, action: Action) -> TokenStream {
        match action {
            Action::Skip => quote!(__fa::SKIP),
            _ => number(self.of(action)).into_token_stream(),
        }
    }

    pub fn of_accept(&self, accept: &Accept) -> usize {
        match accept {
            Accept::Nothing => REJECT,
            Accept::Always(action) => self.of(*action),
            Accept::Choices(list) => {
                self.first_choice + self.choices.partition_point(|other| other < list)
            }
        }
    }
}
