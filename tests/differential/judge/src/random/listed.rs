//! Random rules for a `TokenList`: they have no extras and borrow nothing, and their callbacks look about.

use super::{Rng, ToyLanguage, language, rule_set};
use crate::{Change, Effect, Field, Judge, RuleSet, Skipping};

/// One seed in this many gives a language, and the others small, odd sets.
const LANGUAGE_PERIOD: u64 = 3;

/// Callbacks that are decided by text close to their token.
const NEAR: &[&str] = &[
    "|lex| lex.slice().len() & 1 == 0",
    "|lex| if lex.slice().len() > 1 && lex.slice().is_ascii() { lex.give_back(lex.slice().len() - 1) }",
    "|lex| if lex.slice().len() & 1 == 0 { fa_runtime::Filter::Emit(()) } else { fa_runtime::Filter::Skip }",
];

/// Callbacks that an edit far away can change.
const FAR: &[&str] = &[
    "|lex| lex.span().start % 3 != 0",
    "|lex| lex.remainder().len() % 3 != 0",
    "|lex| { let all = AsRef::<[u8]>::as_ref(lex.source()); all[all.len() / 2] & 1 == 0 }",
    "|lex| { let rest = AsRef::<[u8]>::as_ref(lex.remainder()); \
     lex.bump(rest.iter().take_while(|&&byte| byte < 0x80 && byte != b'\\n').count()) }",
    "|lex| lex.clone().next().is_some_and(|next| next.is_ok())",
    "|lex| { let mut other = lex.clone(); _ = other.next(); *lex = other; }",
    "|lex| { _ = lex.next(); }",
];

/// The rules of one seed, and the writer of their texts.
pub struct Listed {
    /// The rules. The judge knows nothing of their callbacks.
    pub set: RuleSet,
    /// Whether some tokens depend on where they are, or on text far away.
    pub looks_far: bool,
    options: Vec<&'static str>,
    language: Option<ToyLanguage>,
}

impl Listed {
    /// The rules of `seed`. Some have a tie, or another mistake.
    pub fn new(seed: u64) -> Self {
        let rng = &mut Rng::new(seed);
        let language = seed.is_multiple_of(LANGUAGE_PERIOD).then(|| language(rng));
        let mut set = language.as_ref().map_or_else(|| rule_set(rng), |it| it.set.clone());
        let (looks_far, percent) = (rng.chance(40), 200 / set.rules.len());
        for rule in &mut set.rules {
            if matches!(rule.field, Some(Field::Slice | Field::SliceByCallback)) {
                rule.field = Some(Field::Owned);
            }
            let (effect, refuses) = (rule.effect.take(), std::mem::take(&mut rule.refuses_odd));
            let wants_one = effect.is_some() || refuses || rng.chance(percent);
            if wants_one && rule.variant.is_some() && rule.field.is_none() {
                rule.skipping = Skipping::Callback(match effect {
                    Some(Effect::Change(Change::Push(_))) => {
                        "|lex| _ = lex.push_mode(TokenMode::M1)"
                    }
                    Some(Effect::Change(Change::Pop)) => "|lex| _ = lex.pop_mode()",
                    Some(Effect::Change(_)) => "|lex| lex.set_mode(TokenMode::M0)",
                    _ if looks_far && rng.chance(60) => rng.pick(FAR),
                    _ => rng.pick(NEAR),
                });
            }
        }
        set.at_end = false;
        let (has_modes, mut options) = (set.modes > 1, Vec::new());
        let must_close = has_modes && rng.chance(60);
        let names_opener = must_close && looks_far && rng.chance(60);
        for (applies, option) in [
            (rng.chance(30), "eof = End"),
            (rng.chance(15), "skip_bom"),
            (has_modes && rng.chance(30), "at_end = |lex| lex.pop_mode().ok().map(|_| Token::End)"),
            (must_close, "must_close(M1), allow(unclosable_mode)"),
            (names_opener, "error(Option<fa_runtime::Span>, |lex| lex.opened_at())"),
            (!names_opener && looks_far && rng.chance(50), "error = fa_runtime::ScanError"),
        ] {
            options.extend(applies.then_some(option));
        }
        Self { set, looks_far, options, language }
    }

    /// As [`RuleSet::spec`].
    pub fn spec(&self, backend: &str) -> String {
        let options: String =
            self.options.iter().map(|option| format!("#[scan({option})]\n")).collect();
        let spec = self
            .set
            .spec(backend)
            .replace("pub enum Token {", &format!("{options}pub enum Token {{\n    End,"));
        format!("#[allow(dead_code)]\n#[derive(Clone, Debug, PartialEq)]\n{spec}")
    }

    /// Whether these are the rules of a language, whose texts are like source.
    pub fn is_language(&self) -> bool {
        self.language.is_some()
    }

    /// Some texts. There are none if the judge refuses the rules.
    pub fn texts(&self, rng: &mut Rng) -> Vec<Vec<u8>> {
        let Ok(judge) = Judge::new(&self.set) else { return Vec::new() };
        if let Some(language) = &self.language {
            return [(); 4].map(|()| language.source(rng).text).into();
        }
        let inputs = judge.random_inputs(24, rng);
        inputs
            .chunks(6)
            .map(|some| some.iter().flat_map(|input| input.text.clone()).collect())
            .collect()
    }
}
