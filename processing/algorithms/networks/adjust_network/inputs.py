"""The network of a run: from a .gkf or from field books, with the datum that the user chose."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import partial

from .....core.adjustment.epochs import EpochMove, compare_epochs
from .....core.adjustment.handedness import handedness_findings
from .....core.adjustment.network import Network
from .....core.adjustment.start.local_system import in_local_frame, local_frame_warning
from .....core.adjustment.weighing import Accuracy
from .....core.errors import KrovakError
from .....core.findings import Finding
from .....core.formats.gkf.reader import content_of, is_gkf, read_gkf
from .....core.gc_pause import gc_paused
from .....core.i18n import label, tr
from .....core.job.determinations import COMPUTED
from .....core.plane.places import Point
from .....core.points.numbers import typed_numbers
from .....core.points.register import PointRegister
from .....core.survey.book_preparation import settle_target_heights
from .....core.survey.networks.book_network import BookNetwork
from .....core.survey.networks.book_sights import BookSights
from .....core.survey.networks.holding import DatumChoice
from .....core.survey.networks.spellings import spelling_findings
from .....core.survey.observations import Book
from .....core.survey.stored_points import known_in, stored_points
from .....core.text import listed
from ....running.run import Run
from ....running.values import both_set
from ....surveying.book_input import (
    books_of,
    crs_of_stored,
    settle_numbers,
)
from ....surveying.in_job import BY_GNSS, detail_points
from ....surveying.point_layers import read_known
from ....surveying.work_plane import WorkPlane
from .file_in_job import held_by_job, replace_same_network
from .parameters import A_PRIORI, ACCURACIES, FREE

_ACCURACY_RANGE = (0.001, 10_000.0)
_ADJUSTED = "adjustnetwork"
_FROM_BOOKS = ("fieldbook", _ADJUSTED)


@dataclass
class NetworkInput:
    """A network and what it was made from. From a .gkf, there is only the network.

    `given` are the known points of the books, by their names in the network. `disagreements` are
    the faults of their averaged pointings, and `moves` compare them with an earlier epoch.
    """

    network: Network
    books: list[Book] = field(default_factory=list)
    plane: WorkPlane | None = None
    given: dict[str, Point] = field(default_factory=dict)
    disagreements: list[Finding] = field(default_factory=list)
    is_from_instrument: bool = False
    moves: list[EpochMove] = field(default_factory=list)


@gc_paused()
def survey_of(run: Run) -> NetworkInput:
    """Read the run's .gkf or field books into a network, and give it the chosen datum."""
    is_gama = run.values.given("FIELD_BOOK") and is_gkf(run.inputs.file("FIELD_BOOK"))
    survey = _of_gkf(run) if is_gama else _of_books(run)
    if chosen := run.values.override("DEVIATIONS"):
        survey.network.a_priori = chosen == A_PRIORI
    return survey


def _of_gkf(run: Run) -> NetworkInput:
    for name in filter(run.values.given, ("OBSERVATIONS", "BOOK")):
        raise both_set("FIELD_BOOK", name)
    if unused := [label(n) for n in ("CONTROL", "OBSERVED", "SCALE") if run.values.given(n)]:
        run.findings.warn(
            tr("A .gkf is complete and reduced. Not used: {names}.", names=listed(unused))
        )
    path = run.inputs.file("FIELD_BOOK")
    network = read_gkf(content_of(path), path.name, run.findings.add)
    if run.job:
        run.job.source = path.name
        replace_same_network(run.job, network)
    run.findings.extend(handedness_findings(network))
    ends = (name for measure in network.measures for name in (measure.station, measure.target))
    backs = (measure.back_sight for measure in network.measures)
    run.findings.extend(spelling_findings([*network.points, *ends, *backs], run.numbering))
    datum = _datum_choice(run)
    points = network.points.values()
    if datum.is_free and all(point.x is None and point.z is None for point in points):
        run.findings.add(local_frame_warning())
        return NetworkInput(in_local_frame(network, run.log.check_cancelled))
    network = datum.hold_file(network, PointRegister([], numbering=run.numbering))
    return NetworkInput(held_by_job(run, run.job, network) if run.job else network)


def _of_books(run: Run) -> NetworkInput:
    datum = _datum_choice(run)
    if run.job:
        run.job.replaces_same_book = True
    books = books_of(run)
    if not any(book.observation_count for book in books):
        raise KrovakError(tr("{origin} holds no observations.", origin=books[0].name))
    stored = [point for book in books for point in stored_points(book)]
    has_known = run.values.given("CONTROL") or bool(run.job and run.job.points)
    if has_known or not (stored or datum.is_free):
        known, plane = read_known(run, "CONTROL")
    else:
        known, findings = known_in(books)
        run.findings.extend(findings)
        plane = WorkPlane(run, crs_of_stored(stored))
    gnss = _gnss_points(run)
    points = [*known.points, *(point for point in gnss if point.number not in known)]
    known = PointRegister(points, known.origin, run.numbering)
    for book in books:
        run.findings.extend(settle_target_heights(book))
        known = settle_numbers(run, book, known)
    is_projected = not plane.is_local and not run.values.given("SCALE")
    scale = None if is_projected else plane.scale([])
    sights = BookSights(books, known)
    given = sights.given
    own = {point.place for point in stored}
    is_trusted = not run.values.given("CONTROL") and all(
        point.place in own for point in given.values()
    )
    reduced = BookNetwork(sights, _accuracy(run), scale, is_trusted)
    if not given and (has_known or stored):
        raise KrovakError(
            tr(
                "The network has no datum: none of its points is in {origin}. Check their numbers.",
                origin=known.origin,
            )
        )
    if not given and run.job and not plane.is_local:
        raise KrovakError(
            tr(
                "The job is in {system} and has no points, so nothing places the network in it. "
                "Import the known points first. For a network in a system of its own, make a new "
                "job with the coordinate system “local”.",
                system=tr(run.job.details.system),
            )
        )
    plane.scale(list(given.values()))  # which tells of a missing height, or of a wrong place
    run.findings.extend(sights.findings)
    gnss_places = {point.place for point in gnss}
    by_gnss = [name for name in given if given[name].place in gnss_places]
    positions, heights, observed = datum.parts_of(given, known, by_gnss, detail_points(run))
    earlier = _computed(run, given, [_ADJUSTED])
    if not datum.fixed:
        _tell_computed(run, [name for name in positions if not (datum.is_free and name in earlier)])
    hold = partial(datum.hold, positions, heights)
    if not given:
        run.findings.add(local_frame_warning())
        hold = partial(in_local_frame, check=run.log.check_cancelled)
    network = reduced.network(observed, hold, run.log.check_cancelled)
    moves: list[EpochMove] = []
    if earlier:
        may_release = not (datum.fixed or datum.fixed_heights)
        network, moves = compare_epochs(network, earlier, may_release, run.log.check_cancelled)
    return NetworkInput(network, books, plane, given, sights.disagreements, not has_known, moves)


def _datum_choice(run: Run) -> DatumChoice:
    fixed, heights, observed = (
        typed_numbers(run.values.text(name)) for name in ("FIXED", "FIXED_HEIGHTS", "OBSERVED")
    )
    return DatumChoice(run.values.choice("DATUM") == FREE, fixed, heights, observed)


def _computed(run: Run, names: Iterable[str], methods: Collection[str]) -> dict[str, None]:
    """Return those of the known points that the job has computed by one of these algorithms."""
    if run.job is None or run.values.given("CONTROL"):
        return {}
    key = run.numbering.key
    rows = (row for row in run.job.points if row.method in methods and row.origin == COMPUTED)
    computed = {key(row.point.number) for row in rows}
    return dict.fromkeys(name for name in names if key(name) in computed)


def _tell_computed(run: Run, positions: list[str]) -> None:
    """A corrected copy of a book is a new book, which its own old results would hold."""
    if held := list(_computed(run, positions, _FROM_BOOKS)):
        run.findings.warn(
            tr(
                "These points hold the network, though the job computed them from a field book: "
                "{numbers}. To adjust them anew, list the given points in FIXED and set "
                "ON_DUPLICATE to “replace”.",
                numbers=listed(held),
            )
        )


def _gnss_points(run: Run) -> list[Point]:
    if not run.values.flag("OBSERVE_GNSS"):
        return []
    if run.job and (points := [row.point for row in run.job.points if row.method == BY_GNSS]):
        return points
    raise KrovakError(
        tr("OBSERVE_GNSS needs a JOB with GNSS points. For other points, set OBSERVED.")
    )


def _accuracy(run: Run) -> Accuracy:
    values = {}
    for name, (key, unit, may_be_zero, _) in ACCURACIES.items():
        value = run.values.number(name)
        least, most = _ACCURACY_RANGE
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
