"""DuckDB's side of the `search` benchmark: prints seconds, CPU seconds, peak bytes of memory, and three totals."""

import sys
import time

import duckdb
from duckdb_ndjson import peak_bytes

# Naming the columns spares DuckDB its schema detection, and lets it skip the rest of each line.
READINGS: str = """
    select id, subject.reference as patient, effectiveDateTime as taken, valueQuantity.value
    from read_ndjson($folder || '/Observation.ndjson', columns = {{
        id: 'varchar',
        code: 'struct(coding struct(system varchar, code varchar)[])',
        valueQuantity: 'struct(value double)',
        {more}
    }})
    where len(list_filter(code.coding, lambda c: c.system = 'http://loinc.org' and c.code = '29463-7')) > 0
"""
PATIENTS: str = "read_ndjson($folder || '/Patient.ndjson', columns = {id: 'varchar', birthDate: 'varchar'})"
SUBJECT: str = "subject: 'struct(reference varchar)'"
FILTERED: str = READINGS.format(more="").replace("subject.reference as patient, effectiveDateTime as taken, ", "")
LINKED: str = READINGS.format(more=SUBJECT).replace("effectiveDateTime as taken, ", "")
DATED: str = READINGS.format(more=f"{SUBJECT}, effectiveDateTime: 'timestamptz'")

QUERIES: dict[str, str] = {
    "filter": f"select count(*), sum(strlen(id)), round(sum(value))::bigint from ({FILTERED})",
    "join": f"""
        select count(*), sum(strlen(r.id) + strlen(p.birthDate)), round(sum(value))::bigint
        from ({LINKED}) r left join {PATIENTS} p on r.patient = 'Patient/' || p.id
    """,
    "latest": f"""
        select count(*), sum(strlen(p.id) + strlen(p.birthDate)), round(sum(value))::bigint
        from {PATIENTS} p
        left join (select patient, arg_max(value, taken) as value from ({DATED}) group by patient) r
        on r.patient = 'Patient/' || p.id
    """,
}


def main(query: str, threads: int, folder: str) -> None:
    connection: duckdb.DuckDBPyConnection = duckdb.connect(config={"threads": threads})
    connection.execute("set enable_progress_bar = false")
    start, cpu_start = time.perf_counter(), time.process_time()
    totals: tuple[int, ...] = connection.execute(QUERIES[query], {"folder": folder}).fetchall()[0]
    print(time.perf_counter() - start, time.process_time() - cpu_start, peak_bytes(), *totals)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), sys.argv[3])
