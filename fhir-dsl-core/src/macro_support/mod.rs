//! What only the expansion of a `select` calls.

mod typing;
mod writer;

pub use fhir_dsl_schema::path::Variable as PathArgument;
pub use serde::ser::{Serialize, Serializer};
pub use typing::{FallbackFor, Fills, fallback, filler, literal, mapped_fallback, mapper, row_mapper, rows_mapper};
pub use writer::RowWriter;

pub use crate::model::{DynamicResource, FromJson, ToJson, TypeSet};
pub use crate::rows::Shape;
pub use crate::rows::select::{FieldPath, FieldReader, Finish, Include};
