"""Dates as people and programs write them. A whole column decides its order of day and month."""

import re
from datetime import date, datetime

NO_YEAR = 4  # stands in for a year that is not written; a leap year
_FORMS = (
    *("%Y %m %d", "%d %m %Y", "%m %d %Y", "%d %m %y", "%m %d %y", "%y %m %d", "%Y%m%d"),
    *("%d %b %Y", "%b %d %Y", "%d %b %y", "%Y %b %d", "%d %m", "%m %d", "%d %b", "%b %d"),
)
_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_WEEKDAY = re.compile(r"\b(mon|tue|wed|thu|fri|sat|sun)[a-z]*", re.I)
_SPELLING = re.compile(r"\d+|[a-z]{3,}", re.I)

Reading = dict[str, date]


def _parsed(text: str, form: str) -> date | None:
    parts = _SPELLING.findall(_WEEKDAY.sub("", text))
    if form == "%Y%m%d" and len("".join(parts)) != 8:
        return None
    # By number, since strptime's names of months follow the computer's language.
    for place, field in enumerate(form.split()[: len(parts)]):
        if field == "%b":
            if parts[place][:3].lower() not in _MONTHS:
                return None
            parts[place] = str(_MONTHS.index(parts[place][:3].lower()) + 1)
    if "%y" not in form.lower():
        parts, form = [*parts, f"{NO_YEAR:04}"], f"{form} %Y"
    try:
        return datetime.strptime(" ".join(parts), form.replace("%b", "%m")).date()
    except ValueError:
        return None


def is_date(text: str) -> bool:
    if re.fullmatch(r"[-+]?\d*[.,]\d+|\d\d?-\d\d?", text):  # a number, or hours from and to
        return False
    return len(text) < 40 and any(_parsed(text, form) for form in _FORMS)


def readings(texts: list[str]) -> list[Reading]:
    """The ways to read all of them that keep the days closest together; none if there is no way."""
    found: list[Reading] = []
    for form in _FORMS:
        if form.startswith("%m %d %") and "." in texts[0] and found:
            continue  # with dots, the day comes first
        reading = {}
        for text in texts:
            if not (day := _parsed(text, form) or _parsed(text, _FORMS[0])):
                break
            reading[text] = day
        if len(reading) == len(texts) and reading not in found:
            found.append(reading)
    spans = [max(reading.values()) - min(reading.values()) for reading in found]
    return [reading for reading, span in zip(found, spans) if span == min(spans)]


def matches(day: date, wanted: str) -> bool:
    """Whether `wanted` names it, as YYYY-MM-DD or MM-DD."""
    if whole := _parsed(wanted, "%Y %m %d"):
        return whole == day or (day.year == NO_YEAR and whole.replace(year=NO_YEAR) == day)
    return "-" in wanted and _parsed(wanted, "%m %d") == day.replace(year=NO_YEAR)


def may_change_clocks(day: date) -> bool:
    """Daylight saving starts and ends on a Sunday in spring or autumn."""
    return day.month in (3, 4, 9, 10, 11) and (day.weekday() == 6 or day.year == NO_YEAR)
