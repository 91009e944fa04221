use fa_runtime::Scan;

#[derive(Scan)]
struct NotAnEnum;

#[derive(Scan)]
#[scan(extra = u8, skipp " ", backend = "tabel", ties = "last")]
#[scan(allow(shadowed_rules), priority = 1)]
enum Misspelt {
    #[token("a", priorty = 1)]
    Priority,
    #[token("b", ignore(cases), folowed_by = "c")]
    Two,
    #[token("c", extras = u8)]
    Misplaced,
}

#[derive(Scan)]
#[scan(source = [u8])]
enum NothingNear {}

#[derive(Scan)]
#[scan(error = u8, error = u16, utf8 = "no", state_limit = -1, skip = " ")]
enum Malformed {
    #[token]
    Bare,
    #[token('a')]
    Character,
    #[token("b", priority = 1, priority = 2)]
    Repeated,
    #[token("c", |_| true, callback = |_| false)]
    TwoCallbacks,
    #[token("d" priority = 1)]
    NoComma,
    #[scan(skip "e")]
    OptionOnVariant,
}

#[derive(Scan)]
#[token("a")]
enum RuleOnEnum {}

#[derive(Scan)]
#[scan(eof = Ending, unmatched = Pair)]
enum Shapes {
    #[token("a")]
    Pair(u8, u8),
    #[token("b")]
    Named { value: u8 },
    End,
}

#[derive(Scan)]
#[scan(modes(Code, Text, Code), extras = u8)]
enum Modes {
    #[token("a", mode(Txt))]
    Unknown,
    #[token("b", push(Text), pop)]
    TwoChanges,
}

#[derive(Scan)]
#[scan(modes(Code, Text), mode_set Code = (Text), mode_set Early = (Late), mode_set Late = (Txt))]
#[scan(more("a", label = "a"), skip("b", nested = "c*"))]
enum Compound {
    #[token("d", push(Late))]
    IntoSet,
    #[token("e", label = "one")]
    #[token("f", label = "another")]
    TwoLabels,
}

#[derive(Scan)]
enum NoModes {
    #[token("a", push(Text))]
    Push,
}

#[derive(Scan)]
enum TwoLifetimes<'a, 'b> {
    Both(&'a str, &'b str),
}

#[derive(Scan)]
#[scan(lifetime = 'b, type U = u8)]
enum UnknownParameters<'a, T> {
    Both(&'a str, T),
}

// The uses of a scanner with errors raise none of their own.
fn main() {
    let lexer = Modes::lexer_with_extras("", 1);
    let _ = (lexer.extras + 1, lexer.mode() == ModesMode::Text);
}
