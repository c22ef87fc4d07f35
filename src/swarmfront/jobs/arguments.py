"""A check that must come before Snakemake opens the config files; the default profile calls it."""

import sys
from pathlib import Path


def check_config_files() -> None:
    """`--configfile` takes every word up to the next flag, and so swallows a target."""
    listing = False
    for place, word in enumerate(sys.argv):
        if word.startswith("-"):
            listing = word.startswith("--configf") and "=" not in word
        elif listing and not Path(word).is_file():
            message = f"error: there is no config file {word!r}"
            if not sys.argv[place - 1].startswith("-"):
                message += f"; if it is a target, put it first, or after `--`: … -- {word}"
            sys.exit(message)
