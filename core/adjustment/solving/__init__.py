"""The observation equations, the sparse normal equations and their solution."""
