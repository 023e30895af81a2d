"""krovak:reprojectcloud, whose `run.reproject_cloud` also serves the clouds of a folder."""
