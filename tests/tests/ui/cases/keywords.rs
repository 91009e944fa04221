use fa_runtime::Keyword;

#[derive(Keyword)]
struct NotAnEnum;

#[derive(Keyword)]
#[keyword(ignore(ascii_case))]
enum Duplicates {
    Select,
    #[keyword("SELECT")]
    Shouted,
}

#[derive(Keyword)]
#[keyword(rename_all = "snakecase", renam_all = "lowercase", ignore(case))]
enum Options {
    #[keyword(1)]
    Number,
    #[keyword("")]
    Empty,
    Field(u8),
}

// The uses of an enum with errors raise none of their own.
fn main() {
    let _ = (Duplicates::lookup("select"), Duplicates::Select.as_str(), Options::ALL);
}
