"""The manual's table of limits has the figures of the source."""

from importlib import import_module

from support import ROOT

# One for each row, in the table's order.
CONSTANTS = """
core.archives.LARGEST_FILE
core.archives.LARGEST_FILE
core.archives.MOST_FILES
core.formats.text.decoding.LONGEST_LINE
core.formats.cadastre.vfk.blocks._LONGEST_ROW
core.formats.xml_files.DEEPEST
core.formats.jvf.schemas.LARGEST_SCHEMAS
processing.algorithms.technical_map.store.writing.MOST_COLUMNS
core.formats.rovers.files.LARGEST_FILE
core.formats.rovers.files.MOST_ZIPPED
core.formats.rovers.source.MOST_MEASUREMENTS
core.gnss.pairing.MOST_REPEATS
core.formats.levels.recorder.MOST_LINES
core.formats.xml_files.LARGEST_XML
core.adjustment.network.MOST_POINTS
core.adjustment.network.MOST_MEASURES
core.adjustment.network.MOST_CORRELATED
core.adjustment.solving.sparse._WIDEST_FRONT
core.adjustment.solving.sparse._MOST_STORED
processing.algorithms.stakeout.stake_out._MOST_POINTS
core.alignment.curves.MOST_DETAIL_POINTS
core.terrain.triangulation.building.WIDEST
core.terrain.contours.MOST_LEVELS
core.terrain.contours.MOST_CONTOUR_VERTICES
core.terrain.cells.MOST_CELLS
core.terrain.profiles.along_axis.MOST_SECTIONS
core.terrain.profiles.along_axis.WIDEST
core.alignment.curves.MOST_DETAIL_POINTS
core.terrain.profiles.panel.MOST_SHEETS
core.job.calculator._MOST_CORNERS
core.formats.positions._LONGEST
core.sheets.cover.MOST_SHEETS
processing.algorithms.sheets.sheets_by_name.files.MOST_FILES
core.sheets.sm_services._MOST_SHEETS
core.sheets.sm_services.LARGEST_REPLY
processing.algorithms.transformation.install_grids._LARGEST_GRID
processing.algorithms.transformation.grid_layer._MOST_POINTS
processing.algorithms.transformation.grid_raster._MOST_PIXELS
processing.algorithms.transformation.reproject_raster.algorithm._MOST_PIXELS
processing.outputs.formats.MOST_SHEET_ROWS
processing.outputs.formats._LONGEST_TEXT
core.points.ranges._LONGEST_RUN
core.job.renumbering._LONGEST_RANGE
core.formats.code_tables.LARGEST_TABLE
core.mapping.grammar._LONGEST_NOTE
processing.jobs.records.LARGEST_INPUT
core.formats.lists.search._MOST_COLUMNS
processing.surveying.spreadsheets.LARGEST_GLANCED
core.adjustment.suspects.MOST_SUSPECTS
processing.surveying.file_verdicts.MOST_TOLD
core.documents.MOST_ROWS
ui.protocol_window.MOST_ROWS_IN_WINDOW
core.drawing.paging.MOST_PAGES
core.drawing.site_plan.sheets.MOST_SHEETS
core.drawing.site_plan.sketch.MOST_SKETCHED
processing.reports.sketch._MOST_MARKS
processing.algorithms.networks.adjust_network.protocol._MOST_DRAWN
"""
UNITS = {"kB": 1, "MB": 2, "GB": 3}


def test_each_figure_is_that_of_its_constant():
    lines = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8").splitlines()
    rows = [line.split(" | ") for line in lines if line.startswith("| ")][1:]
    assert len(rows) == len(CONSTANTS.split())
    for (what, figure, _), constant in zip(rows, CONSTANTS.split()):
        module, _, name = constant.rpartition(".")
        power = UNITS.get(figure[-2:], 0)
        number = int("".join(filter(str.isdigit, figure)))
        value = getattr(import_module(f"krovak_toolbox.{module}"), name)
        assert value in (number * 1000**power, number * 1024**power), what
