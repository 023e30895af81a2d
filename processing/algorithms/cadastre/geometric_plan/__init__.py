"""krovak:geometricplan, with its inputs and its papers."""
