"""A folder a toolbox group: a file an algorithm, and what only that group uses."""
