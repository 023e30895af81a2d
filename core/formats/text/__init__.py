"""What all text formats share: their encoding, their lines and their tables."""
