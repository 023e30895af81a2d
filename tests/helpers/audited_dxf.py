"""A DXF as ezdxf reads it, which is no code of ours."""

import pytest


def audited(path):
    """The drawing, after an audit that found nothing and had nothing to mend."""
    drawing = pytest.importorskip("ezdxf", reason="`make test` installs it").readfile(path)
    audit = drawing.audit()
    assert [entry.message for entry in (*audit.errors, *audit.fixes)] == []
    return drawing
