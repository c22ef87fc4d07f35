"""Fronts from the files that other tools write."""
