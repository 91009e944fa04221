//! `#[derive(Scan)]`. Each enum stands in `scanner!`, which picks the back end.

mod brevity;
mod fragments;
mod generics;
mod idioms;
mod layouts;
mod names;
mod options;
mod portable;
mod subpatterns;
mod syntax;
