"""The plane of a survey: places, bearings, intersections, areas and rounding.

Y runs west, X south, and bearings clockwise from +X. A place is the complex number X + iY, so that
its phase is a bearing.
"""
