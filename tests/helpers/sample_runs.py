"""One ordinary run of every algorithm, with its inputs as files and its CRSs as typed text."""

import json
from importlib import import_module
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

import made_grids
from qgis_support import rectangle
from support import EXAMPLES

KNOWN = {"A": (745000, 1045000), "B": (745000, 1045100), "C": (745100, 1045100)}
KNOWN |= {"D": (745100, 1045000)}
SHEET = {name: ["a"] for name in ("sheet", "north", "east", "south", "west")}
BOOK = "station target hz horizontal\nA B 0 100\nA n 50 70.711\nn A 0 70.711\nn C 200 70.711"


def vector_file(path, wkts, epsg=5514, name="data", **attributes):
    """Written by GDAL alone, so that QGIS has not seen its CRS. It adds to a file that exists."""
    drivers = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".sqlite": "SQLite"}
    driver, crs = ogr.GetDriverByName(drivers[path.suffix]), osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    dataset = driver.Open(str(path), 1) if path.exists() else driver.CreateDataSource(str(path))
    shapes = [ogr.CreateGeometryFromWkt(wkt) for wkt in wkts]
    options = ["LAUNDER=NO"] * (path.suffix == ".sqlite")
    table = dataset.CreateLayer(name, crs, shapes[0].GetGeometryType(), options)
    kinds = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}
    for field, column in attributes.items():
        table.CreateField(ogr.FieldDefn(field, kinds[type(column[0])]))
    table.StartTransaction()
    for index, shape in enumerate(shapes):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetGeometry(shape)
        for field, column in attributes.items():
            feature.SetField(field, column[index])
        table.CreateFeature(feature)
    table.CommitTransaction()
    return str(path)


def raster_file(path, epsg, corner, size, grid):
    driver, crs = gdal.GetDriverByName("GTiff"), osr.SpatialReference()
    dataset = driver.Create(str(path), *grid.shape[::-1], 1, gdal.GDT_Float32)
    crs.ImportFromEPSG(epsg)
    dataset.SetProjection(crs.ExportToWkt())
    dataset.SetGeoTransform((corner[0], size, 0, corner[1], 0, -size))
    dataset.GetRasterBand(1).WriteRaster(0, 0, *grid.shape[::-1], grid.astype("float32").tobytes())
    return str(path)


def at(y, x):
    return f"{-y},{-x} [EPSG:5514]"


def sample_runs(folder):
    """Parameters by the algorithm's name, without its outputs."""
    corners = [f"POINT ({-y} {-x})" for y, x in KNOWN.values()]
    points = vector_file(folder / "points.gpkg", corners, point=list(KNOWN))
    shapefile = vector_file(folder / "points.shp", corners, point=list(KNOWN))
    squares = [rectangle(-745000 + 20 * n, -1045000, 20, 10) for n in range(2)]
    parcels = vector_file(folder / "parcels.gpkg", squares, parcel=["1/1", "1/2"])
    utm = vector_file(folder / "utm.gpkg", ["POINT (458000 5548000)"], 32633)
    axis = ["LINESTRING (-745000 -1045000, -745000 -1044700, -744700 -1044700)"]
    sheet = [rectangle(-717500, -1154000, 2500, 2000)]
    terrain = raster_file(folder / "terrain.tif", 4258, (14, 50), 1e-4, np.full((20, 20), 300.0))
    key = {"format": "krovak-local-key", "version": 1, "kind": "affine", "shift": [1, 2]}
    key |= {"source_crs": "EPSG:5514", "target_crs": "EPSG:8353", "matrix": [[1, 0], [0, 1]]}
    key |= dict.fromkeys(("identical", "residuals", "hull"))
    (folder / "key.json").write_text(json.dumps(key))
    (folder / "book.txt").write_text(BOOK)
    book = {"FIELD_BOOK": str(folder / "book.txt"), "CONTROL": points, "SCALE": 1}
    near = {"GRID": "CR-2005", "EXTENT": "14,14.2,50,50.2 [EPSG:4258]"}
    tangents = {"START": at(*KNOWN["A"]), "VERTEX": at(*KNOWN["B"]), "END": at(*KNOWN["C"])}
    measures = {
        "orthogonal": "A 0 0\nB 100 0\nn 10 5",
        "constructionmeasures": "A\nn 100\nC 100",
        "distanceintersection": "n A 70 B 70",
        "directionintersection": "n A B 50 B A 350",
        "lineintersection": "n A C B D",
        "resection": "n A 0 B 100 C 200 D 300",
        "perpendicularfoot": "n A C B",
        "bearings": "A B",
    }
    modules = (import_module(path.stem) for path in Path(__file__).parent.glob("samples_*.py"))
    return {
        **{name: given for one in modules for name, given in one.samples(folder).items()},
        "reproject": {"INPUT": utm, "TARGET_CRS": "EPSG:3035"},
        "reprojectraster": {"INPUT": terrain, "SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"},
        "configureproject": {},
        "installgrids": {"SOURCE": str(made_grids.folder())},
        "gridlayer": near,
        "gridraster": near,
        "sheetindex": {"SERIES": "S-42 1:25000", "COVER": parcels},
        "assignsheets": {"INPUT": parcels, "SERIES": "Gusterberg 1:2880"},
        "sheetsbyname": {"NAMES": "GUST2880,V.S.XII-13-13"},
        "sheetatlas": {"INPUT": vector_file(folder / "sheets.gpkg", sheet, **SHEET)},
        "importsheetnames": {
            "INPUT": vector_file(folder / "index.gpkg", sheet, MAPNAME=["Zkouška 6-6"])
        },
        "parcelareas": {"INPUT": str(EXAMPLES / "parcels_etrs89.geojson")},
        "balanceareas": {"INPUT": parcels, "REGISTERED": 401},
        "parcelsfrompoints": {"POINTS": points, "PARCELS": "1: A B C"},
        "comparepoints": {"FIRST": points, "SECOND": shapefile},
        "checkdistances": {"POINTS": points, "DISTANCES": "A B 100"},
        "importpoints": {"INPUT": str(EXAMPLES / "control.txt")},
        "exportpoints": {"INPUT": points, "TARGET_CRS": "EPSG:25833"},
        "convertpoints": {"INPUT": str(EXAMPLES / "gnss_points.csv")},
        "addcoordinates": {"INPUT": shapefile, "COORDINATES": ["UTM", "S-42", "S-JTSK/05"]},
        "repairaxes": {"INPUT": parcels},
        "fitkey": {"SOURCE": points, "TARGET": shapefile},
        "applykey": {"INPUT": parcels, "KEY": str(folder / "key.json")},
        "pointnumbers": {"INPUT": points},
        "fieldbook": book,
        "loadfieldbook": {"FIELD_BOOK": book["FIELD_BOOK"]},
        "traverse": {**book, "ROUTE": "A n C"},
        **{name: {"CONTROL": points, "MEASURES": text} for name, text in measures.items()},
        "stakeout": {
            "INPUT": points,
            "STATION": at(745050, 1045050),
            "ORIENTATION": "14.4,50.1 [EPSG:4326]",
        },
        "circularcurve": {**tangents, "RADIUS": 50},
        "curvefromtangents": {
            "A": at(*KNOWN["A"]),
            "B": at(745000, 1045050),
            "C": at(745050, 1045100),
            "D": at(*KNOWN["C"]),
            "RADIUS": 50,
        },
        "curvefromstart": tangents,
        "curvethroughpoints": {**tangents, "MIDDLE": tangents["VERTEX"]},
        "alignment": {"INPUT": vector_file(folder / "axis.gpkg", axis), "RADIUS": 100},
        "linethroughobstacle": {"MEASURES": "P - 30\n2 300 40\nK"},
    }
