"""DXF drawings: a writer of new ones, and a rewriter that moves one into another system."""
