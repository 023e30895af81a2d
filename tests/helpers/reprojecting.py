"""A point that ČÚZK's service has transformed, and reprojection in one line."""

from qgis_support import run

K1, K1_JTSK = (14, 50, 100), (-774041.354, -1048448.752, 54.368)


HEIGHTS = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}


def reprojected(source, target, log=None, **more):
    return run("reproject", log, INPUT=source, TARGET_CRS=target, **more)["OUTPUT"]
