"""Units of angles and lengths, each as its size in radians or metres."""

from math import pi

GON = pi / 200
FATHOM = 1.896484  # the Viennese one, of the stable cadastre
