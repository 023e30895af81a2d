"""How a .gkf meets a job: the step that it replaces, and the job's points that hold it."""

from __future__ import annotations

import hashlib
from dataclasses import replace

from .....core.adjustment.mapped import from_map, on_map
from .....core.adjustment.network import Network, NetworkPoint, Role
from .....core.findings import Finding
from .....core.formats.ranges import is_yx
from .....core.i18n import tr
from .....core.job.details import LOCAL
from .....core.job.determinations import FIT_FOR_BENCHMARKS
from .....core.job.ledger import placeless
from .....core.plane.formatting import metres
from .....core.plane.places import SAME_PLACE
from .....core.points.determinations import DISTINCT
from .....core.text import listed
from ....jobs.step import Step
from ....running.run import Run


def replace_same_network(job: Step, network: Network) -> None:
    """Replace an earlier adjustment of these observations. Another epoch has other values, whatever
    its file is called."""
    observed = [(m.kind.label, m.points, round(m.value, 9)) for m in network.measures]
    job.replace_earlier([hashlib.sha256(repr(sorted(observed)).encode()).hexdigest()[:16]])


def held_by_job(run: Run, job: Step, network: Network) -> Network:
    """Return the network with the job's coordinates for its fixed points, and tell of each change.

    A point that lies far from the file's is another of the same number, and is not taken.
    """
    points = dict(network.points)
    fixed = [name for name, p in points.items() if Role.FIXED in (p.position, p.height)]
    job.use(map(placeless, fixed))
    known, axes = job.known(), _axes_of(network, job)
    moved, far = [], []
    for name, (h, source) in zip(fixed, job.heights(fixed)):
        point, apart, rise = points[name], 0.0, 0.0
        ours, place = known.get(name), _place_of(point, axes)
        if point.position is Role.FIXED and ours and place is not None:
            apart = abs(ours.place - place)
            x, y = from_map(ours.place, axes)
            point = replace(point, x=x, y=y)
        has_heights = point.height is Role.FIXED and source in FIT_FOR_BENCHMARKS
        if has_heights and h is not None and point.z is not None:
            rise, point = abs(h - point.z), replace(point, z=h)
        told = f"{name} ({metres(max(apart, rise))} m)"
        if max(apart, rise) >= DISTINCT:
            far.append(told)
        elif max(apart, rise) >= SAME_PLACE:
            moved.append(told)
            points[name] = point
    if moved:
        text = tr(
            "These fixed points have other coordinates in the job than in the file. The job's "
            "were used: {numbers}",
            numbers=listed(moved),
        )
        run.findings.warn(text)
    if far:
        text = tr(
            "These fixed points lie far from the job's points of the same numbers. The file's "
            "coordinates were used. Check which are right: {numbers}",
            numbers=listed(far),
        )
        run.findings.add(Finding.fault(text))
    return replace(network, points=points)


def _axes_of(network: Network, job: Step) -> str:
    """Many files in S-JTSK do not name its axes."""
    places = (_place_of(point, network.axes) for point in network.points.values())
    fits = all(is_yx(place.imag, place.real) for place in places if place is not None)
    return network.axes if fits or job.details.system == LOCAL else "sw"


def _place_of(point: NetworkPoint, axes: str) -> complex | None:
    if point.x is None or point.y is None or point.position is not Role.FIXED:
        return None
    return complex(on_map(point.x, point.y, axes))
