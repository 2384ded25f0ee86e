"""read_view on a cluster whose executors are processes of their own. `fhir-dsl` must be on PATH."""

import gzip
import json
import os
import signal
import subprocess
import sys
from collections.abc import Iterable, Iterator, Mapping
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path

import pyarrow as pa
import pytest
from pyspark.errors import PySparkException
from pyspark.sql import SparkSession

from fhir_dsl_spark import ViewError, read_view

Json = dict[str, object]


def view(resource: str, **paths: str) -> Json:
    columns = [{"name": name, "path": path} for name, path in paths.items()]
    return {"resource": resource, "select": [{"column": columns}]}


PATIENTS = view("Patient", patient="getResourceKey()", born="birthDate")
READINGS = view(
    "Observation",
    id="getResourceKey()",
    patient="subject.getReferenceKey(Patient)",
    value="value.ofType(Quantity).value",
)


def ndjson(resources: Iterable[Mapping[str, object]]) -> bytes:
    return "".join(f"{json.dumps(resource)}\n" for resource in resources).encode()


def reading(number: int) -> Json:
    subject, amount = {"reference": f"Patient/p{number % 50}"}, {"value": number / 4}
    return {"resourceType": "Observation", "id": f"o{number}", "subject": subject, "valueQuantity": amount}


def by_command(definition: Json, path: Path, scratch: Path) -> list[Json]:
    (scratch / "view.json").write_text(json.dumps(definition))
    output = subprocess.check_output(["fhir-dsl", "view", scratch / "view.json", path, "--format=ndjson"])
    return [json.loads(line) for line in output.splitlines()]


@pytest.fixture(scope="session")
def spark(tmp_path_factory: pytest.TempPathFactory) -> Iterator[SparkSession]:
    os.environ.update(SPARK_LOCAL_IP="127.0.0.1", PYSPARK_PYTHON=sys.executable)
    settings: dict[str, bool | float | int | str | None] = {
        "spark.driver.host": "127.0.0.1",
        "spark.ui.enabled": False,
        "spark.ui.showConsoleProgress": False,
        "spark.sql.shuffle.partitions": 2,
        "spark.sql.warehouse.dir": str(tmp_path_factory.mktemp("warehouse")),
        # Small enough that files are split, and that a part comes in several batches.
        "spark.sql.files.maxPartitionBytes": 1 << 20,
        "spark.sql.execution.arrow.maxRecordsPerBatch": 1000,
    }
    session = SparkSession.builder.master("local-cluster[2,1,1024]").config(map=settings).getOrCreate()
    yield session
    session.stop()


@pytest.fixture(scope="session")
def export(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """40 patients in gzip, and 20,000 readings of 50 patients in a subfolder."""
    folder = tmp_path_factory.mktemp("export")
    patients = ({"resourceType": "Patient", "id": f"p{n}", "birthDate": f"{1950 + n}"} for n in range(40))
    (folder / "Patient.ndjson.gz").write_bytes(gzip.compress(ndjson(patients)))
    (folder / "Observation").mkdir()
    (folder / "Observation" / "part-0.NDJSON").write_bytes(ndjson(map(reading, range(20_000))))
    (folder / "notes.txt").write_text("This is no resource.")
    return folder


def check_join(spark: SparkSession, folder: Path, scratch: Path) -> int:
    joined = read_view(spark, READINGS, folder).join(read_view(spark, PATIENTS, folder), "patient")
    patients = {row["patient"]: row for row in by_command(PATIENTS, folder, scratch)}
    readings = by_command(READINGS, folder, scratch)
    expected = {row["id"]: row | patients[row["patient"]] for row in readings if row["patient"] in patients}
    rows = joined.collect()
    assert len(rows) == len(expected)
    assert {row.id: row.asDict() for row in rows} == expected
    return len(rows)


def test_two_views_joined_by_their_keys_give_the_commands_rows(
    spark: SparkSession, export: Path, tmp_path: Path
) -> None:
    assert check_join(spark, export, tmp_path) == 16_000


@pytest.mark.skipif("FHIR_TEST_DATA" not in os.environ, reason="needs FHIR_TEST_DATA")
def test_so_do_those_of_synthea(spark: SparkSession, tmp_path: Path) -> None:
    folder = Path(os.environ["FHIR_TEST_DATA"], "synthea")
    assert check_join(spark, folder, tmp_path) == len((folder / "Observation.ndjson").read_bytes().splitlines())


def test_columns_have_the_views_types(spark: SparkSession, tmp_path: Path) -> None:
    more = {"issued": "2024-05-06T08:30:00+02:00", "note": [{"text": "é"}, {"text": "b"}]}
    (tmp_path / "saved.txt").write_bytes(b"\xef\xbb\xbf" + ndjson([reading(5) | more]).replace(b"\n", b"\r\n\r\n"))
    exact = [{"name": "ansi/type", "value": "DECIMAL(6, 2)"}]
    columns = [
        {"name": "issued", "path": "issued"},
        {"name": "notes", "path": "note.text", "collection": True},
        {"name": "value", "path": "value.ofType(Quantity).value", "tag": exact},
    ]
    frame = read_view(spark, {"resource": "Observation", "select": [{"column": columns}]}, tmp_path / "saved.txt")
    assert frame.schema.simpleString() == "struct<issued:timestamp,notes:array<string>,value:decimal(6,2)>"
    [row] = frame.collect()
    assert row.issued.astimezone(UTC) == datetime(2024, 5, 6, 6, 30, tzinfo=UTC)
    assert (row.notes, row.value) == (["é", "b"], Decimal("1.25"))


def test_mistakes_are_raised_before_any_job(spark: SparkSession, export: Path, tmp_path: Path) -> None:
    with pytest.raises(ViewError, match=r"the column `born`.*did you mean `birthDate`"):
        read_view(spark, view("Patient", born="birthdate"), export)
    with pytest.raises(ViewError, match="not on PATH"):
        read_view(spark, PATIENTS, export, command=tmp_path / "missing")
    with pytest.raises(ViewError, match="has no file"):
        read_view(spark, PATIENTS, tmp_path)


def test_a_bad_line_fails_the_job_with_its_cause(spark: SparkSession, tmp_path: Path) -> None:
    (tmp_path / "cut.ndjson").write_bytes(ndjson(map(reading, range(1500))) + b'{"resourceType":"Observation","id":"x')
    with pytest.raises(PySparkException, match=r"cut\.ndjson, line 1501: .*string"):
        read_view(spark, READINGS, tmp_path).collect()


def test_a_warning_fails_the_job_unless_it_is_allowed(spark: SparkSession, tmp_path: Path) -> None:
    (tmp_path / "a.ndjson").write_bytes(ndjson([reading(1) | {"valueQuantity": {"value": 5, "comparator": "<"}}]))
    with pytest.raises(PySparkException, match=r"only a bound.*allow_warnings=True"):
        read_view(spark, READINGS, tmp_path).collect()
    assert [row.value for row in read_view(spark, READINGS, tmp_path, allow_warnings=True).collect()] == [5]


@pytest.mark.skipif(sys.platform != "linux", reason="finds the executor through /proc")
def test_an_executor_that_is_killed_costs_no_rows(spark: SparkSession, export: Path, tmp_path: Path) -> None:
    killed = tmp_path / "killed"

    def kill_own_executor_once(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
        for number, batch in enumerate(batches):
            yield batch
            if number == 1 and not killed.exists():
                process = Path("/proc/self")
                while b"CoarseGrainedExecutorBackend" not in (process / "cmdline").read_bytes():
                    process = Path("/proc", (process / "stat").read_text().rsplit(")", 1)[1].split()[1])
                killed.write_text(process.name)
                os.kill(int(process.name), signal.SIGKILL)

    readings = read_view(spark, READINGS, export)
    rows = readings.mapInArrow(kill_own_executor_once, readings.schema).collect()
    assert killed.exists()
    assert sorted(row.id for row in rows) == sorted(f"o{number}" for number in range(20_000))
