//! The sandbox by itself, over plain HTTP. Expected answers follow from the specification and the seeded records.

mod matching;
mod wire;
