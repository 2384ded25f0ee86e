//! From rows to Arrow's record batches.

use std::sync::Arc;

use arrow_array::builder::{ArrayBuilder, BinaryBuilder, BooleanBuilder, PrimitiveBuilder, StringBuilder};
use arrow_array::types::{
    Date32Type, Decimal128Type, Float64Type, Int16Type, Int32Type, Int64Type, Time64MicrosecondType,
    TimestampMicrosecondType,
};
use arrow_array::{ArrayRef, ArrowPrimitiveType, ListArray, RecordBatch, StructArray};
use arrow_buffer::{NullBufferBuilder, OffsetBuffer};
use arrow_schema::{DataType, Field, FieldRef, Fields, Schema, SchemaRef, TimeUnit};

use crate::columns::{Cell, Cells, Column, Content, Rows, Scalar, typed};

/// A batch ends once it has this many rows, or about this many bytes.
const BATCH_ROWS: usize = 8192;
const BATCH_BYTES: usize = 8 << 20;

/// Gathers rows until they make a batch.
pub struct BatchBuilder {
    schema: SchemaRef,
    columns: Vec<Box<dyn Builder>>,
    rows: usize,
    bytes: usize,
}

/// The array of one column, as it grows.
trait Builder: Send {
    /// Adds the value that starts with `cell`.
    fn push(&mut self, cell: Cell<'_>, rest: &mut Cells<'_>);

    fn finish(&mut self) -> ArrayRef;
}

impl BatchBuilder {
    /// For rows of these columns, which were made for a typed format.
    pub fn new(columns: &[Column]) -> Self {
        let (fields, columns) = builders(columns);
        Self { schema: Arc::new(Schema::new(fields)), columns, rows: 0, bytes: 0 }
    }

    /// That of every batch.
    pub fn schema(&self) -> SchemaRef {
        Arc::clone(&self.schema)
    }

    /// Adds the rows of one resource, and gives the batch if that fills it.
    pub fn push(&mut self, rows: &Rows) -> Option<RecordBatch> {
        for mut cells in rows.iter() {
            self.columns.iter_mut().for_each(|column| column.push(cells.take(), &mut cells));
        }
        (self.rows, self.bytes) = (self.rows + rows.len(), self.bytes + rows.size());
        if self.rows >= BATCH_ROWS || self.bytes >= BATCH_BYTES { self.take() } else { None }
    }

    /// The rows so far, if there are any.
    pub fn take(&mut self) -> Option<RecordBatch> {
        self.bytes = 0;
        (std::mem::take(&mut self.rows) > 0).then(|| {
            let arrays = self.columns.iter_mut().map(|column| column.finish()).collect();
            StructArray::new(self.schema.fields.clone(), arrays, None).into()
        })
    }
}

fn builders(columns: &[Column]) -> (Fields, Vec<Box<dyn Builder>>) {
    let column = |column: &Column| {
        let mut builder = match &column.content {
            Content::Scalar(scalar) => scalar_builder(*scalar),
            Content::Row(inner) => {
                let (fields, columns) = builders(inner);
                Box::new(Struct { fields, columns, nulls: NullBufferBuilder::new(0) })
            }
        };
        if column.is_list {
            let field = Arc::new(Field::new_list_field(builder.finish().data_type().clone(), true));
            builder = Box::new(List { field, items: builder, lengths: Vec::new(), nulls: NullBufferBuilder::new(0) });
        }
        (Field::new(&column.name, builder.finish().data_type().clone(), true), builder)
    };
    let (fields, builders): (Vec<_>, _) = columns.iter().map(column).unzip();
    (fields.into(), builders)
}

fn scalar_builder(scalar: Scalar) -> Box<dyn Builder> {
    let microseconds = |nanoseconds: Option<i128>| i64::try_from(nanoseconds? / 1000).ok();
    match scalar {
        Scalar::Text => leaf(StringBuilder::new(), |builder, text| builder.append_option(text)),
        Scalar::Json => {
            leaf(StringBuilder::new(), |builder, text| builder.append_option(text.map(|it| Scalar::Json.unquoted(it))))
        }
        Scalar::Binary => {
            leaf(BinaryBuilder::new(), |builder, text| builder.append_option(text.and_then(typed::bytes)))
        }
        Scalar::Boolean => {
            leaf(BooleanBuilder::new(), |builder, text| builder.append_option(text.map(|own| own == "true")))
        }
        Scalar::SmallInt => primitive::<Int16Type>(DataType::Int16, typed::whole),
        Scalar::Int => primitive::<Int32Type>(DataType::Int32, typed::whole),
        Scalar::BigInt => primitive::<Int64Type>(DataType::Int64, typed::whole),
        Scalar::Double => primitive::<Float64Type>(DataType::Float64, |text| text.parse().ok()),
        Scalar::Decimal(digits, places) => {
            let data_type = DataType::Decimal128(digits, places.cast_signed());
            primitive::<Decimal128Type>(data_type, move |text| typed::decimal(text, digits, places))
        }
        Scalar::Date => primitive::<Date32Type>(DataType::Date32, typed::days),
        Scalar::Time => {
            let data_type = DataType::Time64(TimeUnit::Microsecond);
            primitive::<Time64MicrosecondType>(data_type, move |text| microseconds(typed::time_of_day(text)))
        }
        Scalar::Timestamp => {
            let data_type = DataType::Timestamp(TimeUnit::Microsecond, Some("UTC".into()));
            primitive::<TimestampMicrosecondType>(data_type, move |text| microseconds(typed::instant(text)))
        }
    }
}

fn primitive<T: ArrowPrimitiveType>(
    data_type: DataType,
    read: impl Fn(&str) -> Option<T::Native> + Send + 'static,
) -> Box<dyn Builder> {
    let builder = PrimitiveBuilder::<T>::new().with_data_type(data_type);
    leaf(builder, move |builder, text| builder.append_option(text.and_then(&read)))
}

fn leaf<B: ArrayBuilder>(builder: B, append: impl Fn(&mut B, Option<&str>) + Send + 'static) -> Box<dyn Builder> {
    Box::new(Leaf(builder, append))
}

/// One of Arrow's builders, and what adds a cell's text to it.
struct Leaf<B, F>(B, F);

impl<B: ArrayBuilder, F: Fn(&mut B, Option<&str>) + Send> Builder for Leaf<B, F> {
    fn push(&mut self, cell: Cell<'_>, _: &mut Cells<'_>) {
        self.1(&mut self.0, if let Cell::Value(text) = cell { Some(text) } else { None });
    }

    fn finish(&mut self) -> ArrayRef {
        self.0.finish()
    }
}

struct List {
    field: FieldRef,
    items: Box<dyn Builder>,
    lengths: Vec<usize>,
    nulls: NullBufferBuilder,
}

impl Builder for List {
    fn push(&mut self, cell: Cell<'_>, rest: &mut Cells<'_>) {
        let mut length = 0;
        while cell == Cell::Open
            && let Some(item) = rest.item()
        {
            self.items.push(item, rest);
            length += 1;
        }
        self.lengths.push(length);
        self.nulls.append(cell == Cell::Open);
    }

    fn finish(&mut self) -> ArrayRef {
        let offsets = OffsetBuffer::from_lengths(self.lengths.drain(..));
        Arc::new(ListArray::new(Arc::clone(&self.field), offsets, self.items.finish(), self.nulls.finish()))
    }
}

struct Struct {
    fields: Fields,
    columns: Vec<Box<dyn Builder>>,
    nulls: NullBufferBuilder,
}

impl Builder for Struct {
    fn push(&mut self, cell: Cell<'_>, rest: &mut Cells<'_>) {
        for column in &mut self.columns {
            column.push(if cell == Cell::Open { rest.take() } else { Cell::Null }, rest);
        }
        self.nulls.append(cell == Cell::Open);
    }

    fn finish(&mut self) -> ArrayRef {
        let arrays = self.columns.iter_mut().map(|column| column.finish()).collect();
        Arc::new(StructArray::new(self.fields.clone(), arrays, self.nulls.finish()))
    }
}
