//! The row that a `select` gives for one resource, as cells.

use std::sync::Arc;

use fhir_dsl_schema::Schema;

use super::Layout;
use crate::columns::{Cell, Column, Content, Rows, Scalar};
use crate::error::{Amend, Error, ErrorKind, Result};
use crate::rows::needs::{self, Columns};
use crate::rows::reader::Reader;
use crate::rows::select::{FieldReader, Finish};
use crate::rows::{Needs, Shape};

impl<Row: 'static> Shape<Row> {
    /// The table of its `select`.
    pub fn layout(&self) -> Result<Layout> {
        let needs = self.selected()?;
        let columns: Arc<[Column]> = columns(self.source.schema, &needs.row)?.into();
        // Only the row's own decoder knows what its profile requires.
        let (own, conforms) = (Arc::clone(&columns), needs.has_profile.then(|| Arc::clone(&self.decoder)));
        let fill = move |reader: &mut Reader<'_>, is_typed| {
            conforms.as_ref().map(|decode| decode(reader)).transpose()?;
            let (mut fields, mut row) = (FieldReader::start(reader)?, Rows::one());
            let filled = fill(&mut fields, &own, is_typed, &mut row);
            fields.finish();
            filled.map(|()| row)
        };
        Ok(Layout { columns, source: self.source.clone(), fill: Arc::new(fill) })
    }

    pub(super) fn selected(&self) -> Result<&Needs> {
        self.declares_reads()?;
        let problem = "columns come from a `select`, and this search has none";
        self.needs().ok_or_else(|| Error::new(ErrorKind::InvalidQuery, problem))
    }
}

fn columns(schema: &'static Schema, row: &Columns) -> Result<Vec<Column>> {
    let column = |field: &needs::Column| {
        let content = match &field.nested.fields[..] {
            [] => Content::Scalar(Scalar::of(field.path.types(schema))),
            _ => Content::Row(columns(schema, &field.nested)?),
        };
        match (field.finish, &content) {
            (Finish::Rust(what), _) => {
                let problem = format!("has {what}, whose values only Rust knows; select the path alone");
                return Err(Error::new(ErrorKind::InvalidQuery, format!("the field `{}` {problem}", field.name)));
            }
            (Finish::Or(text), Content::Scalar(scalar)) => {
                let refuse = |error| Error::from(error).with_kind(ErrorKind::InvalidQuery);
                let named = |error| refuse(error).context(format_args!("the fallback of `{}`", field.name));
                scalar.check(text, true).map_err(named)?;
            }
            _ => {}
        }
        Ok(Column { name: field.name.to_owned(), content, is_list: field.path.is_list() })
    };
    row.fields.iter().map(column).collect()
}

fn fill(fields: &mut FieldReader<'_, '_>, columns: &[Column], is_typed: bool, row: &mut Rows) -> Result<()> {
    for (at, column) in columns.iter().enumerate() {
        let mut has_value = false;
        if column.is_list {
            row.push(Cell::Open);
        }
        match &column.content {
            Content::Scalar(scalar) => fields
                .read(at, &mut |_, value| {
                    row.push_value(value, *scalar, is_typed).map(|is_value| has_value |= is_value)
                })
                .map_err(|error| error.context(format_args!("the column `{}`", column.name)))?,
            Content::Row(inner) => fields.nested(at, &mut |fields| {
                has_value = true;
                row.push(Cell::Open);
                fill(fields, inner, is_typed, row)
            })?,
        }
        match fields.fields[at].finish {
            Finish::Required if !has_value => return Err(fields.missing(at)),
            _ if column.is_list => row.push(Cell::Close),
            _ if has_value => {}
            Finish::Or(text) => row.push(Cell::Value(text)),
            _ => row.push(Cell::Null),
        }
    }
    Ok(())
}
