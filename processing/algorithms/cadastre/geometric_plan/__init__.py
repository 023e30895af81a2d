"""krovak:geometricplan, with its inputs, its sketch and its papers."""
