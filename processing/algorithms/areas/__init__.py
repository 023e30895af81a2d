"""Legal areas and the accuracy tests of the cadastre."""

from .balance_areas import BalanceAreas
from .check_distances import CheckDistances
from .compare_points import ComparePoints
from .parcel_areas import ParcelAreas
from .parcels_from_points import ParcelsFromPoints

ALGORITHMS = (
    ParcelAreas,
    BalanceAreas,
    ParcelsFromPoints,
    ComparePoints,
    CheckDistances,
)
