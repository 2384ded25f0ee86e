//! The models: reading, writing, serde, conversions and validation.

mod conversions;
mod damage;
mod depth;
mod editing;
mod examples;
mod oracle;
mod tables;
mod through_serde;
mod tolerance;
mod validation;
mod values;
