"""Compiled building blocks that the algorithms share. Everything here minimises."""
