"""krovak:reprojectraster, with its use of GDAL's warper."""
