"""krovak:siteplan, with the layout of its sheets."""
