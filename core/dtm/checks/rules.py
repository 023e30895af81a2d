"""The checks by their official numbers, and the limits that they apply."""

from __future__ import annotations

from enum import Enum

from ...i18n import tr_later

# In whole centimetres.
NEAR = 5
WALL_HEIGHT = 12  # lines that are the same in plan and differ by less are hardly a top and a foot
EASTS, NORTHS = (-90_468_500, -43_162_700), (-122_729_600, -93_513_400)
LOWEST, HIGHEST = 100, 162_000
SMALLEST_FACE = 0.05  # m²


class DtmRule(Enum):
    """The value is the regions' number of a check. Two rules have none, and so have a word."""

    STRUCTURE = "1.1"
    HAS_AREA = "1.2"
    GEOMETRY = "1.4"
    RANGE = "1.5"
    DECIMALS = "1.6"
    WITHIN_AREA = "1.7"
    ATTRIBUTES = "2.1"
    ON_POINTS = "3.1"
    OVERLAP = "3.2"
    CROSSING = "3.3"
    SELF_CROSSING = "3.4"
    ZERO_LENGTH = "3.5"
    TWIN_LINES = "3.6"
    FREE_END = "3.7"
    TWIN_POINTS = "3.8"
    NEAR_POINTS = "3.9"
    SHORT_SEGMENT = "3.10"
    FREE_POINT = "3.11"
    COMPLETE_OUTLINE = "3.12"
    NEAR_LINE = "3.13"
    SMALL_FACE = "4.1"
    CROWDED_FACE = "4.2"
    EMPTY_FACE = "4.3"
    KIND_OF_BOUNDARY = "4.4"
    WITHOUT_FACE = "4.7"
    VERTICAL = "vertical"
    DOWNLOAD = "state"


DTM_RULE_TITLES = {
    DtmRule.STRUCTURE: tr_later("Types and structure of the file"),
    DtmRule.HAS_AREA: tr_later("The area of the change exists"),
    DtmRule.GEOMETRY: tr_later("Kinds of geometry"),
    DtmRule.RANGE: tr_later("Range of coordinates and heights"),
    DtmRule.DECIMALS: tr_later("Coordinates in whole centimetres"),
    DtmRule.WITHIN_AREA: tr_later("Objects within the area of the change"),
    DtmRule.ATTRIBUTES: tr_later("Attributes and IDs"),
    DtmRule.ON_POINTS: tr_later("Vertices on detail points"),
    DtmRule.OVERLAP: tr_later("Overlapping lines"),
    DtmRule.CROSSING: tr_later("Crossing lines"),
    DtmRule.SELF_CROSSING: tr_later("Lines that cross themselves"),
    DtmRule.ZERO_LENGTH: tr_later("Segments without length"),
    DtmRule.TWIN_LINES: tr_later("Duplicate lines"),
    DtmRule.FREE_END: tr_later("Free ends of boundaries"),
    DtmRule.TWIN_POINTS: tr_later("Duplicate points"),
    DtmRule.NEAR_POINTS: tr_later("Points close together"),
    DtmRule.SHORT_SEGMENT: tr_later("Short segments"),
    DtmRule.FREE_POINT: tr_later("Unused detail points"),
    DtmRule.COMPLETE_OUTLINE: tr_later("Outlines of areas of complete ZPS"),
    DtmRule.NEAR_LINE: tr_later("Detail points close to a line"),
    DtmRule.SMALL_FACE: tr_later("Very small faces"),
    DtmRule.CROWDED_FACE: tr_later("Faces with several definition points"),
    DtmRule.EMPTY_FACE: tr_later("Faces without a definition point"),
    DtmRule.KIND_OF_BOUNDARY: tr_later("Kinds of boundaries around a face"),
    DtmRule.WITHOUT_FACE: tr_later("Definition points without a face"),
    DtmRule.VERTICAL: tr_later("Vertical lines"),
    DtmRule.DOWNLOAD: tr_later("The change against the download"),
}
