"""Protocols as HTML and PDF, with sketches and charts in SVG."""
