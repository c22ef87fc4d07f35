"""Figures of runs and scores."""
