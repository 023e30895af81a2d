"""A DXF drawing moved into another system, group by group, with every other byte kept."""
