"""The released address of these names. The code is in `core.plane.field_areas`."""

from ..plane.field_areas import (
    polar_area,
    quadrilateral,
    sides_and_angles_area,
    trapezoid,
    triangle_from_angles,
    triangle_from_height,
    triangle_from_sides,
    triangle_from_two_sides,
)

__all__ = [
    "polar_area",
    "quadrilateral",
    "sides_and_angles_area",
    "trapezoid",
    "triangle_from_angles",
    "triangle_from_height",
    "triangle_from_sides",
    "triangle_from_two_sides",
]
