"""krovak:identicalpoints"""
