"""krovak:sheetsbyname, which also reads the names of files."""
