"""A plant file, checked key by key. What it leaves out is absent from the result."""

import difflib
import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from swarmfront.problems.microgrid.currency import currency_in, without_currency
from swarmfront.problems.microgrid.model import HOURS, MAX_VALUE
from swarmfront.support.checks import real
from swarmfront.support.tabular import decoded

MAX_BYTES = 100_000
MAX_GENERATORS = 8
MAX_NAME = 40
# A generator's name heads a column of the schedule, beside these.
RESERVED = {"wind", "solar", "load", "storage", "grid", "curtailed", "charge", "discharge"}
RESERVED |= {"import", "export"}
_KILO = {"w": 1e-3, "kw": 1.0, "mw": 1e3}
_NUMBER = re.compile(r"([+-]?[\d.,]*\d\.?(?:e[+-]?\d+)?)\s*([^\d\s].*)?", re.I)
_SYNONYMS = {
    "storage": "battery",
    "generator": "generators",
    "turbine": "generators",
    "pv": "solar",
    "capacity_kwh": "capacity",
    **{f"{key}_kw": key for key in ("power", "ramp", "limit", "import_limit", "export_limit")},
}
Check = Callable[[str, Any], Any]


def read_plant(source: Any) -> dict[str, Any]:
    """From a YAML or JSON file, or from what such a file would hold."""
    if not isinstance(source, str | PathLike | Mapping):
        raise TypeError(f"plant must be the path of a YAML file or a mapping, not {source!r}")
    content = source if isinstance(source, Mapping) else _load(Path(source))
    try:
        return _section("", content, _PLANT)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{'plant' if content is source else source}: {error}") from None


class _Loader(yaml.BaseLoader):
    """Every value stays text, so that a generator called `no` or `007` keeps its name."""

    def construct_mapping(self, node: Any, deep: bool = False) -> dict[Any, Any]:
        mapping, seen = super().construct_mapping(node, deep), set()
        for key, _ in node.value:
            if key.value in seen:
                raise yaml.YAMLError(f"line {key.start_mark.line + 1} repeats {key.value!r}")
            seen.add(key.value)
        merged = mapping.pop("<<", {})
        if not isinstance(merged, dict):
            raise yaml.YAMLError(f"line {node.start_mark.line + 1}: << takes one mapping")
        return merged | mapping


def _load(path: Path) -> Any:
    with path.open("rb") as file:
        data = file.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise ValueError(f"{path} is larger than a plant file's limit of {MAX_BYTES // 1000} kB")
    # Editors and web pages bring tabs, other blanks and other minus signs.
    text = decoded(path, data).translate(str.maketrans("\u00a0\u202f\u2212", "  -")).expandtabs(2)
    text = re.sub(r"^```\w*$", "", text, flags=re.M)
    try:
        content = yaml.load(text, _Loader)
    except (yaml.YAMLError, RecursionError) as error:
        cause = " ".join(str(error).replace('in "<unicode string>",', "at").split())
        raise ValueError(f"{path} is not valid YAML: {cause}") from None
    if content is None:
        raise ValueError(f"{path} is empty; for the paper's plant, give no file")
    return content


def _brief(value: Any) -> str:
    """YAML's aliases can nest a small file into a huge value."""
    if isinstance(value, Mapping):
        return "a mapping"
    return "a list" if isinstance(value, list | tuple) else repr(value)[:60]


def _section(name: str, content: Any, checks: dict[str, Check]) -> dict[str, Any]:
    if not isinstance(content, Mapping):
        raise ValueError(
            f"{name or 'a plant'} must have keys such as '{next(iter(checks))}: …', "
            f"not {_brief(content)}"
        )
    section = {}
    for spelling, value in content.items():
        key = re.sub(r"[\s-]+", "_", str(spelling).strip().lower())
        if key not in checks and _SYNONYMS.get(key) in checks:
            key = _SYNONYMS[key]
        if key not in checks:
            raise ValueError(
                f"unknown key {spelling!r} in {name or 'the plant'}; {_nearest(key, checks)}"
            )
        if key in section:
            raise ValueError(f"{name or 'the plant'} has {key} twice")
        place = f"{name}.{key}" if name else key
        if isinstance(value, str) and not value.strip():
            raise ValueError(f"{place} has no value")
        section[key] = checks[key](place, value)
    return section


def _nearest(key: str, checks: dict[str, Check]) -> str:
    """All keys are shown, since the nearest one may mean something else."""
    nearest = difflib.get_close_matches(key, checks, n=1, cutoff=0.7)
    hint = f"did you mean {nearest[0]!r}? Choose" if nearest else "choose"
    return f"{hint} from: {', '.join(checks)}"


def _word(value: Any) -> str:
    return str(value).strip().lower() if isinstance(value, str | bool | None) else ""


def _is_none(value: Any) -> bool:
    return _word(value) in ("none", "null", "~", "no", "false")


def _number(name: str, value: Any, low: float, high: float, units: dict[str, float]) -> float:
    if isinstance(value, Mapping | list | tuple):
        raise ValueError(f"{name} must be a number, not {_brief(value)}")
    if not isinstance(value, str):
        return real(name, value, low, high)
    found = _NUMBER.fullmatch(value.strip())
    unit = (found[2] or "").lower().replace(" ", "") if found else ""
    if not found or (unit and unit not in units):
        allowed = ", in its usual unit" if units else ", without a unit"
        raise ValueError(f"{name} must be a number{allowed}, not {_brief(value)}")
    digits = found[1]
    if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", digits) or len(re.findall("[.,]", digits)) > 1:
        raise ValueError(f"{name}: {value!r} is ambiguous; write it without thousands marks")
    number = float(digits.replace(",", "."))
    return real(name, float(f"{number * units[unit]:.12g}") if unit else number, low, high)


def _power(name: str, value: Any) -> float:
    return _number(name, value, 0, MAX_VALUE, _KILO)


def _energy(name: str, value: Any) -> float:
    return _number(name, value, 0, 100 * MAX_VALUE, {f"{u}h": kilo for u, kilo in _KILO.items()})


def _limit(name: str, value: Any) -> float:
    is_infinite = isinstance(value, float) and value == math.inf
    if is_infinite or _word(value) in ("unlimited", "inf", ".inf", "none", "null", "~"):
        return math.inf
    return _number(name, value, 0, MAX_VALUE, _KILO | {f"{u}/h": k for u, k in _KILO.items()})


def _share(name: str, value: Any) -> float:
    return _number(name, value, 0, 1, {"%": 0.01})


def _efficiency(name: str, value: Any) -> float:
    return _number(name, value, 0.01, 1, {"%": 0.01})


def _cost(name: str, value: Any) -> float:
    return _number(name, value, 0, MAX_VALUE, {})


def _rate(name: str, value: Any) -> float:
    return _number(name, value, 1e-6, MAX_VALUE, {})


def _prices(name: str, value: Any) -> list[float]:
    if not isinstance(value, list | tuple | np.ndarray):
        value = [value] * HOURS
    if len(value) != HOURS:
        raise ValueError(f"{name} must be one price or a list of {HOURS}, not of {len(value)}")
    return [_number(name, price, -MAX_VALUE, MAX_VALUE, {}) for price in value]


def _flag(name: str, value: Any) -> bool:
    if _word(value) not in ("true", "yes", "on", "false", "no", "off"):
        raise ValueError(f"{name} must be true or false, not {_brief(value)}")
    return _word(value) in ("true", "yes", "on")


def _text(name: str, value: Any) -> str:
    if not isinstance(value, str | int) or re.search(r"[\x00-\x1f\x7f-\x9f]", str(value)):
        raise ValueError(f"{name} must be one line of text, not {_brief(value)}")
    if len(str(value)) > MAX_NAME:
        raise ValueError(f"{name} must have at most {MAX_NAME} characters")
    return str(value).strip()


def _currency(name: str, value: Any) -> str:
    text = unicodedata.normalize("NFKC", _text(name, value)).rstrip(".") or "?"
    if not without_currency(text).strip():
        return currency_in(text) or text
    return text.upper() if len(text) == 3 else text


def _battery(name: str, value: Any) -> dict[str, Any]:
    return {"power": 0.0} if _is_none(value) else _section(name, value, _BATTERY)


def _grid(name: str, value: Any) -> dict[str, Any]:
    grid = {"limit": 0.0} if _is_none(value) else _section(name, value, _GRID)
    if "limit" in grid:
        return dict.fromkeys(("import_limit", "export_limit"), grid.pop("limit")) | grid
    return grid


def _renewable(name: str, value: Any) -> dict[str, Any]:
    return _section(name, value, {"upkeep": _cost})


def _generators(name: str, value: Any) -> list[dict[str, Any]]:
    """A list, one generator, or generators by their names."""
    if _is_none(value):
        return []
    if isinstance(value, Mapping) and all(isinstance(each, Mapping) for each in value.values()):
        value = [{"name": key, **each} for key, each in value.items()]
    listed = value if isinstance(value, list | tuple) else [value]
    if len(listed) > MAX_GENERATORS:
        raise ValueError(f"{name} has {len(listed)} entries; the limit is {MAX_GENERATORS}")
    generators, taken = [], set(RESERVED)
    for number, each in enumerate(listed, 1):
        place, unnamed = f"{name}.{number}", f"generator{number}" if listed[1:] else "turbine"
        generator = {"name": unnamed} | _section(place, each, _GENERATOR)
        if generator["name"].lower() in taken:
            raise ValueError(f"{place}.name: {generator['name']!r} is taken; choose another")
        if "fuel_cost" in generator and generator.keys() & {"fuel_price", "efficiency"}:
            raise ValueError(f"{place} takes either fuel_cost, or fuel_price and efficiency")
        taken.add(generator["name"].lower())
        generators.append(generator)
    return generators


_BATTERY: dict[str, Check] = {
    "capacity": _energy,
    "power": _power,
    **dict.fromkeys(("charge_efficiency", "discharge_efficiency"), _efficiency),
    **dict.fromkeys(("soc_min", "soc_max", "soc_start"), _share),
    "upkeep": _cost,
}
_GENERATOR: dict[str, Check] = {
    "power": _power,
    "name": _text,
    "ramp": _limit,
    "efficiency": _efficiency,
    **dict.fromkeys(("fuel_cost", "fuel_price", "upkeep", "treatment"), _cost),
    "rests": _flag,
}
_GRID: dict[str, Check] = {
    **dict.fromkeys(("limit", "import_limit", "export_limit"), _limit),
    **dict.fromkeys(("buy", "sell"), _prices),
    "treatment": _cost,
}
_PLANT: dict[str, Check] = {
    "battery": _battery,
    "generators": _generators,
    "grid": _grid,
    **dict.fromkeys(("wind", "solar"), _renewable),
    "currency": _currency,
    "exchange_rate": _rate,
}
