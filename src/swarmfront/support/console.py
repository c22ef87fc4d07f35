"""Errors as a person at a terminal should see them."""

import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def friendly_errors() -> Iterator[None]:
    """Our refusals become one line. An error in a user's code, or a bug, keeps its traceback."""
    try:
        yield
        sys.stdout.flush()
    except KeyboardInterrupt:
        sys.exit(130)
    except (ValueError, TypeError, OSError) as error:
        frames = [frame for frame, _ in traceback.walk_tb(error.__traceback__)]
        if any(str(f.f_globals.get("__name__")).startswith("swarmfront_plugin_") for f in frames):
            raise
        if isinstance(error, BrokenPipeError):  # as after `| head`
            # Python would complain again as it exits.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            sys.exit(141)
        if isinstance(error, OSError) and error.filename:
            sys.exit(f"error: {error.filename2 or error.filename}: {error.strerror}")
        if Path(__file__).parents[1] not in Path(frames[-1].f_code.co_filename).parents:
            raise
        sys.exit(f"error: {error}")
