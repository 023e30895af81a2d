"""What the algorithms of the technical map share: the user's schemas, and the warning."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.i18n import tr
from ...running import parameters as p
from ...running.run import Run

if TYPE_CHECKING:
    from ....core.dtm.catalogue import DtmCatalogue


def dtm_caveat() -> str:
    """Return what nobody has verified, for the dialog and for the log."""
    return tr(
        "The schema of version 1.5.0.2 was not available, so that version follows an amended "
        "draft. No portal has yet accepted a file from this plugin. Put yours through the trial "
        "check of the region's portal before you hand it in."
    )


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
