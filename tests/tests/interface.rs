//! What programs rely on without naming it: the auto traits of every public type, and the sizes of
//! those that are kept on the stack. A type may gain a trait, but never lose one.

use fa_gen::automata;
use fa_runtime::*;
use std::collections::BTreeSet;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::Path;

/// It has blocks, modes, a slice and a memory of failed attempts: all that a lexer can hold.
#[derive(Scan, Clone)]
#[scan(modes(Code, Text), skip r"[ \n]+", skip r"/\*(?s:.)*?\*/")]
enum Token<'s> {
    #[regex("[a-z]+", mode(*))]
    Name(#[allow(dead_code)] &'s str),
    #[token("/", push(Text))]
    Slash,
}

type T = Token<'static>;

/// Asserts the traits of each type, and gives the names of all.
macro_rules! types {
    ($([$($bounds:tt)*]: $($type:ty),*;)*) => {{
        let mut names = BTreeSet::new();
        $({
            fn name<Type: $($bounds)*>() -> &'static str {
                let path = std::any::type_name::<Type>().split('<').next().unwrap();
                path.rsplit("::").next().unwrap()
            }
            $(names.insert(name::<$type>());)*
        })*
        names
    }};
}

#[test]
fn every_public_type_keeps_its_auto_traits() {
    let listed = types! {
        [Send + Sync + Unpin + UnwindSafe + RefUnwindSafe]:
            Lexer<T>, SpannedIter<T>, Triples<T>, Lookahead<T>, Checkpoint<T>, Stream<T, &[u8]>,
            Skip, Filter<u8>, FilterResult<u8, ()>, Mention, ModeError, OffsetError, ScanError,
            ScanErrorKind, Position, Positions, TokenMode, TokenList<T>, TokenListError, TokenListIter<T>,
            fa_gen::Backend, fa_gen::Code, fa_gen::Error, fa_gen::KeywordBuilder, fa_gen::Rule,
            fa_gen::ScannerBuilder, fa_gen::SpecFile, fa_gen::Warning,
            automata::CharSet, automata::Comparison, automata::Dfa, automata::Error, automata::Grammar,
            automata::Limits, automata::Linearity, automata::Look, automata::Move, automata::Next,
            automata::Nfa, automata::Pattern, automata::Positions, automata::Pumping, automata::Sequential,
            automata::StateId, automata::SubsetDfa<automata::StateId>, automata::Transducer,
            automata::Tree, automata::TreeAcceptor, automata::TreeTransducer;
        // It holds a `&mut`.
        [Send + Sync + Unpin + RefUnwindSafe]: Batch<T>;
        // They hold an `io::Error`.
        [Send + Sync + Unpin]: StreamError, StreamErrorKind;
    };
    let traits = ["Describe", "Keyword", "KeywordSet", "Scan", "Source"];
    for root in [
        "fa-runtime/src/lib.rs",
        "fa-gen/src/lib.rs",
        "fa-automata/src/lib.rs",
        "fa-automata/src/library/mod.rs",
    ] {
        let missing: Vec<_> = exported(root)
            .filter(|it| !listed.contains(&**it) && !traits.contains(&&**it))
            .collect();
        assert!(missing.is_empty(), "{root} exports {missing:?}, which this test must list");
    }
}

/// The names in upper camel case that the `pub use`s at the top level of a file export.
fn exported(file: &str) -> impl Iterator<Item = String> {
    let text = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(file))
        .unwrap();
    let lists = text.split("\npub use ").skip(1).filter_map(|rest| rest.split(';').next());
    let names = lists
        .flat_map(|list| list.split(|letter: char| !letter.is_alphanumeric() && letter != '_'));
    let is_type =
        |name: &&str| name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase);
    let found: Vec<_> = names.filter(is_type).map(str::to_owned).collect();
    assert!(!found.is_empty(), "{file} seems to export nothing");
    found.into_iter()
}

#[test]
fn opaque_types_keep_theirs() {
    fn sendable(_: &(impl Send + Sync + Unpin)) {}
    let mut stream = Stream::<T, _>::new(&b""[..]);
    sendable(&stream.suspended_modes());
    sendable(&stream.raw());
    sendable(&stream.into_rest());
    sendable(&T::lexer("").suspended_modes());
}

#[cfg(target_pointer_width = "64")]
#[test]
fn types_that_are_kept_on_the_stack_stay_small() {
    macro_rules! at_most {
        ($($type:ty: $bytes:literal),*) => {$(
            assert!(size_of::<$type>() <= $bytes, "{} has {} bytes", stringify!($type), size_of::<$type>());
        )*};
    }
    at_most!(
        Lexer<T>: 360, SpannedIter<T>: 360, Triples<T>: 360, Checkpoint<T>: 240, Lookahead<T>: 760,
        Batch<T>: 380, Stream<T, ()>: 560, Positions: 144, Position: 32, ScanError: 24, StreamError: 32,
        Mention: 48
    );
}
