//! What keeps other crates from implementing a public trait.

/// An argument of a trait's hidden method. Other crates cannot name it, so they can neither write that method nor call it.
#[derive(Clone, Copy)]
pub struct Seal;
