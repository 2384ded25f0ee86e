"""DuckDB's side of the `ndjson` benchmark: prints seconds, peak bytes of memory, and the totals of three columns."""

import sys
import time
from pathlib import Path

import duckdb

# Naming the columns spares DuckDB its schema detection, and lets it skip the rest of each line.
QUERY: str = """
select count(*), sum(strlen(id)) + sum(strlen(loinc)), round(sum(value))::bigint from (
    select id, list_filter(code.coding, lambda c: c.system = 'http://loinc.org')[1].code as loinc, valueQuantity.value
    from read_ndjson(?, columns = {
        id: 'varchar',
        code: 'struct(coding struct(system varchar, code varchar)[])',
        valueQuantity: 'struct(value double)'
    })
)
"""


def peak_bytes() -> int:
    status: list[str] = Path("/proc/self/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in status if line.startswith("VmHWM:")) * 1024


def main(threads: int, path: str) -> None:
    connection: duckdb.DuckDBPyConnection = duckdb.connect(config={"threads": threads})
    connection.execute("set enable_progress_bar = false")
    start: float = time.perf_counter()
    totals: tuple[int, ...] = connection.execute(QUERY, [path]).fetchall()[0]
    print(time.perf_counter() - start, peak_bytes(), *totals)


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2])
