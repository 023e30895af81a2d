"""Protocols as self-contained HTML, with sketches and charts in SVG."""
