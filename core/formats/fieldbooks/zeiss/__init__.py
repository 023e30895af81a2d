"""The M5 field books of Zeiss and Trimble."""
