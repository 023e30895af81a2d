"""A site plan from coded points: the code table, the grammar, the lines and the symbols."""
