"""krovak:recomputejob, with the way in which it runs other algorithms again."""
