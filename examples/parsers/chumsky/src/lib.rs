//! Nested settings, parsed by chumsky, which goes on after a mistake and reports them all.
//!
//! ```text
//! server { name = "example"; timeout = 2min; }
//! ```
//!
//! They are flattened to lines such as `server.timeout = 120`, with times in seconds.

mod token;

use chumsky::error::RichReason;
use chumsky::input::ValueInput;
use chumsky::prelude::*;
use fa_runtime::Scan;
use report::Problem;
use token::Token;

/// Blocks nest no deeper, since the parser recurses on them.
const DEPTH_LIMIT: usize = 64;

/// The lines for the settings in `text`.
///
/// # Errors
///
/// Every mistake that could be found.
pub fn flatten(text: &str) -> Result<String, Vec<Problem>> {
    let (mut tokens, mut problems, mut depth) = (Vec::new(), Vec::new(), 0_usize);
    for (token, span) in Token::lexer(text).spanned() {
        depth = match token {
            Ok(Token::Open) => depth + 1,
            Ok(Token::Close) => depth.saturating_sub(1),
            _ => depth,
        };
        match token {
            _ if depth > DEPTH_LIMIT => {
                return Err(vec![Problem { span, message: "blocks nest too deep".into() }]);
            }
            Ok(token) => tokens.push((token, SimpleSpan::from(span))),
            Err(error) => problems.push(Problem { span, message: error.kind().to_string() }),
        }
    }
    if !problems.is_empty() {
        return Err(problems);
    }
    let end = SimpleSpan::from(text.len()..text.len());
    let lines = settings().parse(tokens.split_token_span(end)).into_result();
    lines.map(|lines| lines.concat()).map_err(|errors| errors.iter().map(problem).collect())
}

fn settings<'t, 's: 't, I>() -> impl Parser<'t, I, Vec<String>, extra::Err<Rich<'t, Token<'s>>>>
where
    I: ValueInput<'t, Token = Token<'s>, Span = SimpleSpan>,
{
    let name = select! { Token::Name(name) => name }.labelled("a name");
    let text = select! { Token::Text(text) => format!("{text:?}") };
    let number = select! { Token::Number { amount, unit } => (u64::from(amount), unit) };
    let number = number.validate(|(amount, unit), extra, errors| match unit {
        None | Some("s") => amount.to_string(),
        Some("min") => (60 * amount).to_string(),
        Some("h") => (3600 * amount).to_string(),
        Some(unit) => {
            errors.emit(Rich::custom(extra.span(), format!("`{unit}` is not `s`, `min` or `h`")));
            String::new()
        }
    });
    let value = text.or(number).labelled("a value").then_ignore(just(Token::Semicolon));
    let rest_of_setting =
        none_of([Token::Semicolon, Token::Close]).repeated().then(just(Token::Semicolon).or_not());
    let value = value.recover_with(via_parser(rest_of_setting.to(String::new())));

    recursive(|settings| {
        let one = just(Token::Equals).ignore_then(value).map(|value| vec![format!(" = {value}\n")]);
        let block = settings.delimited_by(just(Token::Open), just(Token::Close));
        let block =
            block.map(|lines: Vec<String>| lines.iter().map(|line| format!(".{line}")).collect());
        let setting = name.then(one.or(block)).map(|(name, lines)| {
            lines.iter().map(|line| format!("{name}{line}")).collect::<Vec<_>>()
        });
        setting.repeated().collect::<Vec<_>>().map(|each| each.concat())
    })
}

fn problem(error: &Rich<'_, Token<'_>>) -> Problem {
    let message = match error.reason() {
        RichReason::Custom(message) => message.clone(),
        _ => {
            // chumsky puts each token in quotes of its own.
            let expected: Vec<_> =
                error.expected().map(|it| it.to_string().replace('\'', "")).collect();
            let found = error.found().map_or("the end".into(), ToString::to_string);
            format!("expected {}, found {found}", expected.join(" or "))
        }
    };
    Problem { span: error.span().into_range(), message }
}
