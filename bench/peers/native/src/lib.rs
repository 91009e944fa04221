//! Scanners in C, called once for each token.

mod compile;

pub use compile::compile;

use consumers::Lexeme;
use std::sync::{Mutex, MutexGuard};

/// The C scanners keep their state in statics.
static IN_USE: Mutex<()> = Mutex::new(());

/// A copy of the input that a scanner may write to, with two NULs after it.
pub struct Padded(Vec<u8>);

impl Padded {
    pub fn new(text: &str) -> Self {
        Self([text.as_bytes(), &[0, 0]].concat())
    }
}

/// The three functions of a scanner from `grammars::native`.
#[derive(Clone, Copy)]
pub struct Functions {
    pub open: unsafe extern "C" fn(*mut u8, usize),
    pub next: unsafe extern "C" fn(*mut [usize; 2]) -> i32,
    pub close: unsafe extern "C" fn(),
}

/// An open scanner.
pub struct Tokens<'a> {
    functions: Functions,
    _text: &'a mut Padded,
    _lock: MutexGuard<'static, ()>,
}

impl<'a> Tokens<'a> {
    #[inline(always)]
    pub fn open(functions: Functions, text: &'a mut Padded) -> Self {
        let lock = IN_USE.lock().expect("no scan has panicked");
        // SAFETY: the text is padded, and both it and the statics are ours until `drop`.
        unsafe { (functions.open)(text.0.as_mut_ptr(), text.0.len() - 2) };
        Self { functions, _text: text, _lock: lock }
    }
}

impl Iterator for Tokens<'_> {
    type Item = Lexeme;

    #[inline(always)]
    fn next(&mut self) -> Option<Lexeme> {
        let mut span = [0; 2];
        // SAFETY: the scanner is open, and writes only the two offsets.
        let kind = u32::try_from(unsafe { (self.functions.next)(&mut span) }).ok()?;
        Some(Lexeme::new((kind, 0), span[0]..span[1]))
    }
}

impl Drop for Tokens<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: the scanner is open.
        unsafe { (self.functions.close)() }
    }
}

/// The `Scanner` for the C functions whose names begin with `$name`.
#[macro_export]
macro_rules! scanner {
    ($name:literal) => {{
        use $crate::{Functions, Padded, Tokens};
        unsafe extern "C" {
            #[link_name = concat!($name, "_open")]
            fn open(text: *mut u8, length: usize);
            #[link_name = concat!($name, "_next")]
            fn next(span: *mut [usize; 2]) -> i32;
            #[link_name = concat!($name, "_close")]
            fn close();
        }
        const FUNCTIONS: Functions = Functions { open, next, close };
        #[inline(never)]
        fn sum(text: &mut Padded) -> u64 {
            consumers::sum(Tokens::open(FUNCTIONS, text))
        }
        #[inline(never)]
        fn branch(text: &mut Padded) -> u64 {
            consumers::branch(Tokens::open(FUNCTIONS, text))
        }
        #[inline(never)]
        fn collect(text: &mut Padded) -> u64 {
            consumers::collect(Tokens::open(FUNCTIONS, text))
        }
        consumers::Scanner {
            size: size_of::<Tokens>,
            lexemes: |text| Tokens::open(FUNCTIONS, &mut Padded::new(text)).collect(),
            job: |consumer, texts| {
                let pass = match consumer {
                    consumers::Consumer::Sum => sum,
                    consumers::Consumer::Branch => branch,
                    consumers::Consumer::Collect => collect,
                };
                let mut texts: Vec<_> = texts.iter().map(|text| Padded::new(text)).collect();
                Box::new(move || texts.iter_mut().map(pass).fold(0, u64::wrapping_add))
            },
        }
    }};
}
