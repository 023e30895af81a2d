"""The Processing provider: its algorithms, and the rooms of what they share."""
