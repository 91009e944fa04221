//! Fast scanners from a derive on a token enum.
//!
//! ```
//! use fa_runtime::Scan;
//!
//! #[derive(Scan, Debug, PartialEq)]
//! #[scan(skip r"\s+")]
//! enum Token<'s> {
//!     #[token("let")]
//!     Let,
//!     #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
//!     Name(&'s str),
//!     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
//!     Int(i64),
//! }
//!
//! let tokens: Result<Vec<_>, ()> = Token::lexer("let x 42").collect();
//! assert_eq!(tokens, Ok(vec![Token::Let, Token::Name("x"), Token::Int(42)]));
//! ```
//!
//! # Features
//!
//! | Feature | Default | Gives |
//! |---|---|---|
//! | `derive` | yes | `#[derive(Scan)]` and `#[derive(Keyword)]`. Without it there is no dependency |
//! | `std` | yes | `Stream`, and `alloc` |
//! | `alloc` | yes | `TokenList`, deep mode stacks, and quick [`Positions`] in any order |
//! | `forbid_unsafe` | no | no `unsafe` at all: no vectors, and so no scanning by blocks |
//! | `blocks_in_debug` | no | blocks and vectors with debug assertions on too, which pays only if the build is optimised |
#![no_std]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod adaptors;
#[allow(missing_docs, reason = "what is not re-exported here is for generated code")]
mod callback;
mod checkpoint;
#[allow(missing_docs, reason = "it is for generated code")]
mod compound;
#[allow(missing_docs, reason = "it is for generated code")]
mod engine;
mod error;
#[allow(missing_docs, reason = "it is for generated code")]
mod groups;
#[allow(missing_docs, reason = "it is for generated code")]
mod idioms;
mod keyword;
mod lexer;
#[cfg(feature = "alloc")]
mod list;
mod lookahead;
#[allow(missing_docs, reason = "what is not re-exported here is for generated code")]
mod modes;
mod next;
mod outlook;
#[allow(missing_docs, reason = "it is for generated code")]
mod plain;
mod positions;
mod scan;
pub mod source;
#[cfg(feature = "std")]
mod stream;
#[allow(missing_docs, reason = "it is for generated code")]
mod units;
mod words;

pub use adaptors::{SpannedIter, Triples};
pub use callback::{Filter, FilterResult, Skip, skip};
pub use checkpoint::Checkpoint;
pub use error::{OffsetError, ScanError, ScanErrorKind};
#[cfg(feature = "derive")]
pub use fa_macros::{Keyword, Scan};
pub use keyword::KeywordSet;
pub use lexer::Lexer;
#[cfg(feature = "alloc")]
pub use list::{TokenList, TokenListError, TokenListIter};
pub use lookahead::Lookahead;
pub use modes::{MODE_DEPTH_LIMIT, ModeError};
pub use positions::{Position, Positions};
pub use scan::{Describe, Mention, Scan};
pub use source::Source;
#[cfg(feature = "std")]
pub use stream::{Batch, Stream, StreamError, StreamErrorKind};

/// Whether the build is taken to be optimised. If not, each call costs, those of `core` too. So the steps
/// that every token takes are written with few calls, and some have a plainer way for such builds.
const IS_OPTIMISED: bool = cfg!(any(not(debug_assertions), feature = "blocks_in_debug"));

/// A range of byte offsets in the input.
pub type Span = core::ops::Range<usize>;

#[doc(hidden)]
#[path = "hidden.rs"]
pub mod __private;
