//! The paths of `select` and `transform`: a typed subset of FHIRPath.
