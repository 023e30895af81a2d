import re
import tracemalloc
from dataclasses import replace

import rover_files as made
from krovak_toolbox.core.formats.rovers import read_rover

TEXT = made.jobxml([made.Shot(grid=(-742_000.0, -1_044_000.0, 255.0))])


def measurements(text, tmp_path):
    (tmp_path / "day.jxl").write_text(text, encoding="utf-8")
    return [replace(found, line=0) for found in read_rover(tmp_path / "day.jxl").measurements]


def test_an_antenna_may_be_recorded_after_its_use(tmp_path):
    antennas = re.compile("<AntennaRecord.*?</AntennaRecord>")
    last = "".join(antennas.findall(TEXT)) + "</FieldBook>"
    moved = antennas.sub("", TEXT).replace("</FieldBook>", last)
    assert measurements(moved, tmp_path) == measurements(TEXT, tmp_path)


def test_records_that_are_not_used_are_never_held(tmp_path):
    note = f'<NoteRecord ID="n"><Note>{"x" * 300}</Note></NoteRecord>\n'
    path = tmp_path / "long.jxl"
    path.write_text(TEXT.replace("<PointRecord>", note * 20_000 + "<PointRecord>", 1), "utf-8")
    tracemalloc.start()
    try:
        assert len(read_rover(path).measurements) == 1
        assert tracemalloc.get_traced_memory()[1] < path.stat().st_size
    finally:
        tracemalloc.stop()
