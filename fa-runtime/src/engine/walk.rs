//! The `table` back end's walk.

use super::action::{CAREFUL, REJECT};
use super::tables::{Encoding, State};
use super::{Cursor, Machine};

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
        let tables = &M::TABLES;
        if M::REMEMBERS && self.is_retracing() {
            return self.careful();
        }
        let mut state = start.unwrap_or_else(|| tables.start(self.mode, self.input(), self.pos));
        let (mut matched, mut matched_pos) = (0, 0);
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
            } else {
                state = self.follow_wide(state);
                if state == 0 {
                    break;
                }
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
        } else if matched_pos != self.pos || action == REJECT {
            (self.place.saved, self.place.saved_end) = (action, matched_pos);
            return self.roll_back();
        }
        self.found(M::look_up(self, action))
    }
}
