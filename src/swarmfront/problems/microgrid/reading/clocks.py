"""Times of day, from a cell that may also hold a date, a time zone or the end of its step."""

import re
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

HOUR, DAY = 3600, 86_400  # in seconds
_CLOCK = re.compile(
    r"(?<![\d.:/])(?P<hour>\d\d?)"
    r"(?:[:h](?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d+)?))?|(?= ?[ap]\.?m\b))(?!\d)"
    r" ?(?:(?P<half>[ap])\.?m\b\.?)?"
    r" ?(?P<zone>z\b|(?:utc|gmt)? ?[+-]\d\d(?::?\d\d)?\b|utc|gmt)?",
    re.I,
)
_COMPACT = re.compile(r"((?:19|20)\d{6})[T:_ ]?(\d\d)(\d\d)?(\d\d)?(Z?)")
_DOTTED = re.compile(r"(\S+\d{4}|\d{4}\S+) (\d\d?)(?:\.(\d\d)(?:\.\d\d)?)?")
_NUMBER = re.compile(r"(?:hour|hr|he|h|t)? ?(\d+(?:[.,]\d*)?)(?: ?h| ?[-–] ?\d\d?h?)?", re.I)
_EXCEL_EPOCH = datetime(1899, 12, 30)


class Stamp(NamedTuple):
    date: str  # as written, or empty
    second: int  # of the day
    zone: str = ""


def stamp_in(text: str) -> Stamp | None:
    """Of a span, its start."""
    if text == "1 day, 0:00:00":  # a workbook's 24:00
        return Stamp("", DAY)
    if compact := _COMPACT.fullmatch(text):
        text = "{} {}:{}:{}{}".format(*compact.groups("00"))
    elif dotted := _DOTTED.fullmatch(text):
        text = "{} {}:{}".format(*dotted.groups("00"))
    found = _CLOCK.search(text[:100])
    if not found:
        return None
    hour, minute = int(found["hour"]), int(found["minute"] or 0)
    if found["half"]:
        hour = hour % 12 + (12 if found["half"].lower() == "p" else 0)
    second = hour * HOUR + minute * 60 + round(float((found["second"] or "0").replace(",", ".")))
    if minute > 59 or second > DAY:
        return None
    before, after = text[: found.start()].strip(" T,_"), text[found.end() :].strip(" ,")
    if not before and re.search(r"\d{4}|\d/\d", after):
        return Stamp(after, second)
    if re.fullmatch(r"([A-Z]{3,4} )?\d{4}", after):  # as C prints it: Sun May 12 00:00:00 2024
        before += " " + after[-4:]
    return Stamp(before, second, (found["zone"] or "").upper() if before else "")


def number_in(text: str) -> float | None:
    """Of an hour or a step, such as 7, 7.5, HE07 or 7-8."""
    found = _NUMBER.fullmatch(text[:40])
    return float(found[1].replace(",", ".")) if found else None


def counted_stamp(number: float) -> Stamp | None:
    """From Unix time in seconds or milliseconds, or a spreadsheet's days since 1900."""
    if 20_000 < number < 80_000:
        moment, zone = _EXCEL_EPOCH + timedelta(minutes=round(number * 1440)), ""
    elif 3e8 < number < 5e9 or 3e11 < number < 5e12:
        moment, zone = datetime.fromtimestamp(number / (1000 if number > 5e9 else 1), UTC), "UTC"
    else:
        return None
    second = moment.hour * HOUR + moment.minute * 60 + moment.second
    return Stamp(moment.date().isoformat(), second, zone)


def on_the_clock(second: int) -> str:
    return f"{second % DAY // HOUR:02}:{second % HOUR // 60:02}"
