"""What an adjustment gives."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum
from math import atan2, hypot, pi, sqrt

import numpy as np

from ..arrays import Floats
from ..i18n import tr_later
from . import distributions
from .network import Network
from .suspects import Suspect

_UNCONTROLLED = 0.001  # Gama's control, below which a residual tells nothing


class Cause(Enum):
    """Why a point or a measure was left out."""

    UNOBSERVED = tr_later("no usable observation reaches it")
    ABSENT = tr_later("a coordinate that it needs is neither fixed nor adjusted")
    NO_START = tr_later("the observations fix no single place or height for it")
    UNDETERMINED = tr_later("too few observations, or a deviation over 10 m")
    NO_ORIENTATION = tr_later("its station has no place or no orientation")
    POINT_LEFT_OUT = tr_later("one of its points was left out")
    LONE_DIRECTION = tr_later("its set has no other target")
    OVER_TOLERANCE = tr_later("it misses by more than the tolerance")


@dataclass(frozen=True)
class Ellipse:
    """A standard error ellipse. `direction` is that of `major`, from +x as the angles turn."""

    major: float
    minor: float
    direction: float

    @classmethod
    def of(cls, xx: float, yy: float, xy: float, turn: int) -> Ellipse:
        """Make the ellipse of a point's two variances and their covariance."""
        spread = hypot(xx - yy, 2 * xy)
        major, minor = (sqrt(max(xx + yy + sign * spread, 0) / 2) for sign in (1, -1))
        return cls(major, minor, atan2(2 * turn * xy, xx - yy) / 2 % pi)


@dataclass(frozen=True)
class AdjustedPoint:
    """A point's result with its deviations. A coordinate that was not adjusted is None."""

    x: float | None = None
    y: float | None = None
    z: float | None = None
    sigma_x: float | None = None
    sigma_y: float | None = None
    sigma_z: float | None = None
    ellipse: Ellipse | None = None

    @property
    def sigma_xy(self) -> float | None:
        """The mean coordinate error."""
        return hypot(self.ellipse.major, self.ellipse.minor) / sqrt(2) if self.ellipse else None


@dataclass(frozen=True)
class Circle:
    """A set's adjusted orientation. `covariance` is of the station's x and y and of it."""

    station: str
    orientation: float
    covariance: Floats


@dataclass
class Adjustment:
    """The result of one adjustment, with its statistics.

    The arrays run over the network's measures, with NaN for those `left_out`. `squares` is v'Pv for
    weights of 1/sigma², and `adjusted_shares` are variances after over before.
    """

    network: Network
    unknowns: int
    defect: int
    freedom: int
    squares: float
    residuals: Floats
    adjusted_shares: Floats
    suspects: list[Suspect]
    left_out: dict[int, Cause]
    lost_points: dict[str, Cause]
    points: dict[str, AdjustedPoint] = field(default_factory=dict)
    circles: dict[int, Circle] = field(default_factory=dict)

    @property
    def observations(self) -> int:
        """The number of measures that took part."""
        return len(self.residuals) - len(self.left_out)

    @property
    def ratio(self) -> float:
        """The ratio of m0 to the a-priori one, or 0 without redundancy."""
        return sqrt(max(self.squares, 0) / self.freedom) if self.freedom else 0.0

    @property
    def m0(self) -> float:
        """The a-posteriori deviation of unit weight, in the unit of the network's `sigma0`."""
        return self.ratio * self.network.sigma0

    @property
    def is_a_priori(self) -> bool:
        """Whether the deviations come from the stated accuracy, and not from m0.

        Without redundancy Gama gives deviations of 0. A survey gets those of its instrument.
        """
        return self.network.a_priori or (self.network.is_apart and not self.freedom)

    @property
    def scale(self) -> float:
        """What turns an a-priori deviation into the one in use."""
        return 1.0 if self.is_a_priori else self.ratio

    @property
    def ratio_limits(self) -> tuple[float, float] | None:
        """The interval in which the chi-squared test accepts `ratio`, if there is redundancy."""
        if not self.freedom:
            return None
        low, high = (
            sqrt(distributions.chi_squared(self.freedom, level) / self.freedom)
            for level in (1 - self._level, self._level)
        )
        return low, high

    @property
    def confidence_factor(self) -> float | None:
        """What turns a deviation into half of a confidence interval."""
        if self.is_a_priori:
            return distributions.normal(self._level)
        return distributions.student(self.freedom, self._level) if self.freedom else None

    @property
    def critical_residual(self) -> float | None:
        """The value over which a single standardised residual fails its test."""
        if self.is_a_priori:
            return distributions.normal(self._level) if self.freedom else None
        return distributions.tau(self.freedom, self._level) if self.freedom > 1 else None

    @property
    def redundancies(self) -> Floats:
        """The share of each measure's error that shows in its residual, from 0 to 1."""
        return 1 - self.adjusted_shares

    @property
    def adjusted_sigmas(self) -> Floats:
        """The standard deviations of the measures after the adjustment."""
        return self.scale * self._sigmas * np.sqrt(self.adjusted_shares)

    @property
    def standardised(self) -> Floats:
        """Each residual's size in its own deviations, or NaN if nothing checks the measure."""
        deviations = self.scale * self._sigmas * np.sqrt(self.redundancies)
        is_controlled = (1 - np.sqrt(self.adjusted_shares) >= _UNCONTROLLED) & (deviations > 0)
        return np.abs(self.residuals) / np.where(is_controlled, deviations, np.nan)

    @property
    def _sigmas(self) -> Floats:
        return np.array([measure.sigma for measure in self.network.measures])

    @property
    def _level(self) -> float:
        return (1 + self.network.probability) / 2
