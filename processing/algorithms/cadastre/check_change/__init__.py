"""krovak:checkchange, which tests a change VFK against its export."""
