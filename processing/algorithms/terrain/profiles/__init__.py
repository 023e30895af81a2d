"""krovak:profiles"""
