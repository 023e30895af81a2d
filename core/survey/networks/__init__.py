"""Field books as networks for the adjustment."""
