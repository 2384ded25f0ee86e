"""Times a five-column view on Spark beside Spark's own JSON reader: `benchmark.py OBSERVATIONS.ndjson [COPIES]`."""

import json
import os
import sys
import tempfile
import time
from pathlib import Path

from pyspark.sql import DataFrame, SparkSession

from fhir_dsl_spark import read_view

ROUNDS = 3
VIEW = Path(__file__).parents[2] / "benchmarks" / "view.json"
SCHEMA = """id string, subject struct<reference: string>, effectiveDateTime string,
    code struct<coding: array<struct<system: string, code: string>>>, valueQuantity struct<value: double>"""
COLUMNS = [
    "id",
    "if(startswith(subject.reference, 'Patient/'), substr(subject.reference, 9), null) as patient",
    "get(filter(code.coding, c -> c.system = 'http://loinc.org'), 0).code as loinc",
    "effectiveDateTime as taken",
    "valueQuantity.value as value",
]


def cpu_seconds() -> float:
    """That of this session's processes: the driver, the executors, their workers and the commands that have ended."""
    ticks = 0
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            fields = stat.read_text().rsplit(")", 1)[1].split()
        except OSError:
            continue
        ticks += sum(map(int, fields[11:15])) if int(fields[3]) == os.getsid(0) else 0
    return ticks / os.sysconf("SC_CLK_TCK")


def timed(frame: DataFrame) -> tuple[float, float, int]:
    """The wall and CPU seconds to hash every row, and the hashes' sum."""
    start, cpu = time.perf_counter(), cpu_seconds()
    total: int = frame.selectExpr("sum(hash(*))").collect()[0][0]
    return time.perf_counter() - start, cpu_seconds() - cpu, total


def main(source: Path, copies: int) -> None:
    os.environ.update(SPARK_LOCAL_IP="127.0.0.1", PYSPARK_PYTHON=sys.executable)
    builder = SparkSession.builder.master("local-cluster[2,1,1024]").config("spark.driver.host", "127.0.0.1")
    spark = builder.config("spark.ui.enabled", False).config("spark.ui.showConsoleProgress", False).getOrCreate()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "Observation.ndjson")
        path.write_bytes(source.read_bytes() * copies)
        frames = {
            "read_view": read_view(spark, json.loads(VIEW.read_text()), path),
            "spark.read.json": spark.read.json(str(path), SCHEMA).selectExpr(*COLUMNS),
        }
        runs = [[timed(frame) for frame in frames.values()] for _ in range(ROUNDS)]
        assert len({total for run in runs for _, _, total in run}) == 1, "the rows differ"
        print(f"{path.stat().st_size / 1e6:.0f} MB, best of {ROUNDS}")
        for name, own in zip(frames, zip(*runs, strict=True), strict=True):
            print(f"{name:16}{min(run[0] for run in own):6.1f} s{min(run[1] for run in own):6.1f} s of CPU")
    spark.stop()


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]) if len(sys.argv) > 2 else 200)
