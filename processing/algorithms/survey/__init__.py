"""From field books and taped measures to coordinates."""

from .bearings import Bearings
from .construction_measures import ConstructionMeasures
from .direction_intersection import DirectionIntersection
from .distance_intersection import DistanceIntersection
from .field_book import FieldBook
from .line_intersection import LineIntersection
from .load_field_book import LoadFieldBook
from .orthogonal import Orthogonal
from .perpendicular_foot import PerpendicularFoot
from .resection import Resection
from .traverse import Traverse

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
