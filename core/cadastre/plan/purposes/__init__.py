"""What a plan may do beside dividing and merging parcels."""
