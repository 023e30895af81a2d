"""Outputs: written beside their destination, read back, and only then put in its place."""
