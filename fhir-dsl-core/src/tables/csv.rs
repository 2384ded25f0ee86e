//! A table as CSV. A single nested row is a column for each of its fields, and a list is JSON.

use std::io;
use std::sync::Arc;

use csv::{ByteRecord, Writer, WriterBuilder};
use fhir_dsl_schema::rules::is_decimal;

use super::json::write_list;
use super::writer::{BUFFER_SIZE, Output, Sink};
use crate::columns::{Cell, Cells, Column, Content, Rows, Scalar};

struct CsvSink<'w> {
    columns: Arc<[Column]>,
    writer: Writer<Output<'w>>,
    record: Record,
}

struct Record {
    fields: ByteRecord,
    guards_formulas: bool,
}

pub(super) fn sink<'w>(
    columns: &Arc<[Column]>,
    output: Output<'w>,
    guards_formulas: bool,
) -> io::Result<Box<dyn Sink + 'w>> {
    let mut writer = WriterBuilder::new().buffer_capacity(BUFFER_SIZE).from_writer(output);
    writer.write_record(columns.iter().flat_map(names)).map_err(cause)?;
    let record = Record { fields: ByteRecord::new(), guards_formulas };
    Ok(Box::new(CsvSink { columns: Arc::clone(columns), writer, record }))
}

fn names(column: &Column) -> Vec<String> {
    match &column.content {
        Content::Row(inner) if !column.is_list => {
            inner.iter().flat_map(names).map(|name| format!("{}.{name}", column.name)).collect()
        }
        _ => vec![column.name.clone()],
    }
}

fn cause(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}

impl Sink for CsvSink<'_> {
    fn write(&mut self, rows: &Rows) -> io::Result<()> {
        rows.iter().try_for_each(|mut cells| {
            self.record.fields.clear();
            self.record.push_row(&self.columns, &mut cells);
            self.writer.write_byte_record(&self.record.fields).map_err(cause)
        })
    }

    fn finish(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

impl Record {
    fn push_row(&mut self, columns: &[Column], cells: &mut Cells<'_>) {
        for column in columns {
            match (cells.take(), &column.content) {
                (Cell::Value(text), Content::Scalar(scalar @ Scalar::Json)) => self.push_text(&scalar.unquoted(text)),
                // A malformed date, or what should be base64, can be a formula too.
                (Cell::Value(text), _) => self.push_text(text),
                (Cell::Open, Content::Row(inner)) if !column.is_list => self.push_row(inner, cells),
                (Cell::Open, content) => {
                    let mut json = String::new();
                    write_list(&mut json, content, cells);
                    self.fields.push_field(json.as_bytes());
                }
                _ => self.push_empty(column),
            }
        }
    }

    #[inline]
    fn push_text(&mut self, text: &str) {
        if self.guards_formulas && is_formula(text) {
            self.fields.push_field(format!("'{text}").as_bytes());
        } else {
            self.fields.push_field(text.as_bytes());
        }
    }

    fn push_empty(&mut self, column: &Column) {
        match &column.content {
            Content::Row(inner) if !column.is_list => inner.iter().for_each(|column| self.push_empty(column)),
            _ => self.fields.push_field(b""),
        }
    }
}

/// Whether a spreadsheet would run this text. Quotes do not stop it.
#[inline]
fn is_formula(text: &str) -> bool {
    if text.bytes().next().is_some_and(|first| first.is_ascii_alphanumeric()) {
        return false;
    }
    text.starts_with(['\t', '\r', '\n'])
        || (text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) && !is_decimal(text))
}
