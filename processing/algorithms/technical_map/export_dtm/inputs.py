"""Reads what krovak:exportdtm is given: the layers, the state, the points and the details."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date

from .....core.cadastre.papers.details import read_date
from .....core.dtm.attributes import too_long
from .....core.dtm.catalogue import FORMER_VERSION, DtmCatalogue, catalogue_for, is_former
from .....core.dtm.change import DtmWork
from .....core.dtm.records import DtmContents
from .....core.dtm.rows import RowMaker
from .....core.errors import KrovakError, many_errors
from .....core.formats.identify import FileKind
from .....core.geodesy import System
from .....core.i18n import label, tr
from .....core.job.first_system import SYSTEM_OF_PLANE
from .....core.plane.places import Point
from .....core.points.numbers import NO_NUMBERING, Numbering
from .....core.text import listed, quoted, tidy
from ....crs.frames import JTSK
from ....crs.thread_safe import crs_from
from ....jobs import point_table, records, review
from ....jobs.access import reading
from ....running.run import Run
from ....surveying.file_kinds import refusing_other_kinds
from ....surveying.point_layers import read_register
from ....surveying.remembered_details import submission_defaults
from ....surveying.work_plane import WorkPlane
from ..shared import given_catalogue, given_state
from ..store.reading import open_store
from .drawing import drawn_inserts

_DETAILS = {
    "JOB_NAME": "NazevZakazky",
    "SURVEYOR": "Zpracovatel",
    "ORGANISATION": "OrganizaceZpracovatele",
    "SURVEY_DATE": "DatumMereni",
    "AZI": "AZI",
    "VERIFICATION_DATE": "DatumOvereni",
    "VERIFICATION_NUMBER": "CisloOvereni",
}
_OF_VERIFIER = ("AZI", "VERIFICATION_DATE", "VERIFICATION_NUMBER")  # optional in version 1.4.3


def read_work(run: Run) -> tuple[DtmWork, str]:
    """Return all that the change is made from, and the version in which to write it."""
    path = run.inputs.file("INPUT")
    for layer, origin in run.inputs.guard.being_edited.items():
        if origin.reads(path):
            raise KrovakError(
                tr("The layer {layer} has unsaved edits. Save them, and run again.", layer=layer)
            )
    own = given_catalogue(run)
    state = _state(run, own)
    with refusing_other_kinds(run, ["INPUT"], FileKind.GEOPACKAGE), open_store(path) as store:
        downloaded = store.downloaded() or state
        if downloaded is None:
            raise KrovakError(
                tr(
                    "{path} keeps no download to compare with. Choose the GeoPackage that "
                    "krovak:importdtm made, or set STATE.",
                    path=path.name,
                )
            )
        read = (state or downloaded).version
        catalogue = own or catalogue_for(read)
        edited = store.edited(downloaded, catalogue, run.log.check_cancelled)
    version, uses_job = _version(run, read, catalogue, own is not None), _suits(run)
    edited.records += drawn_inserts(run, catalogue, edited.records, uses_job)
    return DtmWork(downloaded, edited, catalogue, state, *_surveyed(run, uses_job)), version


def read_submission(run: Run, catalogue: DtmCatalogue) -> dict[str, str]:
    """Return the details of the submission by JVF's names. All faulty ones are refused together."""
    defaults = submission_defaults()
    if run.inputs.job:
        with reading(run.inputs.job) as tables:
            defaults["JOB_NAME"] = records.details_of(tables).name
    found, faults, lacking = {"DatumZpracovani": date.today().isoformat()}, [], []
    for name, key in _DETAILS.items():
        text = tidy(run.values.text(name) or defaults.get(name, ""))
        if not text and name in _OF_VERIFIER and is_former(catalogue.version):
            lacking.append(label(name))
        elif not text:
            faults.append(tr("{name} is not set. The change file needs it.", name=label(name)))
        elif not name.endswith("_DATE"):
            found[key] = text
            faults.append(too_long(catalogue, key, text, label(name)))
        elif day := read_date(text):
            found[key] = day.isoformat()
        else:
            facts = {"name": label(name), "text": quoted(text)}
            faults.append(tr("{name}: “{text}” is no date. Write it as 2026-05-20.", **facts))
    if any(faults):
        raise many_errors(list(filter(None, faults)))
    if lacking:
        run.findings.warn(
            tr("A submission needs these details too: {names}.", names=", ".join(lacking))
        )
    if found["DatumMereni"] > min(found["DatumZpracovani"], found.get("DatumOvereni", "9")):
        run.findings.warn(tr("The survey is dated after today or after its verification."))
    return found


def _state(run: Run, own: DtmCatalogue | None) -> DtmContents | None:
    read = given_state(run, own)
    if read is None:
        return None
    maker = RowMaker(own or catalogue_for(read.version), lambda *_: None)  # the import has told
    read.records = [row for record in read.records for row in maker.rows(record)]
    return read


def _version(run: Run, read: str, catalogue: DtmCatalogue, is_own: bool) -> str:
    """A later release of 1.5 keeps its number, since a portal takes only the one in force."""
    is_alike = read.split(".")[:2] == catalogue.version.split(".")[:2]
    if not (is_own or is_alike):
        raise KrovakError(
            tr(
                "The download is of version {version}, whose schemas the plugin does not have. "
                "Give SCHEMA the ZIP of them from ČÚZK.",
                version=quoted(read),
            )
        )
    version = catalogue.version if is_own or is_former(read) else read
    if not read == version == catalogue.version:
        run.findings.warn(
            tr(
                "The download is of version {read}. The change is written as {version}, by the "
                "schemas of {known}.",
                read=read,
                version=version,
                known=catalogue.version,
            )
        )
    if version == FORMER_VERSION:
        run.findings.warn(
            tr(
                "A portal takes only the version in force, and regions already issue 1.5. If yours "
                "refuses 1.4.3, download the map again."
            )
        )
    return version


def _suits(run: Run) -> bool:
    """Return whether there is a job, and it is in the systems of the technical map."""
    if run.inputs.job is None:
        return False
    with reading(run.inputs.job) as tables:
        details, stale = records.details_of(tables), review.stale_steps(tables)
    suits = (details.system, details.height_system) == (SYSTEM_OF_PLANE[System.JTSK], "Bpv")
    if not suits:
        run.findings.warn(tr("The job is not in S-JTSK and Bpv, so its points are not used."))
    elif stale:
        text = tr(
            "These steps of the job are stale, so its points or its drawing may be outdated: "
            "{steps}. Recompute the job, and export again.",
            steps=listed(stale),
        )
        run.findings.warn(text)
    return suits


def _surveyed(run: Run, uses_job: bool) -> tuple[Sequence[Point], Numbering]:
    if run.values.given("POINTS"):
        register, _ = read_register(run, "POINTS", WorkPlane(run, crs_from(JTSK)))
        return list(register.points), NO_NUMBERING
    if not (uses_job and run.inputs.job):
        return (), NO_NUMBERING
    with reading(run.inputs.job) as tables:
        rows = point_table.all_points(tables).values()
        return [row.point for row in rows], records.details_of(tables).numbering
