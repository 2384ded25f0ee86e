//! The compile errors of `fhir-dsl`. The cases are in `cases/`, one for each mistake.
