//! Plans for blocks, run by the runtime without compiling them, and held against the judge.
//!
//! `FA_PLANS` is how many rule sets of each kind are tried, and `FA_SEED` the first seed.

use crate::diagnostic::Diagnostics;
use crate::emit::NameTable;
use crate::plan::{self, Action, ByteSet, Plan};
use crate::spec::Spec;
use fa_judge::random::{Rng, language, rule_set};
use fa_judge::{Case, Judge, Kind, Pattern, Place, Reading, Rule, RuleSet, Skipping};
use fa_runtime::__private::{testing, v4 as runtime};

const DEFAULT_PLANS: u64 = 60;
/// The codes of skipped text and of errors; a variant's is its number.
const SKIPPED: usize = u16::MAX as usize;
const ERROR: usize = SKIPPED - 1;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| text.parse().expect("the setting is a number"))
}

/// How many pieces were named, and how many were hard.
#[derive(Debug, Default)]
struct Tally {
    named: usize,
    hard: usize,
}

#[test]
fn every_piece_that_is_named_is_the_judges_token() {
    if !testing::HAS_BLOCKS {
        return;
    }
    let (first, count) = (setting("FA_SEED", 0), setting("FA_PLANS", DEFAULT_PLANS));
    let (mut of_languages, mut of_others) = (Tally::default(), Tally::default());
    for seed in first..first + count {
        let rng = &mut Rng::new(seed);
        let toy = language(rng);
        let texts = [toy.source(rng).text, toy.source(rng).text];
        check(seed, toy.set, &mut |_| texts.to_vec(), &mut of_languages);

        let set = rule_set(rng);
        let mut glued = |judge: &Judge| {
            let inputs = [judge.transition_inputs(rng), judge.random_inputs(40, rng)].concat();
            let picks = (0..300).map(|_| &inputs[rng.below(inputs.len())].text);
            vec![picks.filter(|text| text.len() < 40).flatten().copied().collect()]
        };
        check(seed, set, &mut glued, &mut of_others);
    }
    println!("languages: {of_languages:?}; other rule sets: {of_others:?}");
    assert!(of_languages.named > 3 * of_languages.hard, "{of_languages:?}");
    assert!(of_others.named > 50 * count as usize, "{of_others:?}");
}

/// What random rule sets are seldom like.
#[test]
fn a_piece_is_not_named_after_another_that_starts_alike() {
    let regex = |source: &str| Rule::new(Pattern::Regex(source.into()));
    let word = |text: &str, case| Rule { case, ..Rule::new(Pattern::Token(text.into())) };
    let suffix_unless_empty = [regex(r#""[^"]*""#), regex(r#""[^"]+"s"#)];
    let exact_among_folded = [word("_self", Case::Exact), word("distinct", Case::IgnoreAscii)];
    for (more, text) in [
        (suffix_unless_empty, r#"a ""s "b"s "c" "#),
        (exact_among_folded, "_self _Self _SELF Distinct "),
    ] {
        let mut rules = vec![Rule { variant: None, ..regex(" +") }];
        let tokens = (0..).zip([regex("[a-zA-Z_]+")].into_iter().chain(more));
        rules.extend(tokens.map(|(variant, rule)| Rule { variant: Some(variant), ..rule }));
        let set = RuleSet { utf8: true, ties_first: false, modes: 1, rules, at_end: false };
        let mut tally = Tally::default();
        check(0, set, &mut |_| vec![text.repeat(20).into()], &mut tally);
        assert_eq!(tally.named > 0 && tally.hard > 0, testing::HAS_BLOCKS, "{text}: {tally:?}");
    }
}

fn check(
    seed: u64,
    mut set: RuleSet,
    texts: &mut dyn FnMut(&Judge) -> Vec<Vec<u8>>,
    tally: &mut Tally,
) {
    // Callbacks are not run here, and the mode stays as it is.
    for rule in &mut set.rules {
        (rule.effect, rule.refuses_odd, rule.skipping) = (None, false, Skipping::Option);
        (rule.closer, rule.keeps_text, rule.change) = (None, false, None);
    }
    let (source, diagnostics) = (set.spec("table"), &mut Diagnostics::default());
    let spec = Spec::read(&syn::parse_str(&source).unwrap(), diagnostics);
    let plan = Plan::new(&spec, diagnostics).filter(|_| diagnostics.error_count() == 0);
    let (Some(plan), Ok(judge)) = (plan.filter(Plan::has_blocks), Judge::new(&set)) else { return };
    let loaded: Vec<_> = plan
        .blocks
        .iter()
        .map(|(blocks, modes)| ((load(&spec, blocks), &blocks.classes), modes))
        .collect();
    for text in texts(&judge) {
        let reading = judge.read(&text);
        for (blocks, mode) in
            loaded.iter().flat_map(|(blocks, modes)| modes.iter().map(move |mode| (blocks, mode.0)))
        {
            if let Err(at) = check_text(blocks, &reading, mode, tally) {
                let near = text[at.saturating_sub(4)..at + 72].escape_ascii();
                panic!(
                    "FA_SEED={seed} is wrong in mode {mode}, in the block at {at}: {near}\n{source}"
                );
            }
        }
    }
}

/// Scans as a fill does, with the judge for the automaton. Fails with the place of a wrong block.
fn check_text(
    ((blocks, affixes), classes): &((runtime::Blocks, runtime::Affixes), &plan::Classes),
    reading: &Reading<'_>,
    mode: usize,
    tally: &mut Tally,
) -> Result<(), usize> {
    let token_at =
        |at| reading.piece(&mut Place { span: at..at, mode, ..Place::default() }).unwrap().token;
    let mut pos = 0;
    while let Some(block) = reading.text()[pos..].first_chunk() {
        let base = pos;
        for (span, action) in testing::pieces((blocks, affixes), block) {
            let Some(action) = action else { break };
            // `fa check` explains tokens by this model of the cut.
            if classes.piece_length(&block[span.start..64]) != Some(span.len()) {
                return Err(base);
            }
            let kind = match action as usize {
                SKIPPED => Kind::Skipped,
                ERROR => Kind::Error,
                variant => Kind::Variant(variant as u16),
            };
            let mut token = token_at(pos);
            while token.0 == Kind::Skipped && token.1.end <= base + span.start {
                token = token_at(token.1.end);
            }
            pos = token.1.end;
            if token != (kind, base + span.start..base + span.end) {
                return Err(base);
            }
            tally.named += 1;
        }
        if pos == base {
            let (kind, span) = token_at(pos);
            tally.hard += usize::from(kind != Kind::Skipped);
            pos = span.end;
        }
    }
    Ok(())
}

/// What the code emitted for `blocks` would come to.
fn load(spec: &Spec, blocks: &plan::Blocks) -> (runtime::Blocks, runtime::Affixes) {
    let class = |set: ByteSet| runtime::Class::new(set.ascii_words(), set.has_wide());
    let (classes, affixes) = (&blocks.classes, &blocks.classes.affixes);
    let affixes = runtime::Affixes {
        joint: class(affixes.joint),
        not_after_joint: class(affixes.not_after_joint),
        suffix: class(affixes.suffix),
        mark: class(affixes.mark),
        marked: class(affixes.marked),
        not_after_mark: class(affixes.not_after_mark),
        narrow_first: class(affixes.narrow_first),
        narrow: class(affixes.narrow),
    };
    let classes = runtime::Classes {
        word: class(classes.word),
        digit: class(classes.digit),
        blank: class(classes.blank),
        blanks: match classes.blanks {
            plan::Blanks::Dropped => runtime::Blanks::Dropped,
            plan::Blanks::Pieces => runtime::Blanks::Pieces,
        },
        opens: class(classes.opens),
        continues: class(classes.continues),
        lead: class(classes.lead),
        tail: class(classes.tail),
        quotes: [0, 1].map(|index| classes.quotes.get(index).copied()),
        stop: class(classes.stop),
    };
    let NameTable { bytes, slots, multiplier, bits } =
        NameTable::new(blocks, &|action| match action {
            Action::Plain(variant) => variant.0,
            Action::Rule(rule) | Action::Constant(rule) => {
                spec.rule(rule).variant.map_or(SKIPPED, |variant| variant.0)
            }
            Action::Skip => SKIPPED,
            Action::Fail(_) => ERROR,
            Action::Lookup(_) => panic!("a name has its keyword looked up"),
        });
    let names = runtime::Names::new(bytes.leak(), slots, multiplier, bits);
    (runtime::Blocks { classes, names }, affixes)
}
