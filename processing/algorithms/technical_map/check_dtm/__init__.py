"""krovak:checkdtm, which tests a change of the technical map against its state."""
