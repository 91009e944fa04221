//! An edited `TokenList` is what a fresh scan gives, and most edits scan little.

use crate::for_each_seed;
use fa_differential::{LISTED, Script};
use fa_judge::random::{Listed, Rng};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Mutex;

/// For each of a seed's four texts, on each back end.
const EDITS: usize = 60;

#[test]
fn edited_lists_equal_fresh_scans() {
    let (in_near_languages, edits) = (Mutex::new(Vec::new()), Mutex::new(0));
    for_each_seed(LISTED, |subjects| {
        let (listed, rng) = (Listed::new(subjects[0].seed), &mut Rng::new(subjects[0].seed));
        let texts = listed.texts(rng);
        for text in &texts {
            let script = Script::new(text, &texts.concat(), listed.set.utf8, EDITS, rng);
            for subject in subjects {
                let spec = listed.spec(subject.backend);
                let follow =
                    subject.outcome.as_ref().unwrap_or_else(|error| panic!("{error}\n{spec}"));
                let counts = panic::catch_unwind(AssertUnwindSafe(|| follow(&script)))
                    .unwrap_or_else(|_| panic!("FA_SEED={} is wrong:\n{spec}", subject.seed));
                *edits.lock().unwrap() += counts.len();
                if listed.is_language() && !listed.looks_far {
                    in_near_languages.lock().unwrap().extend(counts);
                }
            }
        }
    });
    assert!(edits.into_inner().unwrap() >= LISTED.len() * EDITS);

    // A text has about a thousand tokens, and one edit in five inserts dozens.
    let counts = in_near_languages.into_inner().unwrap();
    let small = counts.iter().filter(|&&count| count <= 12).count();
    println!("{small} of {} edits made at most 12 tokens", counts.len());
    assert!(small * 2 > counts.len(), "only {small} of {} edits made few tokens", counts.len());
}
