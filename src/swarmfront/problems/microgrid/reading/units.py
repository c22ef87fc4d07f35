"""Units of power, energy and price, as headers and rows of units write them."""

import re
from typing import NamedTuple

from swarmfront.problems.microgrid.currency import currency_in, in_hundredths, without_currency

_IN_KILO = {"": 1e-3, "k": 1.0, "m": 1e3, "g": 1e6}
# A prefix marks a unit even at the end of a word, as in LoadkW; a bare W must stand apart.
_WATTS = re.compile(
    r"(?:(?P<prefix>(?:kilo|mega|giga|(?<![a-z])[kmg])[ _-]?|[kmg])"
    r"|(?<![a-z])|(?-i:(?<=[a-z])(?=W)))"
    r"(?:watts?|w)(?:[ ·*._-]?(?P<hours>hours?|hr?s?))?(?:ac|dc|el?)?(?![a-z])",
    re.I,
)
_CHINESE = {"千瓦时": " kWh", "兆瓦时": " MWh", "千瓦": " kW", "兆瓦": " MW", "/度": "/kWh"}
_EACH_HOUR = re.compile(r"\s*(/|per)\s*(h|hr|hour)\b", re.I)
_WEATHER = re.compile(
    r"/\s*(m\^?[2²]|m\*\*2|sq)|wh?[ _.]?m\^?-?[2²]|(?<![a-z])(m/s|m s-1|mps|km/h|kph|mph|knots?)\b"
    r"|°|(?<![a-z])deg(rees?)?\b|_m_?s\b",
    re.I,
)
_RELATIVE = re.compile(
    r"%|(?<![a-z])(p\.?u|pct|percent|per.unit)(?![a-z])|[kmg]wp|/\s*[km]w\b", re.I
)
_FOREIGN = re.compile(
    r"(?<![a-z])([km]var?h?|[kmg]j|[km]*btu|hp|tw|twh)(?![a-z])|[(\[][av][)\]]", re.I
)
_FACTOR = re.compile(r"\s*(\d+\.?\d*)\s*(?=[kmg]?w)", re.I)


class Unit(NamedTuple):
    kilo: float  # how many kW, or kWh
    is_energy: bool
    text: str


class PriceUnit(NamedTuple):
    per_kwh: float  # turns a price into whole units of its currency for a kWh
    currency: str | None
    is_stated: bool


def _spelt_out(text: str) -> str:
    for sign, letters in _CHINESE.items():
        text = text.replace(sign, letters)
    return text


def unit_in(text: str) -> Unit | None:
    """The last one, since a name such as 'PV 50 kW (W)' ends with its unit."""
    text = _spelt_out(text)
    found = list(_WATTS.finditer(text))
    if not found:
        return None
    last = found[-1]
    is_energy = bool(last["hours"]) and not _EACH_HOUR.match(text, last.end())
    prefix = (last["prefix"] or "")[:1].lower()
    symbol = (prefix if prefix == "k" else prefix.upper()) + ("Wh" if is_energy else "W")
    return Unit(_IN_KILO[prefix], is_energy, symbol)


def scaled_unit_in(text: str) -> Unit | None:
    """A user may give a multiple, such as 200 kW for a column of capacity factors."""
    unit, factor = unit_in(text), _FACTOR.match(text)
    if unit and factor:
        return Unit(unit.kilo * float(factor[1]), unit.is_energy, text.strip())
    return unit


def price_unit_in(text: str) -> PriceUnit:
    text = _spelt_out(text)
    unit, share = unit_in(text), 0.01 if in_hundredths(text) else 1.0
    return PriceUnit(share / (unit.kilo if unit else 1.0), currency_in(text), unit is not None)


def is_weather(text: str) -> bool:
    return bool(_WEATHER.search(text))


def is_not_power(text: str) -> bool:
    return is_weather(text) or bool(_RELATIVE.search(text) or _FOREIGN.search(text))


def without_units(text: str) -> str:
    return without_currency(_WATTS.sub(" ", _spelt_out(text)))


def is_unit(text: str) -> bool:
    """Whether a cell holds a unit of power, energy or price, and nothing else."""
    rest = re.sub(r"\b(in|per|h)\b", "", without_units(text))
    return bool(unit_in(text) or currency_in(text)) and not re.search(r"\w", rest)
