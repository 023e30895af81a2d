"""krovak:volume"""
