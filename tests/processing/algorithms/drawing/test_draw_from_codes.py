"""krovak:drawfromcodes gives the lines that others drew, and follows a job."""

import csv
import gzip
import re

import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSize

from job_world import Job
from krovak_toolbox.core.mapping.legend import LINE_TYPES
from krovak_toolbox.processing.jobs import review
from krovak_toolbox.processing.jobs.access import reading
from krovak_toolbox.processing.jobs.drawing_layers import drawing_layers, drawing_setup
from krovak_toolbox.processing.jobs.undoing import redo_step, undo_last_step
from krovak_toolbox.processing.layers.map_style import drawing_style
from qgis_support import Log, layer, point_layer, records, run, values
from support import DATA, EXAMPLES, REFERENCE, needs_reference, rows

LIST = """1 742000 1042000 200.00 3 plot Z
2 742010 1042000 200.10 3 plot
3 742010 1042010 200.20 3 plot K
4 742000 1042010 200.30 3 sachta
5 742005 1042012 200.40 3
"""


def shapes(lines):
    return {row["points"]: row.geometry() for row in lines.getFeatures()}


@needs_reference
def test_carlsons_list_gives_its_lines_and_its_slips(tmp_path):
    with (REFERENCE / "drawing" / "carlson_topo.txt").open() as file:
        number, north, east, h, note = zip(*csv.reader(file))
    places = [tuple(map(float, place)) for place in zip(east, north, h)]
    names = [
        "BENCH",
        "BLD",
        "BS",
        "CPAD",
        "EP",
        "FL",
        "FLOW",
        "IBOX",
        "IRBOX",
        "LIP",
        "PED",
        "TBC",
        "TBFC",
        "TOE",
    ]
    (tmp_path / "c.csv").write_text("codes,kind\n" + "".join(f"{name},line\n" for name in names))
    log, points = Log(), point_layer(places, "", point=list(number), note=list(note))
    lines = run("drawfromcodes", log, INPUT=points, CODES=str(tmp_path / "c.csv"))["OUTPUT"]
    wanted = rows("drawing/carlson_topo_lines.csv")
    assert [(r["code"], r["points"]) for r in records(lines)] == [
        (row["code"], row["points"]) for row in wanted
    ]
    drawn = list(shapes(lines).values())
    lengths = [float(row["length"]) for row in wanted]
    assert [shape.length() for shape in drawn] == pytest.approx(lengths, abs=0.001)
    curves = [g.constGet().curveAt(n) for g in drawn for n in range(g.constGet().nCurves())]
    assert sum(c.numPoints() // 2 for c in curves if c.hasCurvedSegments()) == 19
    slips = re.findall(r"(\d+) \((?:TOE|BS|LIP|FL)\)", "\n".join(log.warnings))
    assert slips == ["318", "378", "381", "375", "451", "312"]


@needs_reference
def test_a_czech_surveyors_lines_are_drawn_by_numbers():
    listed = str(REFERENCE / "dtm" / "v143_change_model_SS.txt")
    wanted = rows("drawing/czech_lines.csv")
    typed = "\n".join(f"{row['kind']}: {row['points']}" for row in wanted)
    points = run("importpoints", INPUT=listed)["OUTPUT"]
    lines = run("drawfromcodes", INPUT=points, LINES=typed, JOIN_CODES=False)["OUTPUT"]
    lengths = [shape.length() for shape in shapes(lines).values()]
    assert lengths == pytest.approx([float(row["length"]) for row in wanted], abs=0.001)
    assert sum(round(length, 3) for length in lengths) == pytest.approx(174.118, abs=1e-6)


def test_the_example_is_drawn_without_a_slip(tmp_path):
    points = run("importpoints", INPUT=str(EXAMPLES / "coded_survey.txt"))["OUTPUT"]
    log, report = Log(), tmp_path / "report.html"
    given = {"SYMBOLS": "memory:", "SLOPES": "memory:", "REPORT": str(report), "MAP_SCALE": 250}
    results = run("drawfromcodes", log, INPUT=points, **given)
    assert log.warnings == []
    assert results["OUTPUT"].wkbType() == QgsWkbTypes.Type.CompoundCurveZ
    assert {"budova", "plot2", "hrana", "vedeni"} <= set(values(results["OUTPUT"], "code"))
    assert "jabloň" in values(results["SYMBOLS"], "label")
    assert values(results["SLOPES"], "code") == ["hrana"]
    assert results["SYMBOLS"].renderer().referenceScale() == 250
    assert "budova" in report.read_text(encoding="utf-8")


class Drawn(Job):
    def lines(self):
        return drawing_layers(self.path)["drawing_lines"]

    def symbols(self):
        return drawing_layers(self.path)["drawing_symbols"]

    def corners(self, points):
        shape = shapes(self.lines())[points]
        return [(round(-v.x() - 742000, 3), round(-v.y() - 1042000, 3)) for v in shape.vertices()]

    def stale(self):
        with reading(self.path) as tables:
            return review.stale_steps(tables)


@pytest.fixture
def job(tmp_path):
    job = Drawn.new(tmp_path / "job.gpkg")
    job.add(LIST)
    assert job.run("drawfromcodes", LINES="zed: 4 (5) 3") == ""
    return job


def test_moving_a_control_point_and_recomputing_moves_the_drawing(tmp_path):
    job = Drawn.computed(tmp_path / "job.gpkg")
    job.run("drawfromcodes", LINES="plot: 1 2 3")
    before = job.corners("1 2 3")
    listed = [line.split() for line in (EXAMPLES / "control.txt").read_text("utf-8").splitlines()]
    moved = "".join(f"{n} {float(y) + 0.05:.2f} {x} {h}\n" for n, y, x, h, *_ in listed)
    job.add(moved, ON_DUPLICATE="replace")
    job.run("recomputejob")
    assert job.corners("1 2 3") == [pytest.approx((y + 0.05, x), abs=0.0011) for y, x in before]
    assert job.stale() == []
    undo_last_step(job.path)
    assert job.corners("1 2 3") == before


def test_a_job_keeps_its_typed_lines_and_each_drawing_can_be_undone(job):
    job.run("drawfromcodes", LINES="vrata: 1 4")
    job.run("drawfromcodes")
    assert values(job.lines(), "points") == ["1 2 3", "4 (5) 3", "1 4"]
    assert job.protocol().count("Drawing from codes") == 1
    for count in (3, 2, 0):
        undo_last_step(job.path)
        assert job.lines().featureCount() == count
    redo_step(job.path)
    assert (job.lines().featureCount(), values(job.symbols(), "label")) == (2, ["200.30"])
    job.run("drawfromcodes", REPLACE_LINES=True)
    assert values(job.lines(), "points") == ["1 2 3"]


def test_the_drawing_follows_a_renumbering(job):
    job.run("renumberpoints", NUMBERS="1 = 4\n4 = 1\n5 = 55")
    assert values(job.lines(), "points") == ["4 2 3", "1 (55) 3"]
    assert (values(job.symbols(), "point"), job.stale()) == (["1"], [])
    job.add("55 742005 1042013 200.40 3", ON_DUPLICATE="replace")
    job.run("recomputejob")
    assert job.corners("1 (55) 3") == [(0, 10), (5, 13), (10, 10)]
    for _ in range(3):
        undo_last_step(job.path)
    assert values(job.lines(), "points") == ["1 2 3", "4 (5) 3"]


def test_a_join_follows_its_renumbered_point(job):
    job.add("6 742020 1042000 200 3 zed N2")
    job.run("drawfromcodes")
    job.run("renumberpoints", NUMBERS="2 = 3\n3 = 2\n6 = 66")
    for _ in range(2):
        assert job.run("drawfromcodes") == ""
        assert job.corners("66 3") == [(20, 0), (10, 0)]


def test_a_drawing_that_format_1_stored_goes_on(tmp_path):
    """In it, the wall was deleted by hand and the manhole turned."""
    job = Drawn(tmp_path / "job.gpkg")
    job.path.write_bytes(gzip.decompress((DATA / "codes" / "drawing-1.gpkg.gz").read_bytes()))
    assert job.stale() == []
    job.add("3 742010 1042011 200.20 3 plot K", ON_DUPLICATE="replace")
    job.run("recomputejob")
    assert job.corners("1 2 3") == [(0, 0), (10, 0), (10, 11)]
    assert (job.lines().featureCount(), values(job.symbols(), "rotation")) == (1, [30])
    job.run("drawfromcodes", DISCARD_EDITS=True)
    assert values(job.lines(), "points") == ["1 2 3", "4 (5) 3"]


def test_every_mark_of_a_line_can_be_seen():
    """Qt drew nothing of a mark that is one upright tick."""
    for kind in (kind for kind in LINE_TYPES.values() if kind.mark):
        lines = layer(["LINESTRING (0 0, 12 0)"], symbol=[kind.number], colour=["#000000"])
        drawing_style("drawing_lines", 500, lines)
        settings = QgsMapSettings()
        settings.setLayers([lines])
        settings.setDestinationCrs(lines.crs())
        settings.setExtent(QgsRectangle(0, -0.5, 12, 0.5))
        settings.setOutputSize(QSize(720, 60))
        painting = QgsMapRendererSequentialJob(settings)
        painting.start()
        painting.waitForFinished()
        image = painting.renderedImage()
        assert any(image.pixelColor(x, 36).lightness() < 160 for x in range(720)), kind.number


def test_new_codes_and_awaited_points_make_the_drawing_stale(job):
    assert "Points that are not in" in job.run("drawfromcodes", LINES="zed: 1 7")
    for point, lines, symbols in (("7 742020 1042020", 3, 1), ("8 742030 1042020 strom", 3, 2)):
        job.add(point)
        assert job.stale()
        job.run("recomputejob")
        counts = job.lines().featureCount(), job.symbols().featureCount()
        assert (counts, job.stale()) == ((lines, symbols), [])


def test_what_was_edited_by_hand_survives(job):
    lines, symbols = job.lines(), job.symbols()
    lines.startEditing()
    lines.moveVertex(-742011, -1042001, 1, 1)
    lines.deleteFeature(2)
    own = QgsFeature(lines.fields())
    own.setGeometry(
        QgsGeometry.fromWkt("CompoundCurveZ ((-742000 -1042000 0, -742001 -1042001 0))")
    )
    own["points"] = "own"
    lines.addFeature(own)
    symbols.startEditing()
    symbols.changeAttributeValue(1, symbols.fields().lookupField("rotation"), 30)
    assert lines.commitChanges()
    assert symbols.commitChanges()
    assert job.run("drawfromcodes") == ""
    moved = "3 742010 1042011 200.20 3 plot K\n4 742000 1042011 201.00 3 sachta"
    job.add(moved, ON_DUPLICATE="replace")
    assert "You reshaped" in job.run("recomputejob")
    assert values(job.lines(), "points") == ["1 2 3", "own"]
    assert job.corners("1 2 3") == [(0, 0), (11, 1), (10, 11)]
    assert [(row["rotation"], row["label"]) for row in records(job.symbols())] == [(30, "201.00")]
    job.run("drawfromcodes", LINES="zed: 4 (5) 3")
    assert values(job.lines(), "points") == ["1 2 3", "own", "4 (5) 3"]
    assert "no longer drawn" in job.run("drawfromcodes", JOIN_CODES=False)
    job.run("drawfromcodes", JOIN_CODES=True, DISCARD_EDITS=True)
    assert job.corners("1 2 3") == [(0, 0), (10, 0), (10, 11)]
    assert (job.lines().featureCount(), values(job.symbols(), "rotation")) == (3, [0])


def test_a_job_keeps_its_code_table_and_its_scale(job, tmp_path):
    (tmp_path / "firm.csv").write_text("codes;kind;symbol;DTM\nplot;line;2.11;162\nzed;line\n")
    job.run("drawfromcodes", CODES=str(tmp_path / "firm.csv"), MAP_SCALE=200)
    (tmp_path / "firm.csv").unlink()
    job.add("2 742010 1042001 200.10 3 plot", ON_DUPLICATE="replace")
    assert "sachta 1× (4)" in job.run("recomputejob")
    assert values(job.lines(), "symbol") == ["2.11", "0.012"]
    assert job.lines().renderer().referenceScale() == 200
    with reading(job.path) as tables:
        assert drawing_setup(tables).table.feature("plot").extra == {"DTM": "162"}


def test_a_layers_points_join_a_local_or_slovak_job(tmp_path):
    job = Drawn.new(tmp_path / "job.gpkg", SYSTEM="local", RULES="SK 461/2009")
    points = point_layer([(0, 0), (5, 0)], "", point=["1", "2"], note=["zed", "múr"])
    job.run("drawfromcodes", INPUT=points)
    assert (values(job.lines(), "code"), len(job.points()), job.stale()) == (["mur"], 2, [])


def test_a_lost_column_is_named_and_a_lost_table_drawn_anew(job):
    job.sql("ALTER TABLE drawing_lines RENAME COLUMN symbol TO znacka")
    assert "lacks the column “symbol”" in job.refusal("drawfromcodes")
    job.sql("DROP TABLE drawing_lines")
    job.run("drawfromcodes")
    assert job.lines().featureCount() == 2
