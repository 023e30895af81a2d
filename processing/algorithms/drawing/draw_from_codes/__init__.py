"""krovak:drawfromcodes, whose work waits for its first use."""
