"""Layers: reading them, their vertices, fields and styles, and the files behind them."""
