//! The named, typed columns that a `select` and a view both come to, and the rows that fill them.

mod cells;
mod scalar;
pub(crate) mod typed;

pub use cells::Rows;
pub(crate) use cells::{Cell, Cells};
pub use scalar::Scalar;

/// One column of a table, or one field of a nested row.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// Its name in every format.
    pub name: String,
    /// What one of its values is.
    pub content: Content,
    /// Whether each cell is a list of values.
    pub is_list: bool,
}

/// What one value of a column is.
#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    /// A value with no parts.
    Scalar(Scalar),
    /// A nested row.
    Row(Vec<Column>),
}
