"""Legal areas and the accuracy tests of the cadastre."""
