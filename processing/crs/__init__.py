"""The CRSs of QGIS as our systems, reprojection between them, and our routes inside QGIS."""
