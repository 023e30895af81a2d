"""Traverses: their closures, their heights and what checks them."""
