"""The papers of a geometric plan: in the report, in a workbook, and as the decree's files."""

from .making import Papers

__all__ = ["Papers"]
