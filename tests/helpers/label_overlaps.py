"""Finds texts that cover each other on a page, by GEOS and without the code that placed them."""

from cmath import rect

from osgeo import ogr

from paper_pages import even_width


def even_ink(text):
    """Left, top, right and bottom of a text from the start of its base line, in a made font."""
    return 0, -0.8 * text.size, even_width(text.text, text.size), 0.2 * text.size


def outline_of(text, ink=even_ink, width=even_width):
    left, top, right, bottom = ink(text)
    start = -text.align * width(text.text, text.size, text.is_bold)
    # The words of one label touch, so a hair is taken off their ends.
    left, right = start + left + 0.08, start + right - 0.08
    corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    return [text.spot + complex(*corner) * rect(1, text.angle) for corner in corners]


def overlaps(page, ink=even_ink, width=even_width):
    """Return the texts that leave the page, and the pairs that cover each other."""
    found, earlier = [], []
    for text in page.texts:
        outline = outline_of(text, ink, width)
        if not all(0 < z.real < page.width and 0 < z.imag < page.height for z in outline):
            found.append(text.text)
        ring = ", ".join(f"{z.real} {z.imag}" for z in outline)
        shape = ogr.CreateGeometryFromWkt(f"POLYGON (({ring}))")
        near = (pair for pair in earlier if abs(pair[0].spot - text.spot) < 90)
        found += [(other.text, text.text) for other, theirs in near if shape.Intersects(theirs)]
        earlier.append((text, shape))
    return found
