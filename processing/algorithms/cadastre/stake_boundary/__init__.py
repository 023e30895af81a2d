"""krovak:stakeboundary"""
