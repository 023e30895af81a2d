"""Models of the ground: triangles, and what is computed from them."""
