"""The geometric plan: new parcels with their numbers, areas and corners."""
