"""The list of the open job's points: its model, its table, and its tie to the map."""
