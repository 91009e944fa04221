//! What moves over from logos 0.16. With the three renames undone, these pass there too.

mod callback_results;
mod closures;
mod lexer;
mod lifetimes;
mod options;
mod placement;
