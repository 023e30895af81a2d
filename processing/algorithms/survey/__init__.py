"""From field books and taped measures to coordinates."""

from .field_book import FieldBook
from .load_field_book import LoadFieldBook
from .traverse import Traverse
from .typed_methods.bearings import Bearings
from .typed_methods.construction_measures import ConstructionMeasures
from .typed_methods.direction_intersection import DirectionIntersection
from .typed_methods.distance_intersection import DistanceIntersection
from .typed_methods.line_intersection import LineIntersection
from .typed_methods.orthogonal import Orthogonal
from .typed_methods.perpendicular_foot import PerpendicularFoot
from .typed_methods.resection import Resection

ALGORITHMS = (
    FieldBook,
    LoadFieldBook,
    Traverse,
    Orthogonal,
    ConstructionMeasures,
    DistanceIntersection,
    DirectionIntersection,
    LineIntersection,
    Resection,
    PerpendicularFoot,
    Bearings,
)
