//! The embedded tables of each FHIR version, and their look-ups.
