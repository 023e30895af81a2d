"""A DXF as ezdxf reads it, which is no code of ours."""


def audited(path):
    """The drawing, after an audit that found nothing and had nothing to mend."""
    import ezdxf  # here, so that the other tests start under a Python without it

    drawing = ezdxf.readfile(path)
    audit = drawing.audit()
    assert [entry.message for entry in (*audit.errors, *audit.fixes)] == []
    return drawing
