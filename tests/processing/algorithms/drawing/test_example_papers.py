"""The plan and the DXF of the example coded survey."""

from itertools import combinations, product

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsLayoutExporter, QgsProcessingContext, QgsProject

from audited_dxf import audited
from job_world import Job
from krovak_toolbox.core.mapping.layers import LINES, SYMBOLS
from krovak_toolbox.core.mapping.legend import point_symbol, reach_of
from krovak_toolbox.processing.jobs.drawing_layers import drawing_layers
from qgis_support import Log, run
from support import EXAMPLES


@pytest.fixture
def job(tmp_path):
    made = Job.new(tmp_path / "a.gpkg")
    made.run("importpoints", INPUT=str(EXAMPLES / "coded_survey.txt"))
    made.run("drawfromcodes")
    yield made
    QgsProject.instance().clear()


@pytest.mark.parametrize("given", [{}, {"MAP_SCALE": 500, "PAPER_SIZE": "A4"}])
def test_no_label_covers_another_or_a_symbol(job, tmp_path, given):
    context, log = QgsProcessingContext(), Log()
    context.setProject(QgsProject.instance())
    results = run("siteplan", log, context, JOB=str(job.path), **given)
    assert (results["PAGE_COUNT"], log.warnings) == (1, [])
    exporter = QgsLayoutExporter(context.project().layoutManager().layoutByName(results["LAYOUT"]))
    exporter.exportToPdf(str(tmp_path / "again.pdf"), QgsLayoutExporter.PdfExportSettings())
    (placed,) = exporter.labelingResults().values()
    boxes = [t.labelRect.buffered(-0.001) for t in placed.allLabels() if not t.isUnplaced]
    assert not any(a.intersects(b) for a, b in combinations(boxes, 2))
    symbols = list(drawing_layers(job.path, context.project())[SYMBOLS].getFeatures())
    for box, symbol in product(map(QgsGeometry.fromRect, boxes), symbols):
        reach = min(reach_of(point_symbol(symbol["symbol"]).strokes), 1.0) * results["SCALE"] / 1000
        assert box.distance(symbol.geometry()) > 0.9 * reach
    missing = sum(bool(symbol["label"]) for symbol in symbols) - len(boxes)
    assert missing < len(boxes) / 3 and (f"not printed: {missing}." in log) == bool(missing)


def test_gdal_reads_every_line_and_the_czech_letters_back(job, tmp_path):
    path = str(tmp_path / "a.dxf")
    job.run("exportdrawing", OUTPUT=path)
    audited(path)
    gdal.SetConfigOption("OGR_ARC_STEPSIZE", "0.8")
    source = ogr.Open(path)
    read = [(f["Text"], f.GetGeometryRef().ExportToIsoWkt()) for f in source.GetLayer()]
    gdal.SetConfigOption("OGR_ARC_STEPSIZE", None)
    assert {"třešeň", "ořech"} < {text for text, _ in read}
    lines = [QgsGeometry.fromWkt(wkt) for _, wkt in read if wkt.startswith("LINESTRING")]
    drawn = drawing_layers(job.path)[LINES]
    for feature in drawn.getFeatures():
        own = QgsGeometry(feature.geometry().constGet().segmentize(0.015))
        alike = (line for line in lines if abs(line.length() - own.length()) < 0.001)
        assert min(own.hausdorffDistance(line) for line in alike) < 0.001
