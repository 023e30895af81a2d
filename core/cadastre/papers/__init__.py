"""The papers of a geometric plan. They go to a Czech office, so they are Czech in any language."""
