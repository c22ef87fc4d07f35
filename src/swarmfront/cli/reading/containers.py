"""What the readers of binary files share: their limit, their errors, and the choice of a part."""

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from swarmfront.support.checks import unknown
from swarmfront.support.tabular import MAX_BYTES, too_large

# Among several matrices or sheets, one of these names is taken for the front.
USUAL_NAME = re.compile(r"f|fval|fun|(pop)?obj(ective)?s?|costs?|(pareto_?)?front|pareto", re.I)


class Refusal(ValueError):
    """Ours, as against a library's complaint about a damaged file."""


@contextmanager
def reading(path: Path, kind: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except Refusal:
        raise
    except Exception as error:  # each library has many of its own
        raise Refusal(f"{path} is truncated or not {kind} ({str(error)[:80]})") from None


def check_size(path: Path, size: int) -> None:
    if size > MAX_BYTES:
        raise Refusal(f"{too_large(path)} when unpacked")


def chosen_part(path: Path, kind: str, names: list[str], name: str | None) -> str:
    """The matrix or sheet that was asked for, or else the only one, or the one of a usual name."""
    if name is not None:
        if name in names:
            return name
        if found := [other for other in names if other.lower() == name.lower()]:
            return found[0]
        raise Refusal(f"{path}: {unknown(kind, name, names)}")
    likely = names if len(names) == 1 else list(filter(USUAL_NAME.fullmatch, names))
    if len(likely) == 1:
        return likely[0]
    if not names:
        raise Refusal(f"{path} holds no {kind} of numbers; structs and cells are not read")
    raise Refusal(f"{path} holds {listed(names)}; name the {kind} with --select, or as FILE:NAME")


def cell_text(value: Any) -> str:
    if isinstance(value, bytes):
        return value.decode(errors="replace")
    return "" if value is None else " ".join(str(value).replace("\u2212", "-").split())


def listed(names: list[str], most: int = 12) -> str:
    """A long list loses its middle."""
    if len(names) > most:
        first, last = names[: most // 3], names[-(most // 2) :]
        names = [*first, f"… {len(names) - len(first) - len(last)} more …", *last]
    return ", ".join(names)
