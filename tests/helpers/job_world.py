"""A job of the examples, and what its file holds."""

import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsVectorLayer

from krovak_toolbox.processing.jobs import records as job_records
from krovak_toolbox.processing.jobs.access import change, reading
from krovak_toolbox.processing.layers.gdal_calls import query
from qgis_support import Log, records, refusal, run
from support import EXAMPLES

BOOK, CONTROL = str(EXAMPLES / "field_book.zap"), str(EXAMPLES / "control.txt")
TABLES = ("points", "determinations", "observations", "books", "steps", "job")


@dataclass
class Job:
    path: Path

    @classmethod
    def new(cls, path, **details):
        run("newjob", OUTPUT=str(path), **details)
        return cls(path)

    @classmethod
    def computed(cls, path, **details):
        job = cls.new(path, **details)
        job.run("importpoints", INPUT=CONTROL)
        job.run("fieldbook", FIELD_BOOK=BOOK)
        return job

    def run(self, name, **given):
        """Returns its warnings."""
        log = Log()
        self.results = run(name, log, JOB=str(self.path), **given)
        return "\n".join(log.warnings)

    def refusal(self, name, **given):
        before = self.path.read_bytes()
        message = refusal(name, JOB=str(self.path), **given)
        assert self.path.read_bytes() == before
        return message

    def add(self, text, **given):
        (self.path.parent / "list.txt").write_text(text, encoding="utf-8")
        return self.run("importpoints", INPUT=str(self.path.parent / "list.txt"), **given)

    def layer(self):
        return QgsVectorLayer(f"{self.path}|layername=points", "job")

    def points(self):
        return {row["point"]: row for row in records(self.layer())}

    def places(self):
        return {n: (row["y"], row["x"], row["h"]) for n, row in self.points().items()}

    def state(self):
        """Every row, without the ids of points."""
        with reading(self.path) as tables:
            rows = {name: tables.run(f"SELECT * FROM {name}") for name in TABLES}
        return {name: sorted(map(repr, found)) for name, found in rows.items()}

    def sql(self, statement):
        return query(gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE), statement)

    def correct(self, line, **values):
        def write(tables):
            (row,) = (one for one in job_records.readings_in(tables, 1) if one.line == line)
            job_records.write_readings(tables, {row.id: values})

        change(self.path, write)

    def red_lines(self):
        with reading(self.path) as tables:
            step = job_records.last_computation(job_records.steps_of(tables), 1)
        return sorted(map(int, step.facts.faults.get("1", ())))

    def protocol(self):
        path = self.path.with_name("protocol.html")
        self.run("jobprotocol", OUTPUT=str(path))
        return path.read_text(encoding="utf-8")


@contextmanager
def other_process(code, path):
    command = [sys.executable, "-c", f"import sys\n{code}\nprint(flush=True)\ninput()", str(path)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        try:
            yield
        finally:
            process.kill()


def held_by_another_program(path, kind):
    code = f"import sqlite3\nheld = sqlite3.connect(sys.argv[1])\nheld.execute('BEGIN {kind}')"
    return other_process(code, path)
