"""SQL on FHIR views as Spark DataFrames. Spark reads the lines, and the `fhir-dsl` command makes their rows."""

import hashlib
import json
import shutil
from collections.abc import Mapping, Sequence
from os import PathLike, fspath
from pathlib import Path

from pyspark import SparkFiles, cloudpickle
from pyspark.sql import DataFrame, SparkSession, functions
from pyspark.sql.pandas.types import from_arrow_schema

from . import _runner

__all__ = ["ViewError", "read_view"]

# The executors get the runner's code with each task, so the package need not be installed on them.
cloudpickle.register_pickle_by_value(_runner)  # type: ignore[no-untyped-call]

_EXTENSIONS = ("ndjson", "jsonl", "ndjson.gz", "jsonl.gz")

# The commands that each application has been sent, by their names there.
_shipped: set[tuple[str, str]] = set()


class ViewError(ValueError):
    """The view cannot be run: it has a mistake, or there is no command or no file to run it with."""


def read_view(
    spark: SparkSession,
    view: Mapping[str, object],
    path: str | PathLike[str] | Sequence[str | PathLike[str]],
    *,
    fhir_version: str = "r4",
    base_aliases: Sequence[str] = (),
    allow_warnings: bool = False,
    command: str | PathLike[str] = "fhir-dsl",
) -> DataFrame:
    """Gives the rows of a ViewDefinition for the resources in NDJSON files, with the view's names and types.

    Args:
        spark: A classic session. Spark Connect cannot ship the command.
        view: The ViewDefinition, as `json.load` gives it.
        path: Files, folders or globs, in any storage that Spark knows. A folder is read with its subfolders, for the
            files that end in `.ndjson` or `.jsonl`, with or without `.gz`.
        fhir_version: `r4`, `r4b` or `r5`.
        base_aliases: The base URLs of the server that the resources came from, for references that start with one.
        allow_warnings: Whether a warning only goes to the executor's log. Otherwise it fails the job.
        command: The command's name on `PATH`, or its path. It must be built for the executors' system too.

    Raises:
        ViewError: The view has a mistake, or the command or the files are missing. A bad line fails the job later.
    """
    found = shutil.which(command)
    if found is None:
        raise ViewError(f"the command `{fspath(command)}` is not on PATH; install the crate fhir-dsl-cli")
    aliases = [base_aliases] if isinstance(base_aliases, str) else base_aliases
    options = [f"--fhir-version={fhir_version}", *(f"--base-alias={url}" for url in aliases)]
    runner = _runner.Runner(json.dumps(view), (*options, *(() if allow_warnings else ("--strict",))))
    try:
        schema = from_arrow_schema(runner.run(found, b"").schema)
    except RuntimeError as error:
        raise ViewError(str(error)) from None
    paths = [fspath(path)] if isinstance(path, str | PathLike) else [fspath(each) for each in path]
    lines, name = _lines(spark, paths), _ship(spark, Path(found))
    return lines.mapInArrow(lambda batches: runner.rows(SparkFiles.get(name), batches), schema)


def _lines(spark: SparkSession, paths: list[str]) -> DataFrame:
    """Each line with its line feed, its file, and the byte at which its part of that file starts."""
    any_case = ("".join(f"[{c}{c.upper()}]" if c.isalpha() else c for c in ending) for ending in _EXTENSIONS)
    # A file that is named outright is read whatever its extension.
    names = [*(f"*.{ending}" for ending in any_case), *(path.rsplit("/", 1)[-1] for path in paths)]
    glob = "{" + ",".join(filter(None, names)) + "}"
    text = spark.read.text(paths, lineSep="\n", recursiveFileLookup=True, pathGlobFilter=glob)
    if not text.inputFiles():
        raise ViewError(f"{', '.join(paths)} has no file that ends in .ndjson or .jsonl, with or without .gz")
    line = functions.concat(text.value.cast("binary"), functions.lit(b"\n"))
    return text.select(line, "_metadata.file_path", "_metadata.file_block_start")


def _ship(spark: SparkSession, command: Path) -> str:
    """Sends the command to the executors once, and gives its name there. Two builds of it never share a name."""
    context, name = spark.sparkContext, f"fhir-dsl-{hashlib.sha256(command.read_bytes()).hexdigest()[:16]}"
    if (context.applicationId, name) not in _shipped:
        # An executor that starts later fetches this copy, and Spark removes the folder when the application ends.
        folder = Path(SparkFiles.getRootDirectory(), "fhir-dsl-source")
        folder.mkdir(exist_ok=True)
        context.addFile(str(shutil.copy(command, folder / name)))
        _shipped.add((context.applicationId, name))
    return name
