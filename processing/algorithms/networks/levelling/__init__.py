"""krovak:levelling, with its inputs and its protocol."""
