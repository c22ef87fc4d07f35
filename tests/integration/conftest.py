"""Integration tests use the library and the command line end to end, without Snakemake."""

from commands import cli  # noqa: F401
