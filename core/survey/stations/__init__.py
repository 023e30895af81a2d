"""The polar method: stations, their orientation and their detail points."""
