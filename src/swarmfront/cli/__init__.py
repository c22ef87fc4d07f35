"""The command line: a parser, and a module for each command."""

from swarmfront.cli.parser import main

__all__ = ["main"]
