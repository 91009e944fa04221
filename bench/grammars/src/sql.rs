//! The SQL example's data, written out as an enum.

#[path = "../../../examples/sql/build/rules.rs"]
mod rules;

pub fn source() -> tools::Result<String> {
    let keywords = tools::read(&tools::repository().join("examples/sql/keywords.txt"))?;
    let mut source = String::from("#[derive(fa_runtime::Scan)]\n");
    for pattern in rules::SKIPPED {
        source += &format!("#[scan(skip r#\"{pattern}\"#)]\n");
    }
    source += "pub enum Token {\n";
    for keyword in keywords.split_whitespace() {
        let variant = rules::variant_name(keyword);
        source += &format!("#[token({keyword:?}, ignore(ascii_case))]\n{variant},\n");
    }
    for (variant, pattern) in rules::PATTERNS {
        source += &format!("#[regex(r#\"{pattern}\"#)]\n{variant},\n");
    }
    for (variant, text) in rules::PUNCTUATION {
        source += &format!("#[token({text:?})]\n{variant},\n");
    }
    Ok(source + "}\n")
}
