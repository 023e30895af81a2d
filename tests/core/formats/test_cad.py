"""A drawing under a known similarity, whose result can be written down."""

from cmath import rect
from math import radians

import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.cad.drawing import MovedDrawing
from made_drawings import drawing, groups_of

OLD, NEW, SCALE = -742000 - 1042000j, 458000 + 5548000j, 0.9997
UNIT = rect(1, radians(8))
TURN = SCALE * UNIT


def similarity(x, y, z, _):
    places = x + 1j * y
    places = np.where(abs(places - OLD) < 1e5, NEW + (places - OLD) * TURN, complex(np.nan, np.nan))
    return places.real, places.imag, z


def moved(content, move=similarity):
    result = MovedDrawing(content, "a.dxf", lambda _: None)
    return b"".join(result.move(move, lambda *_: "far")), [found.text for found in result.findings]


class Side:
    """Writes an entity as it is before the move, or as it must be after it."""

    def __init__(self, is_new):
        self.origin, self.turn, self.angle = (NEW, TURN, 8) if is_new else (OLD, 1, 0)
        self.scale = abs(self.turn)

    def at(self, code, place=0, flipped=False):
        place = self.origin + place * self.turn
        return f"{code} {-place.real if flipped else place.real} {code + 10} {place.imag}"

    def to(self, code, vector, scaled=False):
        vector = vector * self.turn / (1 if scaled else self.scale)
        return f"{code} {vector.real} {code + 10} {vector.imag}"

    def added(self, text):
        return text if self.angle else ""


BELOW = "210 0 220 0 230 -1"
ENTITIES = {
    "line": lambda s: f"LINE {s.at(10)} 30 5 {s.at(11, 90j)} 1001 APP {s.at(1011)} 1010 1 1020 2",
    "solid": lambda s: f"SOLID {s.at(10, 0, True)} {s.at(11, 5, True)} {BELOW}",
    "circle": lambda s: f"CIRCLE {s.at(10)} 40 {100 * s.scale}",
    "arc": lambda s: (
        f"ARC {s.at(10)} 40 {50 * s.scale} 50 {(355 + s.angle) % 360} 51 {40 + s.angle}"
    ),
    "arc from below": lambda s: (
        f"ARC {s.at(10, 0, True)} 40 {s.scale} {BELOW} 50 {20 - s.angle} 51 {300 - s.angle}"
    ),
    "ellipse": lambda s: f"ELLIPSE {s.at(10)} {s.to(11, 30 + 9j, True)} 40 0.5 41 1 42 2",
    "text": lambda s: f"TEXT {s.at(10)} 40 2 1 Žďár {s.added('50 8')} 11 0 21 0",
    "aligned text": lambda s: f"TEXT {s.at(10)} 40 2 50 {30 + s.angle} 72 1 {s.at(11, 3)}",
    "columns": lambda s: f"MTEXT {s.at(10)} {s.to(11, 1j)} 101 E {s.to(10, 1j)} {s.at(11)}",
    "bulges": lambda s: f"LWPOLYLINE 90 2 38 7 {s.at(10)} 42 0.5 {s.at(10, 9)}",
    "polyline": lambda s: (
        f"POLYLINE 10 0 20 0 30 7 0 VERTEX {s.at(10)} 42 1 0 VERTEX {s.at(10, 9)} 0 SEQEND"
    ),
    "faces": lambda s: (
        f"POLYLINE 70 64 0 VERTEX {s.at(10)} 70 192 0 VERTEX 10 0 20 0 70 128 71 1 0 SEQEND"
    ),
    "spline": lambda s: f"SPLINE {s.to(12, 1)} 40 0 {s.at(10)} {s.at(10, 9)} {s.at(11, 4j)}",
    "ray": lambda s: f"RAY {s.at(10)} {s.to(11, 1)}",
    "image": lambda s: f"IMAGE {s.at(10)} {s.to(11, 1, True)} {s.to(12, 1j, True)} 13 99 23 99",
    "leader": lambda s: f"LEADER {s.at(10)} {s.at(10, 5j)} {s.to(211, 1)}",
    "multileader": lambda s: (
        f"MULTILEADER 300 CONTEXT_DATA{{ {s.at(10)} {s.at(12, 1)} {s.to(13, 1)} 302 LEADER{{ "
        f"{s.at(10, 2)} {s.to(11, 1)} 304 LEADER_LINE{{ {s.at(10, 7j)} 305 }} 303 }} 301 }} "
        "10 1 20 1"
    ),
    "sign": lambda s: (
        f"INSERT 66 1 2 sign {s.at(10)} {s.added('50 8')} "
        f"0 ATTRIB {s.at(10, 1)} 50 {10 + s.angle} 0 SEQEND"
    ),
    "large block": lambda s: (
        f"INSERT 2 sign {s.at(10)} 41 {900 * s.scale} 42 {900 * s.scale} 50 {s.angle}"
    ),
    "hatch": lambda s: (
        f"HATCH 10 0 20 0 30 0 91 2 92 2 72 1 93 2 {s.at(10)} 42 1 {s.at(10, 9)} 42 1 "
        f"92 0 93 3 72 1 {s.at(10)} {s.at(11, 5)} "
        f"72 2 {s.at(10)} 40 {5 * s.scale} 50 {20 - s.angle} 51 {90 - s.angle} 73 0 "
        f"72 3 {s.at(10)} {s.to(11, 4, True)} 40 0.5 50 0 51 90 73 1 "
        f"75 0 52 {s.angle} 53 {45 + s.angle} 43 {s.origin.real} 44 {s.origin.imag} "
        f"98 2 10 0 20 0 {s.at(10, 1)}"
    ),
    "paper": lambda s: f"POINT {s.at(10)} 0 POINT 67 1 10 -742000 20 -1042000",
}


def assert_same(found, wanted):
    assert len(found.split()) == len(wanted.split()), found
    for ours, theirs in zip(found.split(), wanted.split()):
        assert ours == theirs or float(ours) == pytest.approx(float(theirs), abs=1e-6), found


@pytest.mark.parametrize("name", ENTITIES)
def test_an_entity(name):
    sign = "0 BLOCK 2 SIGN 10 0 20 0 0 LINE 10 0 20 0 11 1 21 1 0 ENDBLK"
    old, new = (drawing("0 " + ENTITIES[name](Side(side)), BLOCKS=sign) for side in (False, True))
    result, findings = moved(old)
    assert_same(result, new)
    assert findings == []


def test_blocks_that_hold_places_of_the_world_and_the_views():
    def whole(s):
        line = f"10 0 20 0 0 LINE {s.at(10)} {s.at(11, 900)} 0 ENDBLK"
        return drawing(
            f"0 INSERT 2 MAP 10 0 20 0 0 DIMENSION 2 *D1 {s.at(10)} {s.at(11, 1)} 70 32 "
            f"{s.at(13, 2)} {s.at(14, 3)} {s.added('50 8')} 15 0 25 0",
            HEADER=f"9 $EXTMIN {s.at(10)} 9 $EXTMAX {s.at(10)} "
            "9 $LIMMIN 10 0 20 0 9 $LIMMAX 10 9 20 9",
            TABLES=f"0 VPORT 10 0 20 0 {s.at(12, 50)} 17 0 27 0",
            BLOCKS=f"0 BLOCK 2 MAP {line} 0 BLOCK 2 *D1 {line}",
        )

    assert_same(moved(whole(Side(False)))[0], whole(Side(True)))


def test_a_tilted_circle_turns_with_its_plane():
    result = moved(drawing("0 CIRCLE 10 -1042000 20 300 30 -742000 40 1 210 1 220 0 230 0"))[0]
    found = dict(groups_of(result, "CIRCLE"))
    assert complex(found[210], found[220]) == pytest.approx(UNIT)
    assert (complex(found[30], found[10]) * UNIT, found[20]) == pytest.approx((NEW, 300), abs=1e-3)


@pytest.mark.parametrize(
    ("encoding", "end"), [("cp1250", "\r\n"), ("utf-8-sig", "\n"), ("utf-8", "\r")]
)
def test_every_other_byte_stays(encoding, end):
    def whole(place):
        return (
            drawing(f"999 Ťuk 0 TEXT 8 SÍTĚ {place} 30 0,000 1 Řeřicha…", encoding, end) + b"\x1a"
        )

    shifted = moved(whole("10 -742000,5 20 -1042000"), lambda x, y, z, _: (x + 1, y, z))[0]
    assert shifted == whole("10 -741999.5 20 -1042000")


def test_what_cannot_follow_is_named_and_unchanged():
    rest = "0 ACAD_PROXY_ENTITY 0 REGION 0 LINE 10 0 20 0 11 9 21 9 0 VIEWPORT 67 1 69 2"
    result, findings = moved(drawing(f"0 POINT {Side(False).at(10)} {rest}"))
    assert result.endswith(drawing(rest).partition(b"ENTITIES")[2])
    words = ("line 12: Entities of the type ACAD_PROXY", "REGION", "near the origin", "viewport")
    assert [word in text for word, text in zip(words, findings)] == [True] * 4


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (b"AutoCAD Binary DXF\r\n\x1a\0", "is a binary DXF"),
        (b"", "is no DXF"),
        (b"hello\nworld\n", "line 1: “hello” is not a group code"),
        (drawing("0 POINT 10 -742000 20 -1042000")[:-20], "cut short"),
        (drawing("0 POINT 10 nan 20 1"), "line 8: “NAN” is not a number"),
        (drawing("0 POINT 10 -742000"), "lacks its second coordinate"),
        (drawing("0 POINT 10 -742000 20 -1042000 0 POINT 10 742000 20 1042000"), "line 12: far"),
    ],
)
def test_refusals(content, told):
    with pytest.raises(KrovakError, match=told):
        moved(content)
