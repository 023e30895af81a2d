"""From points, breaklines and a boundary to a constrained Delaunay triangulation."""
