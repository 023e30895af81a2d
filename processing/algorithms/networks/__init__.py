"""Network adjustment and levelling."""

from .adjust_network import AdjustNetwork
from .levelling import Levelling

ALGORITHMS = (AdjustNetwork, Levelling)
