"""What DuckDB and pyarrow must find in the tables that readers.rs has written to the working folder."""

import json
from datetime import UTC, date, datetime, time
from decimal import Decimal

import duckdb
import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet

TEXT = 'say "hi",\nthen é'
ISSUED = datetime(2024, 5, 6, 6, 30, 0, 250_000, UTC)
PARTS = [{"text": "p", "value_integer": -3}, {"text": "q", "value_integer": None}]

# Each column's type in Arrow and in DuckDB, and its values.
Columns = dict[str, tuple[pa.DataType, str, list[object]]]
ROWS: Columns = {
    "id": (pa.string(), "VARCHAR", ["a", "b"]),
    "effective_date_time": (pa.string(), "VARCHAR", ["2024-05", "1969"]),
    "issued": (pa.timestamp("us", "UTC"), "TIMESTAMP WITH TIME ZONE", [ISSUED, None]),
    "text": (pa.string(), "VARCHAR", [TEXT, "=1+1"]),
    "amount": (
        pa.struct({"value": pa.float64(), "unit": pa.string()}),
        'STRUCT("value" DOUBLE, unit VARCHAR)',
        [{"value": 1.5, "unit": "mg"}, None],
    ),
    "notes": (pa.list_(pa.string()), "VARCHAR[]", [["x", "y"], []]),
    "parts": (
        pa.list_(pa.struct({"text": pa.string(), "value_integer": pa.int32()})),
        'STRUCT("text" VARCHAR, value_integer INTEGER)[]',
        [PARTS, []],
    ),
    "size": (pa.int64(), "BIGINT", [2, 0]),
    "is_noted": (pa.bool_(), "BOOLEAN", [True, False]),
}
EMPTY: Columns = {name: (arrow, sql, []) for name, (arrow, sql, _) in ROWS.items()}
TAGGED: Columns = {
    "day": (pa.date32(), "DATE", [date(1969, 12, 31)] * 2),
    "at": (pa.time64("us"), "TIME", [time(8, 30, 0, 500_000)] * 2),
    "exact": (pa.decimal128(20, 2), "DECIMAL(20,2)", [Decimal("-12.50")] * 2),
    "small": (pa.int16(), "SMALLINT", [7, 7]),
    "bytes": (pa.binary(), "BLOB", [b"hi", b"hi"]),
}


def same(found: object, expected: object) -> None:
    assert found == expected, f"{found!r} is not {expected!r}"


def check_typed(name: str, columns: Columns) -> None:
    values = {column: values for column, (_, _, values) in columns.items()}
    file = pa.ipc.open_file(f"{name}.arrow").read_all()
    for table in [file, pa.ipc.open_stream(f"{name}.arrows").read_all(), pa.parquet.read_table(f"{name}.parquet")]:
        table.validate(full=True)
        same(table.schema.types, [arrow for arrow, _, _ in columns.values()])
        same(table.to_pydict(), values)
    for relation in [duckdb.read_parquet(f"{name}.parquet"), duckdb.from_arrow(file)]:
        same([str(own) for own in relation.types], [sql for _, sql, _ in columns.values()])
        same(relation.to_arrow_table().to_pydict(), values)


def check_csv(suffix: str, formula: str) -> None:
    values: dict[str, list[object]] = {column: values for column, (_, _, values) in ROWS.items() if column != "amount"}
    values |= {"text": [TEXT, formula], "amount.value": [1.5, None], "amount.unit": ["mg", None]}
    by_pyarrow = pa.csv.read_csv(
        f"rows.{suffix}",
        parse_options=pa.csv.ParseOptions(newlines_in_values=True),
        convert_options=pa.csv.ConvertOptions(strings_can_be_null=True),
    )
    for table in [by_pyarrow, duckdb.read_csv(f"rows.{suffix}").to_arrow_table()]:
        found = table.to_pydict()
        same(found | {name: [json.loads(cell) for cell in found[name]] for name in ["notes", "parts"]}, values)
    for table in [pa.csv.read_csv(f"empty.{suffix}"), duckdb.read_csv(f"empty.{suffix}", header=True).to_arrow_table()]:
        same(table.to_pydict(), {name: [] for name in values})


check_typed("rows", ROWS)
check_typed("empty", EMPTY)
check_typed("tagged", TAGGED)
check_csv("csv", "'=1+1")
check_csv("exact.csv", "=1+1")
