"""The parameters that a site plan and its DXF share."""

from __future__ import annotations

from typing import Any

from ....core.i18n import tr, tr_later
from ...running import parameters as p
from ...surveying.in_job import job_file

CZECH, SLOVAK = tr_later("Czech"), tr_later("Slovak")


def drawn_parameters(help: str, kind: Any) -> list[p.Definition]:
    """Return LAYERS, which takes layers of this `kind`, and JOB. Either will do."""
    return [
        p.layers("LAYERS", tr("Layers"), help, kind),
        job_file(tr("Its drawing and its points are taken. It is only read.")),
    ]


def language_parameter() -> p.Definition:
    """Return LANGUAGE, for the words that the plugin adds to the papers."""
    help = tr("Unless you choose, it goes by the job's rules, or by the country of the drawing.")
    return p.guessed("LANGUAGE", tr("Language of the drawing"), help, (CZECH, SLOVAK))
