"""The network of a run: from a .gkf or from field books, with the datum that the user chose."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import partial

from .....core.adjustment.network import Network, Role
from .....core.adjustment.start.local_system import FIRST_HEIGHT, FIRST_X, FIRST_Y, in_local_frame
from .....core.adjustment.weighing import Accuracy
from .....core.errors import KrovakError
from .....core.formats.gkf.reader import content_of, is_gkf, read_gkf
from .....core.i18n import label, tr
from .....core.plane.places import Point
from .....core.points.numbers import number_key
from .....core.points.register import PointRegister
from .....core.rules.checks import Check
from .....core.survey.networks.book_network import BookNetwork
from .....core.survey.networks.book_sights import BookSights
from .....core.survey.observations import Book
from .....core.survey.stored_points import stored_points
from .....core.text import listed
from ....running.run import Run
from ....running.values import both_set
from ....surveying.book_input import (
    books_of,
    crs_of_stored,
    flag_target_heights,
    settle_numbers,
    stored_known,
)
from ....surveying.in_job import BY_GNSS, detail_points
from ....surveying.point_layers import read_known
from ....surveying.work_plane import WorkPlane
from .parameters import A_PRIORI, ACCURACIES, FREE

Warn = Callable[[str], None]
_ACCURACY_RANGE = (0.001, 10_000.0)
_FROM_BOOKS = ("fieldbook", "adjustnetwork")


@dataclass
class NetworkInput:
    """From a .gkf, it is only the network. `given` are the known points by their names in it."""

    network: Network
    books: list[Book] = field(default_factory=list)
    plane: WorkPlane | None = None
    given: dict[str, Point] = field(default_factory=dict)
    checks: list[tuple[str, Check]] = field(default_factory=list)
    is_from_instrument: bool = False


def survey_of(run: Run, warn: Warn) -> NetworkInput:
    is_gama = run.values.given("FIELD_BOOK") and is_gkf(run.inputs.file("FIELD_BOOK"))
    survey = _of_gkf(run, warn) if is_gama else _of_books(run, warn)
    if chosen := run.values.override("DEVIATIONS"):
        survey.network.a_priori = chosen == A_PRIORI
    return survey


def _of_gkf(run: Run, warn: Warn) -> NetworkInput:
    for name in filter(run.values.given, ("OBSERVATIONS", "BOOK")):
        raise both_set("FIELD_BOOK", name)
    if unused := [label(n) for n in ("CONTROL", "OBSERVED", "SCALE") if run.values.given(n)]:
        warn(tr("A .gkf is complete and reduced. Not used: {names}.", names=listed(unused)))
    path = run.inputs.file("FIELD_BOOK")
    network = read_gkf(content_of(path), path.name, warn)
    if run.job:
        run.job.source = path.name
    is_free, points = run.values.choice("DATUM") == FREE, network.points
    if not (is_free or run.values.given("FIXED") or run.values.given("FIXED_HEIGHTS")):
        return NetworkInput(network)
    placed = [name for name, one in points.items() if one.x is not None]
    raised = [name for name, one in points.items() if one.z is not None]
    if is_free and not placed and not raised:
        return NetworkInput(_local(run, warn)(network))
    holding = (Role.FIXED, Role.DATUM)
    positions = [name for name in placed if points[name].position in holding]
    heights = [name for name in raised if points[name].height in holding]
    named = partial(_named, run, {*placed, *raised}, PointRegister([]))
    positions = named("FIXED") or positions or placed * is_free
    heights = named("FIXED_HEIGHTS") or named("FIXED") or heights or raised * is_free
    return NetworkInput(_held(run, positions, heights, network))


def _of_books(run: Run, warn: Warn) -> NetworkInput:
    books = books_of(run, warn)
    if not any(book.observation_count for book in books):
        raise KrovakError(tr("{origin} holds no observations.", origin=books[0].name))
    stored = [point for book in books for point in stored_points(book)]
    has_known = run.values.given("CONTROL") or bool(run.job and run.job.points)
    if has_known or not (stored or run.values.choice("DATUM") == FREE):
        known, plane = read_known(run, "CONTROL")
    else:
        known, plane = stored_known(books, warn), WorkPlane(run, crs_of_stored(stored))
    gnss = _gnss_points(run)
    known = known.with_points([*known.points, *(one for one in gnss if one.number not in known)])
    for book in books:
        flag_target_heights(book, warn)
        known = settle_numbers(run, book, known, warn)
    is_projected = not plane.is_local and not run.values.given("SCALE")
    scale = None if is_projected else plane.scale([])
    sights = BookSights(books, known)
    given, own = sights.given, {point.place for point in stored}
    is_trusted = not run.values.given("CONTROL") and all(one.place in own for one in given.values())
    reduced = BookNetwork(sights, _accuracy(run), scale, is_trusted)
    if not given and (has_known or stored):
        raise KrovakError(
            tr(
                "The network has no datum: none of its points is in {origin}. Check their numbers.",
                origin=known.origin,
            )
        )
    plane.scale(list(given.values()))  # which tells of a missing height, or of a wrong place
    for warning in sights.warnings:
        warn(warning)
    named, by_gnss = partial(_named, run, given, known), {point.place for point in gnss}
    chosen = {*named("OBSERVED"), *(name for name in given if given[name].place in by_gnss)}
    observed = [name for name in given if name in chosen and name not in named("FIXED")]
    details = detail_points(run)  # they are measured again, and hold nothing
    loose = {*observed, *(name for name in given if name in details)}
    positions = named("FIXED") or [name for name in given if name not in loose]
    if not named("FIXED"):
        _tell_computed(run, positions, warn)
    hold = partial(_held, run, positions, named("FIXED_HEIGHTS") or positions)
    network = reduced.network(
        observed, hold if given else _local(run, warn), run.log.check_cancelled
    )
    return NetworkInput(network, books, plane, given, sights.checks, not has_known)


def _tell_computed(run: Run, positions: list[str], warn: Warn) -> None:
    """A corrected copy of a book is a new book, which its own old results would hold."""
    if run.job is None or run.values.given("CONTROL"):
        return
    key = run.job.details.numbering.key
    computed = {key(one.point.number) for one in run.job.points if one.method in _FROM_BOOKS}
    if held := [name for name in positions if key(name) in computed]:
        warn(
            tr(
                "These points hold the network, though the job computed them from a field book: "
                "{numbers}. To adjust them anew, list the given points in FIXED and set "
                "ON_DUPLICATE to “replace”.",
                numbers=listed(held),
            )
        )


def _held(run: Run, positions: list[str], heights: list[str], network: Network) -> Network:
    role = Role.DATUM if run.values.choice("DATUM") == FREE else Role.FIXED
    return network.held_by(set(positions), set(heights), role)


def _local(run: Run, warn: Warn) -> Callable[[Network], Network]:
    warn(
        tr(
            "No point has coordinates, so the network is in a system of its own. Its first "
            "station lies near Y {y:g} m, X {x:g} m and H {h:g} m.",
            y=FIRST_Y,
            x=FIRST_X,
            h=FIRST_HEIGHT,
        )
    )
    return partial(in_local_frame, check=run.log.check_cancelled)


def _named(run: Run, names: Collection[str], known: PointRegister, parameter: str) -> list[str]:
    """Those of `names` that a parameter lists. A known point may go by its full number."""
    numbers = re.findall(r"[^\s,;]+", run.values.text(parameter))
    by_key = {number_key(name): name for name in names} if numbers else {}
    by_place = {known[name].place: name for name in by_key.values() if name in known}
    found = {
        number: number
        if number in names
        else by_key.get(number_key(number))
        or (number in known and by_place.get(known[number].place))
        for number in numbers
    }
    if strange := [number for number, name in found.items() if not name]:
        raise KrovakError(
            tr(
                "{name} lists points that are not known, or not in the network: {numbers}. Check "
                "them.",
                name=label(parameter),
                numbers=listed(strange),
            )
        )
    return list(map(str, found.values()))


def _gnss_points(run: Run) -> list[Point]:
    if not run.values.flag("OBSERVE_GNSS"):
        return []
    if run.job and (points := [one.point for one in run.job.points if one.method == BY_GNSS]):
        return points
    raise KrovakError(
        tr("OBSERVE_GNSS needs a JOB with GNSS points. For other points, set OBSERVED.")
    )


def _accuracy(run: Run) -> Accuracy:
    values = {}
    for name, (key, unit, may_be_zero, _) in ACCURACIES.items():
        value, (least, most) = run.values.number(name), _ACCURACY_RANGE
        least = 0.0 if may_be_zero else least
        if not least <= value <= most:
            raise KrovakError(
                tr(
                    "{name} must be from {least:g} to {most:g}.",
                    name=label(name),
                    least=least,
                    most=most,
                )
            )
        values[key] = value * unit
    return Accuracy(**values)
