"""Writes a network as a .gkf, with its measures in their order."""

from __future__ import annotations

from collections.abc import Iterator

from ...adjustment import kinds
from ...adjustment.network import MM, Correlation, Measure, Network, NetworkPoint, Role
from ...units import GON
from ..xml_files import as_xml_text
from .names import APART_MARK, APART_VERSION, GROUPS

_GROUP_OF = {kind: name for name, members in GROUPS.items() for kind in members}
_NO_TOLERANCE = 1e8  # metres; Gama needs a number


def write_gkf(network: Network) -> str:
    """Return the text of the file.

    Correlated measures must follow one another, and so must the directions of a circle.
    """
    description = network.description
    if network.is_apart:
        description += f"\n{APART_MARK}{APART_VERSION}"
    hand = "left-handed" if network.is_clockwise else "right-handed"
    parameters = {
        "sigma-apr": network.sigma0,
        "conf-pr": network.probability,
        "tol-abs": min(network.tolerance, _NO_TOLERANCE) / MM,
        "sigma-act": "apriori" if network.a_priori else "aposteriori",
    }
    blocks = {block.members[0]: block for block in network.correlations}
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">',
        f'<network axes-xy="{network.axes}" angles="{hand}">',
        f"<description>\n{_text(description)}\n</description>",
        _tag("parameters", parameters),
        "<points-observations>",
        *(_point(name, point) for name, point in network.points.items()),
        *(line for span in _spans(network, blocks) for line in _group(network, span, blocks)),
        "</points-observations>",
        "</network>",
        "</gama-local>",
    ]
    return "\n".join(lines) + "\n"


def _text(value: str | float) -> str:
    return as_xml_text(value) if isinstance(value, str) else f"{value:.15g}"


def _tag(name: str, attributes: dict, end: str = "/>") -> str:
    given = (f' {key}="{_text(value)}"' for key, value in attributes.items() if value is not None)
    return f"<{name}{''.join(given)}{end}"


def _point(name: str, point: NetworkPoint) -> str:
    roles = (("xy", point.position), ("z", point.height))
    fixed = "".join(axes for axes, role in roles if role is Role.FIXED)
    adjusted = "".join(
        axes.upper() if role is Role.DATUM else axes
        for axes, role in roles
        if role in (Role.ADJUSTED, Role.DATUM)
    )
    place = {"y": point.y, "x": point.x, "z": point.z}
    return _tag("point", {"id": name, **place, "fix": fixed or None, "adj": adjusted or None})


def _spans(network: Network, blocks: dict[int, Correlation]) -> Iterator[range]:
    """Yield the measures of each group. A group holds one circle at most, and splits no block."""
    measures = network.measures
    start = at = 0
    circle = -1
    while at < len(measures):
        stop = at + (len(blocks[at].members) if at in blocks else 1)
        own = max(measure.circle for measure in measures[at:stop])
        is_other = _GROUP_OF[measures[at].kind] != _GROUP_OF[measures[start].kind]
        if at > start and (is_other or own not in (-1, circle)):
            yield range(start, at)
            start = at
            circle = -1
        at = stop
        if own >= 0:
            circle = own
    if measures:
        yield range(start, at)


def _group(network: Network, span: range, blocks: dict[int, Correlation]) -> Iterator[str]:
    measures = network.measures[span.start : span.stop]
    name = _GROUP_OF[measures[0].kind]
    station = next((measure.station for measure in measures if measure.circle >= 0), None)
    yield _tag(name, {"from": station}, ">")
    has_deviations = name in ("obs", "height-differences")
    members = (
        (_single(measure, station) for measure in measures)
        if has_deviations
        else _by_axes(measures)
    )
    yield from (f"  {member}" for member in members)
    own = [blocks[at] for at in span if at in blocks]
    if own or not has_deviations:
        yield from _matrix(measures, span.start, own)
    yield f"</{name}>"


def _single(measure: Measure, station: str | None) -> str:
    attributes = {
        "from": None if measure.station == station else measure.station,
        "bs": measure.back_sight or None,
        "fs" if measure.back_sight else "to": measure.target,
        "val": measure.value / GON if measure.kind.is_angle else measure.value,
        "stdev": measure.sigma / measure.unit,
        "to_dh": measure.lift or None,
    }
    return _tag(measure.kind.name, attributes)


def _by_axes(measures: list[Measure]) -> Iterator[str]:
    """Return the elements of vectors or observed points, each made of up to three measures."""
    is_vector = measures[0].kind in kinds.VECTOR
    prefix = "d" if is_vector else ""
    rows: list[dict] = []
    for last, measure in zip([None, *measures], measures):
        if last is None or last.points != measure.points or last.kind.axes >= measure.kind.axes:
            rows.append(
                {"from": measure.station, "to": measure.target}
                if is_vector
                else {"id": measure.target}
            )
        rows[-1][prefix + measure.kind.axes] = measure.value
    return (_tag("vec" if is_vector else "point", row) for row in rows)


def _matrix(measures: list[Measure], first: int, blocks: list[Correlation]) -> Iterator[str]:
    sigmas = [measure.sigma / measure.unit for measure in measures]
    rows = [[1.0] for _ in measures]
    for block in blocks:
        for at, member in enumerate(block.members):
            rows[member - first] = block.matrix[at, at:].tolist()
    band = max(map(len, rows)) - 1
    yield f'  <cov-mat dim="{len(rows)}" band="{band}">'
    for at, row in enumerate(rows):
        terms = zip([*row, *[0.0] * band], sigmas[at : at + band + 1])
        yield "    " + " ".join(_text(share * sigma * sigmas[at]) for share, sigma in terms)
    yield "  </cov-mat>"
