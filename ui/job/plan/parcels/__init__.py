"""The page with the new parcels of a plan, where they are named."""
