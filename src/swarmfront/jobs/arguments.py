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
            advice = f"; if it is a target, put it first, or after `--`: … -- {word}"
            follows_a_file = not sys.argv[place - 1].startswith("-")
            sys.exit(f"error: there is no config file {word!r}{advice * follows_a_file}")
