"""The axis of a road or a railway: straights, arcs and clothoids with a chainage."""
