"""Trimble JobXML. Its field book has each measurement, always in metres and degrees."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from math import degrees, radians

import numpy as np

from ...arrays import Floats, floats
from ...geodesy.ellipsoid import GRS80
from ...gnss.measurement import SYSTEMS, Measurement, ProtocolItem
from ...i18n import tr, tr_later
from ..xml_files import Kept, XmlElement, file_chunks, leaves, stream_xml
from .source import (
    ANTENNA,
    DELETED,
    GRID,
    HEIGHT,
    LATITUDE,
    LONGITUDE,
    NOT_MEASURED,
    OF_A_BASE,
    BadRecord,
    RoverSource,
    number,
)

NAME = "Trimble JobXML"
_ROOT = re.compile(r"<(!DOCTYPE\s+|\w+:)?JOBFile\b")
_DETAILS = {
    "JobPropertiesRecord": (ProtocolItem.OPERATOR, ("Operator",)),
    "RoverSurveyOptionsRecord": (ProtocolItem.MASK, ("ElevationMask",)),
    "CoordinateSystemRecord": (ProtocolItem.SYSTEM, ("SystemName", "ZoneName")),
    "VerticalAdjustmentRecord": (ProtocolItem.GEOID, ("GeoidName",)),
}
_EQUIPMENT = {
    ProtocolItem.RECEIVER: ("ReceiverType", "ReceiverSerialNumber"),
    ProtocolItem.ANTENNA: ("AntennaType", "AntennaSerialNumber"),
    ProtocolItem.ANTENNA_REFERENCE: ("AntennaMeasurementMethod",),
}
_REFERRED_TO = {
    "AntennaRecord": leaves("ReducedHeight", "GPSEquipmentID"),
    "GPSEquipmentRecord": leaves(*(name for names in _EQUIPMENT.values() for name in names)),
    "ReferenceRecord": leaves("PointName", "AntennaID"),
}
# Whatever is read below must be named here, or it comes as missing.
_USED = {
    **_REFERRED_TO,
    **{name: leaves(*children) for name, (_, children) in _DETAILS.items()},
    "HorizontalAdjustmentRecord": leaves("Type"),
    "NTRIPDataSourceRecord": leaves("MountPoint"),
    "PointRecord": {
        **leaves("Name", "Code", "Method", "SurveyMethod", "Deleted"),
        **leaves("AntennaID", "ReferenceRecordID", "RTK_Base"),
        **dict.fromkeys(("ComputedGrid", "Grid"), leaves("East", "North", "Elevation")),
        "ECEF": leaves("X", "Y", "Z"),
        "ECEFDeltas": leaves("DeltaX", "DeltaY", "DeltaZ"),
        "WGS84": leaves("Latitude", "Longitude", "Height"),
        "Precision": leaves("Horizontal", "Vertical"),
        "QualityControl1": {
            **leaves("PDOP", "GDOP", "HDOP", "NumberOfSatellites", "NumberOfPositionsUsed"),
            **leaves(*(f"Num{system}SVs" for system in SYSTEMS)),
            **dict.fromkeys(("StartTime", "EndTime"), leaves("GPSWeek", "Seconds")),
        },
    },
}


def recognises(lines: Sequence[str]) -> bool:
    """Return whether the root element is JOBFile."""
    return any(map(_ROOT.search, lines[:200]))


def read(source: RoverSource) -> None:
    """Add the measured points of the field book, and the job's details for the protocol."""
    records = _records(source, _USED, source.options.progress)
    root = next(records)
    source.detail(ProtocolItem.JOB, root.attributes.get("jobName", ""))
    source.detail(
        ProtocolItem.PROGRAM, *(root.attributes.get(n, "") for n in ("product", "productVersion"))
    )
    reader = _JobXmlReader(source)
    # A change of system computes all earlier points anew, so only the last one counts.
    last = {}
    for record in records:
        last[record.name] = record
        source.line, source.text = record.line, f"{record.name} {_text(record, 'Name')}"
        try:
            reader.read(record)
        except BadRecord as cause:
            source.leave_out(cause)
    for name, (kind, children) in _DETAILS.items():
        source.detail(kind, *(_text(last.get(name), child) for child in children))
    adjustment = _text(last.get("HorizontalAdjustmentRecord"), "Type")
    source.detail(ProtocolItem.LOCAL_KEY, "" if adjustment == "NoAdjustment" else adjustment)


def _records(
    source: RoverSource, picked: Kept, progress: Callable[[float], None]
) -> Iterator[XmlElement]:
    return stream_xml(file_chunks(source.text_file.path, progress), source.file.name, picked)


class _JobXmlReader:
    def __init__(self, source: RoverSource) -> None:
        self._source = source
        self._mount_point = ""
        self._by_id: dict[str, XmlElement] = {}
        self._has_looked_ahead = False
        self._marks: dict[str, Floats] = {}  # geocentric, as any point may serve as a base
        self._reference: XmlElement | None = None

    def read(self, record: XmlElement) -> None:
        if record.name in _REFERRED_TO and "ID" in record.attributes:
            self._by_id[record.attributes["ID"]] = record
        if record.name == "NTRIPDataSourceRecord":
            self._mount_point = _text(record, "MountPoint")
        elif record.name == "ReferenceRecord":
            self._reference = record
        elif record.name == "PointRecord":
            self._point(record)

    def _referred(self, record: XmlElement | None, child: str) -> XmlElement | None:
        """Return the record whose ID that child holds. One that is yet to come is looked for."""
        id = _text(record, child)
        if id and id not in self._by_id and not self._has_looked_ahead:
            self._has_looked_ahead = True
            for ahead in _records(self._source, _REFERRED_TO, self._source.options.progress):
                self._by_id.setdefault(ahead.attributes.get("ID", ""), ahead)
        return self._by_id.get(id) if id else None

    def _point(self, record: XmlElement) -> None:
        source = self._source
        is_base = _text(record, "Method") == "FromBase"
        if _text(record, "Deleted").lower() in ("true", "1"):
            return source.note(DELETED)
        is_measured = any(map(record.first, ("ECEFDeltas", "QualityControl1", "AntennaID")))
        if is_base or not is_measured or _text(record, "SurveyMethod") == "KeyedIn":
            if (place := _absolute(record)) is not None:
                self._marks[_text(record, "Name")] = place
            return source.note(OF_A_BASE if is_base else NOT_MEASURED)
        measurement = source.start(_text(record, "Name"), _text(record, "Code"))
        grid = record.first("ComputedGrid") or record.first("Grid")
        if _text(grid, "East") or _text(grid, "North"):
            measurement.grid = number(_text(grid, "East"), GRID), number(_text(grid, "North"), GRID)
            measurement.grid_height = source.optional(_text(grid, "Elevation"), HEIGHT)
        self._position(measurement, record)
        self._quality(measurement, record)
        self._equipment(record)
        return source.add(measurement)

    def _position(self, measurement: Measurement, record: XmlElement) -> None:
        deltas = record.first("ECEFDeltas")
        antenna = self._end_of(deltas, record) if deltas else _absolute(record)
        if antenna is None:
            if measurement.grid is None:
                raise BadRecord(tr("It has no position."))
            measurement.antenna_height = self._antenna_height(record)
            self._source.warn(
                tr_later("Its base has no ETRS89 position, so neither has the point.")
            )
            return
        lon, lat, height = (float(axis[0]) for axis in GRS80.from_geocentric(*antenna))
        if not HEIGHT[0] <= height <= HEIGHT[1]:
            raise BadRecord(tr("The value {cell} is out of range.", cell=f"{height:.0f} m"))
        measurement.lon, measurement.lat, measurement.ellipsoidal = (
            degrees(lon),
            degrees(lat),
            height,
        )
        self._source.above_mark(measurement, self._antenna_height(record))
        if measurement.above_mark is not None:
            self._marks[measurement.name] = _raised(antenna, -measurement.above_mark)

    def _end_of(self, deltas: XmlElement, record: XmlElement) -> Floats | None:
        """Return the rover's antenna, at the end of a vector from the base's antenna."""
        reference = self._referred(record, "ReferenceRecordID") or self._reference
        base = self._marks.get(_text(record, "RTK_Base") or _text(reference, "PointName"))
        if base is None:
            return None
        vector = [[number(_text(deltas, f"Delta{axis}"), GRID)] for axis in "XYZ"]
        return _raised(base, self._antenna_height(reference) or 0.0) + vector

    def _antenna_height(self, record: XmlElement | None) -> float | None:
        antenna = self._referred(record, "AntennaID")
        return self._source.optional(_text(antenna, "ReducedHeight"), ANTENNA)

    def _quality(self, measurement: Measurement, record: XmlElement) -> None:
        source = self._source
        control = record.first("QualityControl1")
        measurement.solution = source.solution(_text(record, "SurveyMethod"))
        measurement.mount_point = self._mount_point
        measurement.sigma_plan = source.quality(_text(record, "Precision", "Horizontal"))
        measurement.sigma_h = source.quality(_text(record, "Precision", "Vertical"))
        measurement.pdop, measurement.gdop, measurement.hdop = (
            source.quality(_text(control, name)) for name in ("PDOP", "GDOP", "HDOP")
        )
        measurement.satellites = source.count(_text(control, "NumberOfSatellites"))
        measurement.records = source.count(_text(control, "NumberOfPositionsUsed"))
        measurement.systems = tuple(
            s for s in SYSTEMS if source.count(_text(control, f"Num{s}SVs"))
        )
        measurement.start, measurement.end = (
            source.gps_time(_text(control, end, "GPSWeek"), _text(control, end, "Seconds"))
            for end in ("StartTime", "EndTime")
        )

    def _equipment(self, record: XmlElement) -> None:
        antenna = self._referred(record, "AntennaID")
        equipment = self._referred(antenna, "GPSEquipmentID")
        for kind, names in _EQUIPMENT.items():
            self._source.detail(kind, *(_text(equipment, name) for name in names))
        self._source.detail(ProtocolItem.METHOD, _text(record, "Method"))
        self._source.detail(ProtocolItem.NETWORK, _text(record, "RTK_Base"))


def _text(element: XmlElement | None, *path: str) -> str:
    return element.text_at(*path) if element else ""


def _absolute(record: XmlElement) -> Floats | None:
    """Return a record's own position as a geocentric column, if it has one."""
    if geocentric := record.first("ECEF"):
        return np.array([[number(_text(geocentric, axis), GRID)] for axis in "XYZ"])
    place = record.first("WGS84")
    if not _text(place, "Height"):
        return None
    lon = radians(number(_text(place, "Longitude"), LONGITUDE))
    lat = radians(number(_text(place, "Latitude"), LATITUDE))
    height = number(_text(place, "Height"), HEIGHT)
    return np.array(GRS80.to_geocentric(floats(lon), floats(lat), height))


def _raised(place: Floats, metres: float) -> Floats:
    lon, lat, height = GRS80.from_geocentric(*place)
    return np.array(GRS80.to_geocentric(lon, lat, height + metres))
