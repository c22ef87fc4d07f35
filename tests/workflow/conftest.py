"""Workflow tests call Snakemake, or read the results of the quick build."""

from project import quick_results  # noqa: F401
