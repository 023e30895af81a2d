"""krovak:adjustnetwork, with its inputs, its layers and its protocol."""
