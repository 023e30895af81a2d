"""The Processing provider: one module an algorithm, and the pieces that they share."""
