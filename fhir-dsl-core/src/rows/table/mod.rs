//! The shape whose rows are a table's cells, for a `select` or for a view.

mod route;
mod select;
mod to_view;
mod view;

use std::sync::Arc;

use super::Shape;
use super::reader::Reader;
use super::shape::{Reads, RowSpec};
use crate::columns::{Column, Rows};
use crate::error::Result;
use crate::views::ViewPlan;

/// Fills the rows of the reader's resource. It is told whether they are for a typed format.
type Fill = Arc<dyn Fn(&mut Reader<'_>, bool) -> Result<Rows> + Send + Sync>;

/// A table's columns, and how a resource fills them.
#[derive(Clone)]
pub struct Layout {
    /// In their order.
    pub columns: Arc<[Column]>,
    source: RowSpec,
    fill: Fill,
}

impl Layout {
    /// That of a view.
    pub fn of_view(view: &Arc<ViewPlan>) -> Self {
        let mut source = RowSpec::new(view.schema, view.resource_type);
        source.reads = if view.resolves { Reads::Unknown } else { Reads::Whole };
        source.view = Some(Arc::clone(view));
        Self { columns: view.columns.clone().into(), source, fill: Arc::new(view::rows) }
    }

    /// The shape that makes its rows. A format that `is_typed` refuses some values that text can hold.
    pub fn shape(&self, is_typed: bool) -> Shape<Rows> {
        let fill = Arc::clone(&self.fill);
        Shape::new(self.source.clone(), move |reader| fill(reader, is_typed))
    }

    /// The same layout, with a setting of its shape changed.
    #[must_use]
    pub fn changed(&self, change: impl FnOnce(&Shape<Rows>) -> Shape<Rows>) -> Self {
        Self { source: change(&self.shape(false)).source, ..self.clone() }
    }
}
