//! Tests that cross the fa crates. They are under `tests/`, one directory to a test binary.
