"""krovak:importvfk."""
