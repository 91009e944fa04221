//! A stream whose reader blocks and fails. The judge says which tokens were due by then.

use crate::Scanner;
use crate::compiled::Fed;
use crate::reader::Choppy;
use fa_judge::random::Rng;
use fa_judge::{Place, Reading, RuleSet};
use fa_runtime::StreamErrorKind;
use std::cell::Cell;
use std::io::{self, ErrorKind, Read};

/// How a stream is fed and emptied.
#[derive(Clone, Copy, Debug, Default)]
pub struct Feed {
    /// The most bytes in one read.
    pub longest_piece: usize,
    /// How many reads in a hundred would block.
    pub block_percent: usize,
    /// After how many bytes the reader fails for good.
    pub reset_at: Option<usize>,
    /// The stream's option of that name.
    pub read_ahead: usize,
    /// How many tokens in a hundred are taken from a batch.
    pub batch_percent: usize,
    /// After how many calls in a hundred the mode is changed.
    pub mode_percent: usize,
}

impl Feed {
    /// A random one, for a text of `length` bytes.
    pub fn random(length: usize, rng: &mut Rng) -> Self {
        Self {
            longest_piece: rng.pick(&[1, 1, 2, 3, 7, 20, 70, 1000]),
            block_percent: rng.pick(&[0, 20, 50]),
            reset_at: rng.chance(30).then(|| rng.below(length + 1)),
            read_ahead: rng.pick(&[0, 0, 0, 1, 5, 40, 8192]),
            batch_percent: rng.pick(&[0, 50, 100]),
            mode_percent: rng.pick(&[0, 30]),
        }
    }
}

struct Moody<'a> {
    choppy: Choppy<'a>,
    feed: Feed,
    given: &'a Cell<usize>,
}

impl Read for Moody<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.choppy.rng.chance(self.feed.block_percent) {
            return Err(ErrorKind::WouldBlock.into());
        }
        if self.feed.reset_at == Some(self.given.get()) {
            return Err(ErrorKind::ConnectionReset.into());
        }
        self.choppy.read(buffer).inspect(|count| self.given.set(self.given.get() + count))
    }
}

/// Checks each token of a stream, and that none was due whenever it reports a failure.
pub fn check(scanner: &Scanner, set: &RuleSet, reading: &Reading, mode: usize, feed: Feed) {
    let (text, given) = (reading.text(), &Cell::new(0));
    let rng = &mut Rng::new(text.len() as u64);
    let rest = &text[..feed.reset_at.unwrap_or(text.len())];
    let choppy =
        Choppy { rest, longest_piece: feed.longest_piece, rng: Rng::new(rest.len() as u64) };
    let mut reader = Moody { choppy, feed, given };
    let mut stream = (scanner.stream)(&mut reader, feed.read_ahead);
    let mut place = Place { mode, ..Place::default() };
    stream.enter(mode);
    loop {
        match stream.take(rng.chance(feed.batch_percent)) {
            None => {
                assert_eq!((reading.token(&mut place), feed.reset_at), (None, None), "it ended");
                return;
            }
            Some(Ok(token)) => {
                let expected = reading.token(&mut place).map(|kind| (kind, place.span.clone()));
                assert_eq!(Some(token), expected, "the scanner is left, the judge right");
            }
            Some(Err(error)) => {
                let StreamErrorKind::Io(cause) = error.kind() else { panic!("{error}") };
                assert_eq!(error.offset(), given.get() as u64);
                let is_final = cause.kind() == ErrorKind::ConnectionReset;
                let whole = (0..=given.get()).rfind(|&at| !set.utf8 || reading.boundary(at) == at);
                let cut = whole.unwrap_or(0);
                reading.skip_to(&mut place, offset(&*stream));
                let due = reading.due(&place, cut).filter(|ruling| {
                    is_final || !ruling.calls_back || ruling.token.1.end + feed.read_ahead <= cut
                });
                assert!(due.is_none(), "after {cut} bytes it held back {due:?}");
                if is_final {
                    return assert!(stream.take(false).is_none(), "it went on after {error}");
                }
            }
        }
        if rng.chance(feed.mode_percent) {
            place.mode = rng.below(set.modes);
            stream.enter(place.mode);
        }
    }
}

/// How far `stream` has got, skipped text included.
fn offset(stream: &dyn Fed) -> usize {
    format!("{stream:?}").trim_matches(|c: char| !c.is_ascii_digit()).parse().unwrap()
}
