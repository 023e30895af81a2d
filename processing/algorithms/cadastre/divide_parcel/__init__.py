"""krovak:divideparcel."""
