//! The `macro_rules!` fronts, which pass `$crate` so that the macros work when the dependency is renamed.
