//! The walk of the tables. It is the `table` back end, and `match` ends some tokens by it.

use super::action::{CAREFUL, REJECT};
use super::tables::{Encoding, State};
use super::{Cursor, Machine, Place};

/// Scans the rest of a token that has led to `state` at `pos`. That is the scanning function's last step, so it
/// has no registers to save.
#[inline(never)]
pub(super) fn go_on<M: Machine>(
    place: &mut Place<'_, M::Memory>,
    pos: usize,
    mode: usize,
    state: State,
) -> M::Found {
    let matched = if state >= M::FIRST_ACCEPTING { state } else { 0 };
    Cursor::<M>::new(place, pos, mode).walk_from(
        [state, matched],
        M::FIRST_ACCEPTING,
        (0, 0),
        |_, _| {},
    )
}

impl<M: Machine> Cursor<'_, '_, M> {
    /// Walks the table to the end of the token. States from `first_accepting` on accept, and for
    /// those in `with_runs`, `run` is called with the number of their run.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn walk(
        &mut self,
        start: Option<State>,
        first_accepting: State,
        with_runs: (State, State),
        run: impl Fn(&mut Self, usize),
    ) -> M::Found {
        let start = start.unwrap_or_else(|| M::TABLES.start(self.mode, self.input(), self.pos));
        self.walk_from([start, 0], first_accepting, with_runs, run)
    }

    /// As `walk`. `matched` is `state` if that has accepted here, and otherwise 0.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn walk_from(
        &mut self,
        [mut state, mut matched]: [State; 2],
        first_accepting: State,
        with_runs: (State, State),
        run: impl Fn(&mut Self, usize),
    ) -> M::Found {
        let (tables, mut matched_pos) = (&M::TABLES, self.pos);
        if M::REMEMBERS && self.is_retracing() {
            return self.careful();
        }
        loop {
            let Some(byte) = self.peek() else {
                if self.is_partial() {
                    return self.careful();
                }
                break;
            };
            if byte >= 0x80 && !tables.folded.is_empty() && self.at_twin() {
                return self.careful();
            }
            if byte < 0x80 || tables.encoding == Encoding::Bytes {
                state = self.narrow_target(state, byte);
                if state == 0 {
                    break;
                }
                self.step();
            } else if let Some(wide) = M::wide_run(state)
                && let Some(stop) = wide.step_over(self.input(), self.pos, byte)
            {
                (state, self.pos) = (wide.target, stop.pos);
                if stop.ends_token {
                    return self.found(M::look_up(self, wide.action));
                }
            } else {
                let Some((symbol, width)) = tables.symbol(self.input(), self.pos) else { break };
                state = tables.next(state, symbol);
                if state == 0 {
                    break;
                }
                self.pos += width;
            }
            if (with_runs.0..with_runs.1).contains(&state) {
                run(self, tables.run_number(state));
            }
            if state >= first_accepting {
                (matched, matched_pos) = (state, self.pos);
            }
        }
        let mut action = tables.accept(matched);
        if tables.choices_for(action).is_some() {
            action = if matched_pos == self.pos { self.choose(matched) } else { CAREFUL };
            if action == REJECT || action == CAREFUL {
                return self.careful();
            }
        } else if matched == 0 {
            return self.roll_back();
        } else if matched_pos != self.pos || action == REJECT {
            (self.place.saved, self.place.saved_end) = (action, matched_pos);
            return self.roll_back();
        }
        self.found(M::look_up(self, action))
    }
}
