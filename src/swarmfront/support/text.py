"""Users' text made safe for paths and spreadsheets, or read as values."""

import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

from swarmfront.support.files import write_text
from swarmfront.support.syntax import digest

if TYPE_CHECKING:
    import pandas as pd

_FORMULA = re.compile(r"'*\s*[=+\-@]")
_PLAIN_NUMBER = re.compile(r"[+-]?[\d.]+([eE][+-]?\d+)?|[+-]")


def slug(name: str) -> str:
    """A file name for any text. A digest keeps apart the names that had to be changed."""
    safe = re.sub(r"[^a-z0-9_=]+", "-", name.lower()).strip("-=")[:60]
    return name if safe == name and name else f"{safe or 'name'}-{digest(name)[:6]}"


def typed(value: Any) -> Any:
    """`--config` hands over text, and YAML reads 1e-3 as text."""
    if isinstance(value, list):
        return [typed(item) for item in value]
    if not isinstance(value, str):
        return value
    for kind in (int, float):
        try:
            return kind(value)
        except ValueError:
            pass
    return {"true": True, "false": False, "null": None, "none": None}.get(value.lower(), value)


def guarded(value: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    risky = isinstance(value, str) and _FORMULA.match(value) and not _PLAIN_NUMBER.fullmatch(value)
    return f"'{value}" if risky else value


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and guarded(text[1:]) == text else text


def write_csv(path: Path, frame: "pd.DataFrame", digits: int | None = 6) -> None:
    """With `digits=None`, numbers keep every digit."""
    safe = frame.rename(columns=guarded)
    for column in safe.select_dtypes(exclude=["number", "bool"]):
        safe[column] = safe[column].map({value: guarded(value) for value in safe[column].unique()})
    style = digits and f"%.{digits}g"
    write_text(path, safe.to_csv(index=False, float_format=style, lineterminator="\n"))


def read_csv(path: Path, texts: tuple[str, ...]) -> "pd.DataFrame":
    """What `write_csv` wrote; the columns `texts` stay text, even "NA", "1" or ""."""
    import pandas as pd

    # Before pandas 3.1, the default parser could miss a number's last bit.
    is_exact = tuple(map(int, pd.__version__.split(".")[:2])) >= (3, 1)
    parser: dict[str, Any] = {} if is_exact else {"float_precision": "round_trip"}

    frame = pd.read_csv(
        path, dtype=dict.fromkeys(texts, str), keep_default_na=False, na_values=[""], **parser
    )
    for column in frame.columns.intersection(list(texts)):
        cells = frame[column].fillna("")
        frame[column] = cells.map({text: unguarded(text) for text in cells.unique()})
    return frame
