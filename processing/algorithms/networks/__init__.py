"""Network adjustment and levelling."""

from .adjust_network.algorithm import AdjustNetwork
from .levelling.algorithm import Levelling

ALGORITHMS = (AdjustNetwork, Levelling)
