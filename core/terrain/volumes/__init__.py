"""Exact cut and fill between two surfaces."""
