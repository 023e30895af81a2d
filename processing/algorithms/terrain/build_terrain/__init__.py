"""krovak:terrain"""
