"""Survey computation: from observations and taped measures to coordinates, and back."""
