"""A five-column view of 2 GB to Parquet and to CSV, beside DuckDB and Helios's runner: `views.py COMMAND`.

Each run is a process of its own. The command's time is that of its whole process, and includes syncing its file.
A peer's time leaves out starting Python and importing it.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

BYTES = 2_000_000_000
# Helios's runner gets only this much, and the command is timed on the same part.
PART_BYTES = 50_000_000
ROUNDS = 3
VIEW = Path(__file__).with_name("view.json")

# Naming the columns spares DuckDB its schema detection, and lets it skip the rest of each line.
QUERY = """
select id,
    case when starts_with(subject.reference, 'Patient/') then subject.reference[9:] end as patient,
    list_filter(code.coding, lambda c: c.system = 'http://loinc.org')[1].code as loinc,
    effectiveDateTime as taken,
    valueQuantity.value as value
from read_ndjson($source, columns = {
    id: 'varchar', subject: 'struct(reference varchar)', code: 'struct(coding struct(system varchar, code varchar)[])',
    effectiveDateTime: 'varchar', valueQuantity: 'struct(value double)'
})
"""


@dataclass
class Run:
    wall: float
    cpu: float
    peak_megabytes: float


def peer(engine: str, source: str, out: str) -> None:
    """Runs in the child, and prints its wall and CPU seconds, or else a digest of the table at `out`."""
    import duckdb

    connection = duckdb.connect()
    connection.execute("set enable_progress_bar = false")
    if engine == "digest":
        table = "read_parquet($out)" if out.endswith(".parquet") else "read_csv($out, all_varchar = true)"
        row = "hash(id, patient, loinc, taken, value::double)"
        print(*connection.execute(f"select count(*), sum({row}) from {table}", {"out": out}).fetchall()[0])
        return
    if engine == "Helios":
        import pysof

    wall, cpu = time.perf_counter(), time.process_time()
    if engine == "Helios":
        pysof.process_ndjson_to_file(json.loads(VIEW.read_text()), source, out, "csv")
    else:
        connection.execute(f"copy ({QUERY}) to $out", {"source": source, "out": out})
    print(time.perf_counter() - wall, time.process_time() - cpu)


def run(command: str, engine: str, source: Path, out: Path) -> Run:
    out.unlink(missing_ok=True)
    ours: list[str | Path] = [command, "view", VIEW, source, "--out", out]
    start = time.perf_counter()
    child = subprocess.Popen(
        ours if engine == "fhir-dsl" else [sys.executable, __file__, engine, source, out], stdout=subprocess.PIPE
    )
    _, status, usage = os.wait4(child.pid, 0)
    whole = [time.perf_counter() - start, usage.ru_utime + usage.ru_stime]
    assert status == 0 and child.stdout, f"{engine} failed"
    wall, cpu = [float(number) for number in child.stdout.read().split()] or whole
    return Run(wall, cpu, usage.ru_maxrss * 1024 / 1e6)


def write_observations(path: Path, size: int) -> None:
    """Writes copies of Synthea's Observations, each with ids of its own."""
    lines = Path(os.environ["FHIR_TEST_DATA"], "synthea", "Observation.ndjson").read_bytes()
    with path.open("wb") as file:
        for copy in range(-(-size // len(lines))):
            file.write(lines.replace(b'"id":"', b'"id":"%d-' % copy).replace(b'"Patient/', b'"Patient/%d-' % copy))
        file.flush()
        os.fsync(file.fileno())


def compare(command: str, other: str, source: Path, extension: str, rounds: int) -> None:
    outs = {engine: source.with_name(f"{engine}.{extension}") for engine in ("fhir-dsl", other)}
    runs = [[run(command, engine, source, out) for engine, out in outs.items()] for _ in range(rounds)]
    digests = {subprocess.check_output([sys.executable, __file__, "digest", "", out]) for out in outs.values()}
    assert len(digests) == 1, f"{other} gives other rows"
    ours, theirs = (
        Run(min(it.wall for it in own), min(it.cpu for it in own), max(it.peak_megabytes for it in own))
        for own in zip(*runs, strict=True)
    )
    print(
        f"{source.stat().st_size / 1e6:.0f} MB to {extension}, {int(digests.pop().split()[0])} rows, best of {rounds}"
    )
    for engine, best in zip(outs, (ours, theirs), strict=True):
        print(f"  {engine:10}{best.wall:7.2f} s{best.cpu:7.2f} s of CPU{best.peak_megabytes:6.0f} MB")
    print(f"  {theirs.wall / ours.wall:.2f} times as fast, and {theirs.cpu / ours.cpu:.2f} by CPU time", flush=True)


def main(command: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "Observation.ndjson")
        write_observations(source, BYTES)
        compare(command, "DuckDB", source, "parquet", ROUNDS)
        compare(command, "DuckDB", source, "csv", ROUNDS)
        # Its wheel needs glibc 2.38. Where that is missing, importing the package itself hides the cause.
        loading = subprocess.run([sys.executable, "-c", "import pysof._pysof"], capture_output=True, text=True)
        if loading.returncode != 0:
            print(f"Helios was not timed, since pysof does not load: {loading.stderr.splitlines()[-1]}")
            return
        write_observations(source, PART_BYTES)
        compare(command, "Helios", source, "csv", 1)


if __name__ == "__main__":
    if len(sys.argv) == 2:
        main(sys.argv[1])
    else:
        peer(*sys.argv[1:])
