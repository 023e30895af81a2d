"""krovak:reprojectdataset, with a module for each kind of data."""
