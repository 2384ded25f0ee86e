//! What a selected row's `Serialize` calls.

use serde::ser::{Serialize, SerializeStruct, Serializer};

/// Writes a struct's fields and keeps the first error, so that an expansion has one plain call for each field.
pub struct RowWriter<S: Serializer>(Result<S::SerializeStruct, S::Error>);

impl<S: Serializer> RowWriter<S> {
    /// Starts a struct with this many fields.
    pub fn new(serializer: S, name: &'static str, fields: usize) -> Self {
        Self(serializer.serialize_struct(name, fields))
    }

    /// Writes the next field.
    pub fn field<T: Serialize>(&mut self, name: &'static str, value: &T) {
        if let Ok(row) = &mut self.0
            && let Err(error) = row.serialize_field(name, value)
        {
            self.0 = Err(error);
        }
    }

    /// Ends the struct.
    pub fn end(self) -> Result<S::Ok, S::Error> {
        self.0?.end()
    }
}
