"""Network adjustment and levelling."""

from .adjust_network import AdjustNetwork

ALGORITHMS = (AdjustNetwork,)
