"""What is drawn on paper: pages of strokes and texts, and maps laid out on them."""
