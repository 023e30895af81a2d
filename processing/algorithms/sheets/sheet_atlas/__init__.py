"""krovak:sheetatlas, with the layout of its page."""
