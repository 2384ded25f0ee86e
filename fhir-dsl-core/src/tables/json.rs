//! Cells as JSON: the lines of NDJSON, and the lists in CSV.

use std::io::{self, Write};
use std::sync::Arc;

use super::writer::Sink;
use crate::columns::{Cell, Cells, Column, Content, Rows};
use crate::json::write_string;

pub(super) struct NdjsonSink<W> {
    columns: Arc<[Column]>,
    output: W,
    line: String,
}

impl<W> NdjsonSink<W> {
    pub fn new(columns: &Arc<[Column]>, output: W) -> Self {
        Self { columns: Arc::clone(columns), output, line: String::new() }
    }
}

impl<W: Write + Send> Sink for NdjsonSink<W> {
    fn write(&mut self, rows: &Rows) -> io::Result<()> {
        rows.iter().try_for_each(|mut cells| {
            self.line.clear();
            write_row(&mut self.line, &self.columns, &mut cells);
            self.line.push('\n');
            self.output.write_all(self.line.as_bytes())
        })
    }

    fn finish(&mut self) -> io::Result<()> {
        self.output.flush()
    }
}

fn write_row(json: &mut String, columns: &[Column], cells: &mut Cells<'_>) {
    for (at, column) in columns.iter().enumerate() {
        json.push(if at == 0 { '{' } else { ',' });
        write_string(json, &column.name);
        json.push(':');
        match cells.take() {
            Cell::Open if column.is_list => write_list(json, &column.content, cells),
            cell => write_value(json, &column.content, cell, cells),
        }
    }
    json.push('}');
}

/// Writes a list that has been opened.
pub(super) fn write_list(json: &mut String, content: &Content, cells: &mut Cells<'_>) {
    json.push('[');
    let mut separator = "";
    while let Some(item) = cells.item() {
        json.push_str(std::mem::replace(&mut separator, ","));
        write_value(json, content, item, cells);
    }
    json.push(']');
}

fn write_value(json: &mut String, content: &Content, cell: Cell<'_>, cells: &mut Cells<'_>) {
    match (cell, content) {
        (Cell::Value(text), Content::Scalar(scalar)) if scalar.is_bare() => json.push_str(text),
        (Cell::Value(text), _) => write_string(json, text),
        (Cell::Open, Content::Row(columns)) => write_row(json, columns, cells),
        _ => json.push_str("null"),
    }
}
