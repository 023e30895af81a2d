"""krovak:comparewithdesign"""
