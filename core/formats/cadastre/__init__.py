"""The files that the cadastre hands out: VFK and RÚIAN."""
