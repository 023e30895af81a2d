"""Reads a .gkf as a network."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from math import pi, sqrt, tau
from pathlib import Path

from ... import archives
from ...adjustment import kinds
from ...adjustment.network import (
    ANTICLOCKWISE_AXES,
    CLOCKWISE_AXES,
    MM,
    MOST_MEASURES,
    MOST_POINTS,
    Measure,
    Network,
    NetworkPoint,
    Role,
    check_size,
)
from ...errors import KrovakError
from ...findings import Finding
from ...i18n import tr
from ...text import listed, quoted
from ..xml_files import LARGEST_XML, looks_like_xml, read_xml
from .names import APART_MARK, APART_VERSION, GROUPS, SIGHTED
from .tags import Tag, read_covariances

_SIGHTED = {kind.name: kind for kind in SIGHTED}
_MEMBERS = {
    "obs": tuple(_SIGHTED),
    "height-differences": ("dh",),
    "vectors": ("vec",),
    "coordinates": ("point",),
}
_DEFAULTS = {
    kinds.DIRECTION: "direction-stdev",
    kinds.ANGLE: "angle-stdev",
    kinds.AZIMUTH: "azimuth-stdev",
    kinds.ZENITH: "zenith-angle-stdev",
    kinds.DISTANCE: "distance-stdev",
    kinds.SLOPE: "distance-stdev",
}
_ATTRIBUTES = {
    *("id", "x", "y", "z", "fix", "adj", "from", "to", "bs", "fs", "val", "stdev", "dist"),
    *("dx", "dy", "dz", "from_dh", "to_dh", "bs_dh", "fs_dh", "extern", "orientation"),
}
_STATUS = re.compile("(xy|XY)?[zZ]?")
_MEMBER = re.compile(rb"<(?:point|direction|distance|angle|azimuth|s-distance|z-angle|dh|vec)\s")


def is_gkf(path: Path) -> bool:
    """Return whether the file is meant to be a .gkf. No field book that we read is XML."""
    return path.suffix.lower() == ".gkf" or looks_like_xml(content_of(path, 200))


def content_of(path: Path, most: int = LARGEST_XML + 1) -> bytes:
    """Return up to `most` bytes of the file. It may be gzipped, as large networks often are."""
    archives.check_size(path)
    with archives.open_archive(path) as archive:
        return b"" if archive.packing == archives.ZIP else archive.head(archive.entries()[0], most)


def read_gkf(content: bytes, origin: str, tell: Callable[[Finding], None]) -> Network:
    """Return the network in metres and radians. `tell` gets a finding for whatever was not used.

    A faulty element is refused with its line, and so is a network over the limits of size.
    """
    for count, _ in enumerate(_MEMBER.finditer(content), 1):  # before the slow parsing
        if count > MOST_MEASURES + MOST_POINTS:
            check_size(origin, 0, count)
    root = read_xml(content, origin)
    if root.name not in ("gama-local", "gama-xml") or len(root.all("network")) != 1:
        raise KrovakError(
            tr(
                "{origin} is XML, but not one network for gama-local. Give a .gkf or a field book.",
                origin=origin,
            )
        )
    return _GkfReader(origin, tell).read(Tag(root.all("network")[0], origin))


class _GkfReader:
    def __init__(self, origin: str, tell: Callable[[Finding], None]) -> None:
        self._network = Network(origin, sigma0=10.0, tolerance=1.0)
        self._tell = tell
        self._circles = 0
        self._unknown_attributes: dict[str, Tag] = {}

    def _warn(self, text: str) -> None:
        self._tell(Finding.warning(text).in_file(self._network.name))

    def read(self, tag: Tag) -> Network:
        network = self._network
        network.axes = tag.choice("axes-xy", CLOCKWISE_AXES + ANTICLOCKWISE_AXES, "ne")
        hand = tag.choice("angles", ("left-handed", "right-handed"), "left-handed")
        network.is_clockwise = hand == "left-handed"
        parts = tag.children("description", "parameters", "points-observations")
        for part in parts:
            if part.element.name == "description":
                self._describe(part)
            elif part.element.name == "parameters":
                self._set_parameters(part)
        for part in parts:
            if part.element.name == "points-observations":
                self._add_part(part)
        for name, first in self._unknown_attributes.items():
            self._warn(first.message(tr("“{name}” is unknown and not used.", name=quoted(name))))
        return network

    def _describe(self, tag: Tag) -> None:
        text, mark, rest = tag.element.text.partition(APART_MARK)
        if mark and rest.split()[:1] != [str(APART_VERSION)]:
            raise tag.error(tr("A newer release wrote this file. Update the plugin."))
        self._network.is_apart |= bool(mark)
        self._network.description = f"{self._network.description}\n{text}".strip()

    def _set_parameters(self, tag: Tag) -> None:
        network = self._network
        network.sigma0 = tag.positive("sigma-apr", network.sigma0)
        network.tolerance = tag.positive("tol-abs", network.tolerance / MM) * MM
        network.probability = tag.number("conf-pr", network.probability)
        if not 0.01 <= network.probability <= 0.999999:
            raise tag.unfit("conf-pr", "0.01 … 0.999999")
        if tag.has("sigma-act"):
            network.a_priori = tag.choice("sigma-act", ("aposteriori", "apriori"), "") == "apriori"
        if tag.has("latitude") or tag.has("ellipsoid"):
            cause = tr("“latitude” and “ellipsoid” are not used: the verticals are parallel here.")
            self._warn(tag.message(cause))

    def _add_part(self, part: Tag) -> None:
        network = self._network
        for tag in part.children("point", *GROUPS):
            if tag.element.name == "point":
                self._add_point(tag, is_observed=False)
            else:
                self._add_group(tag, part)
            check_size(network.name, len(network.points), len(network.measures))

    def _add_point(self, tag: Tag, is_observed: bool) -> None:
        """Add or complete a point. An observed point's values serve only where none are given."""
        self._note_attributes(tag)
        name = tag.text("id")
        points = self._network.points
        point = points.get(name) or NetworkPoint()
        if tag.has("x") != tag.has("y"):
            tag.text("y" if tag.has("x") else "x")
        values = {axis: tag.number(axis) for axis in "xyz" if tag.has(axis)}
        other = [axis for axis in values if getattr(point, axis) not in (None, values[axis])]
        if other and not is_observed:
            cause = tr("Point {number} is given again. These coordinates hold.", number=name)
            self._warn(tag.message(cause))
        x, y, z = (
            values[axis]
            if axis in values and not (is_observed and axis in other)
            else getattr(point, axis)
            for axis in "xyz"
        )
        fixed, adjusted = (tag.text(key, " ").strip() for key in ("fix", "adj"))
        for key, status in (("fix", fixed.lower()), ("adj", adjusted)):
            if not _STATUS.fullmatch(status):
                raise tag.unfit(key, "xy, z, xyz, XY, Z, XYZ, xyZ, XYz")
        position = _role("x", fixed, adjusted, point.position)
        height = _role("z", fixed, adjusted, point.height)
        changes = (point.position, position), (point.height, height)
        if any(former is Role.FIXED and role is not former for former, role in changes):
            cause = tr("Point {number} was fixed, and is adjusted from here on.", number=name)
            self._warn(tag.message(cause))
        points[name] = NetworkPoint(x, y, z, position, height)

    def _add_group(self, group: Tag, part: Tag) -> None:
        network = self._network
        self._circles += 1
        self._note_attributes(group)
        tags = group.children(*_MEMBERS[group.element.name], "cov-mat")
        matrix = tags.pop() if tags and tags[-1].element.name == "cov-mat" else None
        members = [
            (tag, *measure_and_unit)
            for tag in tags
            for measure_and_unit in self._measures(tag, group)
        ]
        if matrix and members:
            measures = [measure for _, measure, _ in members]
            deviations, correlations = read_covariances(matrix, measures, len(network.measures))
            sigmas = deviations.tolist()
            network.correlations += correlations
        else:
            sigmas = [self._sigma(tag, measure, part) for tag, measure, _ in members]
        for (_, measure, unit), sigma in zip(members, sigmas):
            network.measures.append(measure._replace(sigma=sigma * unit))

    def _measures(self, tag: Tag, group: Tag) -> Iterator[tuple[Measure, float]]:
        """Yield an element's measures, still without deviations, each with its deviation's unit."""
        name = tag.element.name
        lines = (tag.element.line,)
        self._note_attributes(tag)
        if name == "cov-mat":
            raise tag.error(tr("A covariance matrix must be the last of its group. Move it."))
        if name == "point":
            self._add_point(tag, is_observed=True)
            for kind in kinds.COORDINATE:
                if tag.has(kind.axes):
                    yield Measure(kind, "", tag.text("id"), tag.number(kind.axes), 0, lines), MM
            return
        station = tag.text("from", group.text("from") if group.has("from") else "")
        target = tag.text("fs" if name == "angle" else "to")
        back_sight = tag.text("bs") if name == "angle" else ""
        if station in (target, back_sight):
            raise tag.error(tr("Point {number} sights itself. Check it.", number=station))
        if name == "vec":
            for kind in kinds.VECTOR:
                yield Measure(kind, station, target, tag.number(f"d{kind.axes}"), 0, lines), MM
        elif name == "dh":
            yield Measure(kinds.HEIGHT_DIFFERENCE, station, target, tag.number("val"), 0, lines), MM
        else:
            yield self._sighted(
                tag, group, Measure(_SIGHTED[name], station, target, 0, 0, lines, back_sight)
            )

    def _sighted(self, tag: Tag, group: Tag, measure: Measure) -> tuple[Measure, float]:
        kind = measure.kind
        circle = -1
        lift = 0.0
        value, unit = tag.angle("val") if kind.is_angle else (tag.positive("val"), MM)
        if kind is kinds.DIRECTION:
            circle = self._circles
            if measure.station != group.text("from"):
                raise tag.unfit("from", group.text("from"))
        if "z" in kind.axes:
            lift = tag.number("to_dh", 0) - tag.number("from_dh", group.number("from_dh", 0))
        if kind is kinds.ZENITH and value > pi:
            value = tau - value
        return measure._replace(value=value, circle=circle, lift=lift), unit

    def _sigma(self, tag: Tag, measure: Measure, part: Tag) -> float:
        default = _DEFAULTS.get(measure.kind, "")
        if tag.has("stdev"):
            return tag.positive("stdev")
        if tag.has("dist") and measure.kind is kinds.HEIGHT_DIFFERENCE:
            return self._network.sigma0 * sqrt(tag.positive("dist"))
        if not part.has(default):
            raise tag.error(
                tr(
                    "The {observation} has no standard deviation. Add one of: {names}.",
                    observation=measure._replace(lines=()).title,
                    names=listed([name for name in ("stdev", default, "cov-mat") if name]),
                )
            )
        if measure.kind.is_angle:
            return part.positive(default)
        terms = part.numbers(default)
        constant, factor, power = [*terms, *(0.0, 0.0, 1.0)[len(terms) :]][:3]
        if len(terms) > 3 or min(terms) < 0 or constant + factor < 1e-9 or power > 4:
            raise part.unfit(default, "a b c (a + b·D^c)")
        return float(constant + factor * (measure.value / 1000) ** power)

    def _note_attributes(self, tag: Tag) -> None:
        for name in tag.element.attributes.keys() - _ATTRIBUTES:
            self._unknown_attributes.setdefault(name, tag)


def _role(axis: str, fixed: str, adjusted: str, former: Role) -> Role:
    """As in gama-local, `fix` wins within one element, and a later element overrules an earlier."""
    if axis in fixed.lower():
        return Role.FIXED
    if axis.upper() in adjusted:
        return Role.DATUM
    return Role.ADJUSTED if axis in adjusted else former
