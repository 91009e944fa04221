//! How each rule's groups are found in its tokens.
//!
//! Most bounds are at a fixed distance from an end of the token, or from another bound. The others are
//! *tags*, which an automaton finds.

mod anchors;
mod registers;
mod shorten;
mod tagged;

pub(crate) use anchors::{Anchor, Bound};
pub(crate) use registers::{END, Register, START};
pub(crate) use tagged::{Finder, Row, Step};

use crate::diagnostic::Diagnostics;
use crate::spec::{RuleId, Spec};

pub(crate) struct GroupPlan {
    pub rule: RuleId,
    /// The start and the end of each group that the rule uses, namesakes in turn.
    pub bounds: Vec<[Bound; 2]>,
    /// `None` if there are no tags.
    pub finder: Option<Finder>,
}

impl GroupPlan {
    /// The register that `anchor` is in when the groups have been found.
    pub fn register(&self, anchor: Anchor) -> Register {
        match anchor {
            Anchor::Start => START,
            Anchor::End => END,
            Anchor::Tag(tag) => {
                registers::of_class(tag, 0, self.finder.as_ref().map_or(0, |it| it.tags))
            }
        }
    }
}

/// A plan for each rule that uses groups, in the order of the rules.
pub(super) fn plan(spec: &Spec, diagnostics: &mut Diagnostics) -> Vec<GroupPlan> {
    let mut plans = Vec::new();
    for rule in spec.rule_ids() {
        let Some(groups) = &spec.rule(rule).groups else { continue };
        let (bounds, tags) = anchors::find(groups, spec.encoding);
        let finder = (!tags.is_empty()).then(|| Finder::new(spec, &groups.marked, &tags));
        if let Some(None) = finder {
            let message = format!(
                "the groups of {} make an automaton too large for `state_limit = {}`; let fewer \
                 splits of a text match, or raise the limit with `#[scan(state_limit = N)]`",
                spec.describe(rule),
                spec.options.limits.states(),
            );
            diagnostics.error(spec.rule(rule).span, message);
        }
        plans.push(GroupPlan { rule, bounds, finder: finder.flatten() });
    }
    plans
}
