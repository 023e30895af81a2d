"""What the algorithms of the technical map share: the user's schemas and state, and the warning."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.errors import KrovakError
from ....core.formats.identify import FileKind
from ....core.i18n import tr
from ...running import parameters as p
from ...running.run import Run
from ...surveying.file_kinds import refusing_other_kinds

if TYPE_CHECKING:
    from ....core.dtm.catalogue import DtmCatalogue
    from ....core.dtm.records import DtmContents

FINDING_COLUMNS = {"check": str, "severity": str, "dtm_id": str, "message": str, "line": int}


def dtm_caveat() -> str:
    """Return what nobody has verified, for the dialog and for the log."""
    return tr(
        "The schema of version 1.5.0.2 was not available, so that version follows an amended "
        "draft. No portal has yet accepted a file from this plugin. Put yours through the trial "
        "check of the region's portal before you hand it in."
    )


def check_caveat() -> str:
    """Return the same, after what a check of ours is worth."""
    worth = tr("This is a pre-check, and passing is no promise of acceptance.")
    return f"{worth} {dtm_caveat()}"


def schema_parameter() -> p.Definition:
    """Define SCHEMA, which `given_catalogue` reads."""
    help = tr(
        "ČÚZK's ZIP of XSD files. Its types and lists of values replace those that come with the "
        "plugin. Nothing is ever downloaded."
    )
    return p.file("SCHEMA", tr("Newer schemas of JVF DTM"), help, optional=True)


def given_catalogue(run: Run) -> DtmCatalogue | None:
    """Return the catalogue of the user's schemas, or None if there are none."""
    from ....core.formats.jvf.schemas import read_catalogue

    return read_catalogue(run.inputs.file("SCHEMA")) if run.values.given("SCHEMA") else None


def given_state(run: Run, own: DtmCatalogue | None) -> DtmContents | None:
    """Return the download in STATE, or None if there is none. A change file is refused."""
    from ....core.formats.jvf.reader import read_jvf

    if not run.values.given("STATE"):
        return None
    path = run.inputs.file("STATE")
    with refusing_other_kinds(run, ["STATE"], FileKind.JVF):
        read = read_jvf(path, run.findings.add, lambda part: run.log.progress(0.4 * part), own)
    if read.is_change:
        raise KrovakError(
            tr("{path} holds changes, not a state. Give STATE the download.", path=path.name)
        )
    return read
