//! A FHIR server in your process, for tests.
