//! One module of models for each FHIR version.
