"""Measures and reads pages of strokes and texts without a painter."""

from itertools import combinations, groupby


def even_width(text, size, is_bold=False):
    """A font whose letters are all as wide as Arial's digits."""
    return 0.556 * size * len(text)


def box_of_text(text, measure=even_width):
    width = measure(text.text, text.size, text.is_bold)
    left = text.spot.real - text.align * width
    return left, text.spot.imag - 0.72 * text.size, left + width, text.spot.imag + 0.2 * text.size


def misplaced(page, measure=even_width):
    """Return the texts that leave the page, and the pairs that cover each other."""
    boxes = [(text.text, box_of_text(text, measure)) for text in page.texts]
    outside = [
        text for text, box in boxes if min(box) < 0 or box[2] > page.width or box[3] > page.height
    ]
    return outside + [
        (first, second)
        for (first, a), (second, b) in combinations(boxes, 2)
        if a[0] < b[2] - 0.01 and b[0] < a[2] - 0.01 and a[1] < b[3] and b[1] < a[3]
    ]


def lines_of(pages):
    """Return the lines as they are read, each of the texts that share a base line."""
    return [
        " ".join(text.text for text in sorted(line, key=lambda text: text.spot.real))
        for page in pages
        for _, line in groupby(sorted(page.texts, key=_level), _level)
    ]


def _level(text):
    return round(text.spot.imag, 3)
