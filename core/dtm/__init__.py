"""The Digital Technical Map (DTM): its records, its catalogue of types, and changes to it."""
