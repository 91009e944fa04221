//! A scanner seen from the inside, for `fa-cli` alone, which is pinned to this very version.

mod graph;
mod hardness;
mod load;
mod overlap;
mod pieces;
mod report;
mod rivals;
mod sample;
mod tokens;

pub use crate::emit::image::{ChoiceImage, FinderImage, KeywordsImage, Packed, TablesImage};
pub use crate::emit::{Image, LookupImage};
pub use crate::pattern::Encoding;
pub use graph::Graph;
pub use hardness::Reason;
pub use load::{
    Checked, Definition, Definitions, Message, Version, decode, definitions, generate,
    on_large_stack, text, write,
};
pub use overlap::Overlap;
pub use pieces::{HardRule, ModeReport};
pub use report::{Loop, Loops, Report};
pub use rivals::Rivals;
pub use sample::{Cost, Sample};
pub use tokens::{Fault, Token, Walk};

use crate::pattern::CharSet;
use crate::plan::Plan;
use crate::spec::{Spec, VariantId};

/// A token enum and its plan.
pub struct Scanner {
    spec: Spec,
    plan: Plan,
    variant_names: Vec<String>,
}

impl Scanner {
    /// Whether it has `utf8 = false`.
    pub fn reads_bytes(&self) -> bool {
        !self.spec.options.utf8
    }

    /// The names of its variants.
    pub fn variant_names(&self) -> &[String] {
        &self.variant_names
    }

    /// The name of a rule's variant; a rule with none skips.
    fn name_of(&self, variant: Option<VariantId>) -> &str {
        variant.map_or("skip", |variant| &self.variant_names[variant.0])
    }

    /// A set of this scanner's units, as a regex.
    fn class(&self, set: &CharSet) -> String {
        if self.spec.encoding == Encoding::Text {
            return set.to_string();
        }
        // A marked byte is shown as the byte. Units past the last mark never occur.
        let units = set.units().iter().flat_map(|&(first, last)| first..=last.min(0x2FF));
        let bytes = CharSet::from_units(units.map(|unit| (unit & 0xFF, unit & 0xFF)).collect());
        let others = bytes.complement().intersection(&CharSet::span(0, 0xFF));
        let (inside, outside) = (listed_bytes(&bytes), listed_bytes(&others));
        match *bytes.units() {
            [(first, last)] if first == last && first < 0x80 => bytes.to_string(),
            [(first, last)] if first == last => inside,
            _ if !others.is_empty() && outside.len() < inside.len() => format!("[^{outside}]"),
            _ => format!("[{inside}]"),
        }
    }
}

/// What goes between the brackets of a class of bytes.
fn listed_bytes(bytes: &CharSet) -> String {
    let escape = |member: char| match member.is_ascii() {
        true => member.to_string(),
        false => format!("\\x{:02X}", u32::from(member)),
    };
    bytes.listed().chars().map(escape).collect()
}
