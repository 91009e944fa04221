//! Collects the tokens of standard input on both sides in turn, and prints the two times of each round, in seconds.
#![allow(dead_code)]

mod ours;
mod theirs;

use std::hint::black_box;
use std::time::Instant;

const ROUNDS: usize = 51;

#[inline(never)]
fn by_ours(text: &str) -> u64 {
    consumers::collect(ours::spanned(text))
}

#[inline(never)]
fn by_theirs(text: &str) -> u64 {
    consumers::collect(theirs::spanned(text))
}

fn main() -> std::io::Result<()> {
    let input = std::io::read_to_string(std::io::stdin())?;
    let files: Vec<&str> = input.split('\0').collect();
    for file in &files {
        assert!(ours::lexemes(file).eq(theirs::lexemes(file)), "the sides disagree");
    }
    for _ in 0..ROUNDS {
        for pass in [by_ours, by_theirs] {
            let start = Instant::now();
            black_box(consumers::each(&files, pass)());
            println!("{}", start.elapsed().as_secs_f64());
        }
    }
    Ok(())
}
