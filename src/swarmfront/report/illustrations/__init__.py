"""Figures that explain an idea, and read no run."""
