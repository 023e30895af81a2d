"""Vertices that move where they lie in a shapefile or a GeoJSON."""

import json
import struct

import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.geojson import GeoJsonText
from krovak_toolbox.core.formats.shapefile import ShapeRecords


def shapefile(box, *ring):
    """A record without a shape, and a polygon with measures."""
    places = [number for x, y, _ in ring for number in (x, y)]
    polygon = struct.pack("<i4d3i8d6d", 25, *box, 1, 4, 0, *places, 1, 4, *(m for *_, m in ring))
    records = struct.pack(">2i4x2i", 1, 2, 2, len(polygon) // 2) + polygon
    index = struct.pack(">4i", 50, 2, 56, len(polygon) // 2)
    heads = (struct.pack(">i20xi", 9994, 50 + len(body) // 2) for body in (records, index))
    rest = struct.pack("<2i4d32x", 1000, 25, *box)
    return [bytearray(head + rest + body) for head, body in zip(heads, (records, index))]


def test_a_mirrored_ring_is_reversed_with_its_measures():
    files = shapefile((0, 0, 1, 2), (0, 0, 1), (0, 2, 2), (1, 0, 3), (0, 0, 4))
    ShapeRecords(*files, "a.shp").move(lambda x, y, z, _: (y + 10, x, z), lambda _: None)
    assert files == shapefile((10, 0, 12, 1), (10, 0, 4), (10, 1, 3), (12, 0, 2), (10, 0, 1))


@pytest.mark.parametrize("which", [0, 1])
def test_a_shapefile_that_is_cut_anywhere_is_refused(which):
    files = shapefile((0, 0, 1, 2), (0, 0, 1), (0, 2, 2), (1, 0, 3), (0, 0, 4))
    while files[which]:
        files[which].pop()
        with pytest.raises(KrovakError, match="damaged or cut short"):
            ShapeRecords(*files, "a.shp")


def test_a_geojson_changes_only_its_positions_boxes_and_crs():
    old = {"type": "name", "properties": {"name": "EPSG:5514"}}
    line = {"type": "LineString", "coordinates": [[1, 2, 3, 4], [5, 6]], "bbox": [1, 2, 5, 6]}
    whole = {"type": "Feature", "geometry": line, "properties": {"coordinates": [1, 2], "a": "ř"}}
    text = GeoJsonText(json.dumps({**whole, "crs": old}, ensure_ascii=False).encode("cp1250"), "a")
    assert (text.crs, text.positions) == ("EPSG:5514", line["coordinates"])
    text.positions[1][0] = line["coordinates"][1][0] = line["bbox"][2] = 9
    assert json.loads(text.written("EPSG:4326").decode("cp1250")) == whole


@pytest.mark.parametrize("content", [b"", b"[1]", b'{"type": "Point", "coordinates": ["1", 2]}'])
def test_what_is_no_geojson_is_refused(content):
    with pytest.raises(KrovakError, match="cannot be read as GeoJSON"):
        GeoJsonText(content, "a")
