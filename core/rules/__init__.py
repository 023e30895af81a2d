"""The limits of each decree, and the checks of values against them."""
