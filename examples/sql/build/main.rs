//! Generates the scanner from the word list and the other rules.

mod rules;

use fa_gen::{Rule, ScannerBuilder};

fn main() -> Result<(), fa_gen::Error> {
    let mut scanner = ScannerBuilder::new("Token")
        .doc("A token of SQL.")
        .derive("Clone, Copy, Debug, PartialEq, Eq");
    for keyword in include_str!("../keywords.txt").split_whitespace() {
        let variant = rules::variant_name(keyword);
        scanner = scanner.rule(&variant, Rule::token(keyword).ignore_ascii_case());
    }
    for &(variant, pattern) in rules::PATTERNS {
        scanner = scanner.rule(variant, Rule::regex(pattern));
    }
    for &(variant, text) in rules::PUNCTUATION {
        scanner = scanner.rule(variant, Rule::token(text));
    }
    for &pattern in rules::SKIPPED {
        scanner = scanner.skip(Rule::regex(pattern));
    }
    scanner.generate()?.write_to_out_dir("tokens.rs")?;
    Ok(())
}
