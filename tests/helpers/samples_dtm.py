"""Runs of the technical map's algorithms, edits of its layers, and their sample runs."""

from osgeo import ogr

import made_dtm
from qgis_support import run

SHAPES = {"lines": "LINESTRING ({})", "outlines": "MULTIPOLYGON ((({})))"}
DETAILS = {"JOB_NAME": "Plot <u> & brána", "SURVEYOR": "zpracovatel", "ORGANISATION": "organizace"}
DETAILS |= {"SURVEY_DATE": "2026-05-04", "AZI": "0000", "VERIFICATION_DATE": "6. 5. 2026"}
DETAILS |= {"VERIFICATION_NUMBER": "1/2026"}


def imported(source, folder, **more):
    path = folder / "map.gpkg"
    run("importdtm", INPUT=str(source), OUTPUT=str(path), **more)
    return path


def draw(path, table, vertices, **values):
    """Add a feature whose vertices are in metres from the made-up map's origin."""
    draw_all(path, [(table, vertices, values)])


def draw_all(path, features):
    dataset = ogr.Open(str(path), 1)
    dataset.StartTransaction()
    for table, vertices, values in features:
        moved = ((made_dtm.EAST + e, made_dtm.NORTH + n, *h) for e, n, *h in vertices)
        text = ", ".join(" ".join(map(str, vertex)) for vertex in moved)
        layer = dataset.GetLayerByName(table)
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(SHAPES.get(table, "POINT ({})").format(text)))
        for name, value in values.items():
            feature.SetField(name, value)
        layer.CreateFeature(feature)
    dataset.CommitTransaction()


def sql(path, statement):
    dataset = ogr.Open(str(path), 1)
    result = dataset.ExecuteSQL(statement)
    rows = [list(row.items().values()) for row in result or ()]
    dataset.ReleaseResultSet(result)
    return rows


def samples(folder):
    state = made_dtm.write_state(folder / "state.jvf.xml", 1, "1.5.0.2")
    path = imported(state, folder)
    draw(path, "lines", [(20, 20, 251.4), (0, 20, 251)], code=made_dtm.FENCE, DruhPlotu=1)
    return {
        "checkdtm": {"INPUT": str(state)},
        "importdtm": {"INPUT": str(state)},
        "exportdtm": {"INPUT": str(path), "FILE_NAME": "zakazka", **DETAILS},
    }
