"""What runs on an executor: it hands each batch of lines to the command, and reads the rows back."""

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc


@dataclass(frozen=True)
class Place:
    """Where some lines come from: a file, the byte at which Spark split it, and how many lines since then."""

    file: str = ""
    start: int = 0
    lines_before: int = 0

    def named_in(self, message: str) -> str:
        """The command's message, with this place for its own standard input."""

        def name(match: re.Match[str]) -> str:
            if match[1] is None:
                return self.file
            part = f" of the part that starts at byte {self.start}" if self.start else ""
            return f"{self.file}, line {int(match[1]) + self.lines_before}{part}"

        return re.sub(r"standard input(?:, line (\d+))?", name, message)


@dataclass(frozen=True)
class Runner:
    """A view's JSON, and the command's options."""

    view: str
    options: tuple[str, ...]

    def rows(self, command: str, batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
        """The rows of one partition. Each batch has the columns of `_lines`."""
        place = Place()
        for batch in batches:
            for lines, file, start in _by_part(batch):
                place = place if (file, start) == (place.file, place.start) else Place(file, start)
                yield from self.run(command, _joined(lines), place).to_batches()
                place = Place(file, start, place.lines_before + len(lines))

    def run(self, command: str, lines: bytes | memoryview, place: Place | None = None) -> pa.Table:
        """Runs the command to its end, so that no row is given unless all the lines were read."""
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "view").write_text(self.view, encoding="utf-8")
            done = subprocess.run(
                [os.path.abspath(command), "view", "view", "-", "--format=arrow", "--allow-empty", *self.options],
                input=lines,
                capture_output=True,
                cwd=folder,
                # Spark gives each task one core.
                env={**os.environ, "RAYON_NUM_THREADS": "1"},
            )
        message = (place or Place()).named_in(done.stderr.decode(errors="replace")).strip()
        if done.returncode != 0:
            message = message.removeprefix("error: ").replace("leave out --strict", "set allow_warnings=True")
            raise RuntimeError(message or f"fhir-dsl ended with the status {done.returncode}")
        if message:
            print(message, file=sys.stderr)
        return pa.ipc.open_stream(done.stdout).read_all()


def _by_part(batch: pa.RecordBatch) -> Iterator[tuple[pa.Array, str, int]]:
    """Splits a batch where its lines pass from one part of a file to another."""
    lines, files, starts = batch.columns
    ends = {end for column in (files, starts) for end in pc.run_end_encode(column).run_ends.to_pylist()}
    first = 0
    for end in sorted(ends):
        yield lines[first:end], files[first].as_py(), starts[first].as_py()
        first = end


def _joined(lines: pa.Array) -> memoryview:
    """Arrow keeps the lines end to end, so this copies nothing."""
    _, offsets, data = lines.buffers()
    bounds = memoryview(offsets).cast("q" if pa.types.is_large_binary(lines.type) else "i")
    return memoryview(data)[bounds[lines.offset] : bounds[lines.offset + len(lines)]]
