"""Which columns of a table hold the load, the wind, the sun and the prices."""

import difflib
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from swarmfront.problems.microgrid.reading.table import Table
from swarmfront.problems.microgrid.reading.titles import (
    POWERS,
    PRICES,
    meaning_of,
    time_part,
    words,
)
from swarmfront.problems.microgrid.reading.units import is_weather, without_units
from swarmfront.problems.microgrid.remarks import Remarks
from swarmfront.support.checks import one_of

ROLES = *POWERS, *PRICES
_SECONDARY = re.compile(r"forecast|predict|prognose|served|profile", re.I)
_NAME_AND_UNIT = re.compile(r"(.*\S)\s*\[([^\]]+)\]")


class Column(NamedTuple):
    place: int
    unit: str = ""  # the user's, which overrules the file's


def checked_choices(given: Any) -> dict[str, list[str]]:
    """The user's titles or numbers for each role; none leaves the role out."""
    if not isinstance(given, Mapping | None):
        raise TypeError(f"columns must be a mapping such as {{'load': 'Site A'}}, not {given!r}")
    choices = {}
    for role, names in (given or {}).items():
        listed = names if isinstance(names, list | tuple) else [names]
        texts = [str(name).strip() for name in listed]
        choices[one_of("kind of column", role, ("time", *ROLES))] = [
            text for text in texts if text.lower() != "none"
        ]
    return choices


def titles_in(choices: dict[str, list[str]]) -> list[str]:
    names = [name for listed in choices.values() for name in listed]
    return names + [found[1] for found in map(_NAME_AND_UNIT.fullmatch, names) if found]


def column_named(table: Table, name: str) -> Column:
    with_unit = _NAME_AND_UNIT.fullmatch(name)
    for title, unit in [(name, ""), *([with_unit.groups()] if with_unit else [])]:
        places = [c for c, each in enumerate(table.titles) if each.lower() == title.lower()]
        if len(places) > 1:
            raise ValueError(f"{table.sheet.title} has two columns {title!r}; give its number")
        if places:
            return Column(places[0], unit)
        if title.isdecimal() and 1 <= int(title) <= len(table.titles):
            return Column(int(title) - 1, unit)
    raise ValueError(f"{table.sheet.title} has no column {name!r}; {_all_titles(table)}")


def find_columns(
    table: Table, choices: dict[str, list[str]], remarks: Remarks
) -> dict[str, list[Column]]:
    """The columns of each role that has any. Several are summed."""
    found = {role: [column_named(table, name) for name in choices[role]] for role in choices}
    taken = [column.place for columns in found.values() for column in columns]
    meanings = {
        place: meaning_of(title, table.units[place])
        for place, title in enumerate(table.titles)
        if place not in taken
    }
    weather = {}
    for role in ROLES:
        if role in choices or (role == "price" and found.get("buy") and found.get("sell")):
            continue
        exact: list[int] = []
        loose: list[int] = []
        for place, meaning in meanings.items():
            if not meaning or meaning.role != role:
                continue
            if meaning.is_weather or is_weather(table.label(place)):
                weather[role] = place
            elif meaning.is_exact and role != "price":
                exact.append(place)
            elif table.has_numbers(place):
                (exact if meaning.is_exact else loose).append(place)
        places = _the_one(table, role, exact or _likeliest(table, loose))
        found[role] = [Column(place) for place in places]
        for place in loose:
            if place not in places and not _SECONDARY.search(table.titles[place]):
                remarks.doubts.append(
                    f"{table.shown(place)} might be {role} too, but is left out; see --column"
                )
    strangers = [
        place
        for place, meaning in meanings.items()
        if not meaning and not time_part(table.titles[place]) and table.has_numbers(place)
    ]
    absent = [role for role in ROLES if role not in choices and not found.get(role)]
    _refuse_misspellings(table, strangers, absent)
    if not found["load"]:
        raise ValueError(
            f"{table.sheet.title} has no header for the load; {_all_titles(table)}. "
            "Name it with --column load=TITLE"
        )
    for role in ("wind", "solar"):
        if role in absent and role in weather:
            remarks.doubts.append(
                f"{table.shown(weather[role])} is weather, not power, so the day has no {role}"
            )
        elif role in absent and (source := _unnamed_source(table, strangers)) is not None:
            remarks.doubts.append(
                f"the day has no {role}; if {table.shown(source)} is that, say so with "
                f"--column {role}={source + 1}"
            )
    return {role: found[role] for role in ROLES if found.get(role)}


def _all_titles(table: Table) -> str:
    shown = [table.shown(place) for place in range(len(table.titles))]
    return f"its columns are {', '.join(shown[:30])}{', …' if shown[30:] else ''}"


def _likeliest(table: Table, places: list[int]) -> list[int]:
    """What was measured goes before its forecast, and a whole before one of its parts."""
    places = [place for place in places if not _SECONDARY.search(table.titles[place])] or places
    named = {place: set(words(table.titles[place])) for place in places}
    wholes = [place for place in places if all(named[place] <= each for each in named.values())]
    return wholes or places


def _the_one(table: Table, role: str, places: list[int]) -> list[int]:
    """Two may be parts of a whole, or two forecasts of it; only the user can tell."""
    shores = [re.findall("o(?:n|ff)shore", table.titles[place].lower()) for place in places]
    if len(places) < 2 or sorted(shores) == [["offshore"], ["onshore"]]:
        return places
    count = "two" if len(places) == 2 else len(places)
    raise ValueError(
        f"{table.sheet.title} has {count} columns for {role}: "
        f"{', '.join(map(table.shown, places[:10]))}. Choose with --column {role}=TITLE; "
        "repeat that to add several"
    )


def _refuse_misspellings(table: Table, strangers: list[int], absent: list[str]) -> None:
    """Or the day would lack that curve, or have our tariff in place of the user's."""
    for place in strangers:
        name = " ".join(words(without_units(table.titles[place])))
        for role in absent:
            is_near = difflib.SequenceMatcher(None, name, role).ratio() >= 0.75
            if (is_near and abs(len(name) - len(role)) < 2) or sorted(name) == sorted(role):
                raise ValueError(
                    f"{table.sheet.title}: unknown column {table.shown(place)}; did you mean "
                    f"{role!r}? Say --column {role}={place + 1}, or --column {role}=none"
                )


def _unnamed_source(table: Table, strangers: list[int]) -> int | None:
    pattern = r"generat|produ|renewable|erzeug|yield|inverter|\bres\b"
    return next((p for p in strangers if re.search(pattern, table.titles[p].lower())), None)
