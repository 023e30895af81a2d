"""What the desktop shows: the panel, the locator, expression functions and the menu."""
