"""The drawing of a geometric plan, and the sketches of its survey and of a setting out."""
