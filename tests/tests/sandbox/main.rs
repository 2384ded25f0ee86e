//! The sandbox by itself, over plain HTTP. Expected answers follow from the specification and the seeded records.

mod bundles;
mod export;
mod expressions;
mod matching;
mod mutations;
mod parameters;
mod patch_conformance;
mod patches;
mod results;
mod seeding;
mod traffic;
mod wire;
mod writes;
