//! Generated scanners against an independent judge.
