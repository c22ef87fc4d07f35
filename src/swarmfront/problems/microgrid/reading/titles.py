"""What a column's title says that it holds."""

import re
import unicodedata
from typing import NamedTuple

from swarmfront.problems.microgrid.currency import currency_in
from swarmfront.problems.microgrid.reading.units import unit_in, without_units

POWERS, PRICES = ("wind", "solar", "load"), ("buy", "sell", "price")


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


_POWER_WORDS = {
    "wind": _set("wind wt wtg pwt pw eolien eolienne eolica eolico"),
    "solar": _set("solar pv ppv sun photovoltaic photovoltaics solaire fotovoltaica fv"),
    "load": _set("load loads demand consumption consumed usage use pl pd last consommation")
    | _set("demanda consumo carga forbruk verbruik"),
}
# Languages that join their words.
_POWER_STEMS = {
    "wind": r"^p?wind(?!ow|chill|ing)|风|風",
    "solar": r"^p?solar|^pv(?!c)|^photovolta|光伏|太阳|太陽",
    "load": r"^p?load(?!ing|ed)|verbrauch|^(netz|gesamt)last|^lastgang|负荷|负载|負荷|用电",
}
_PRICE_WORDS = _set("price prices tariff tariffs lmp rrp spot tou prix precio preco pris prijs")
_PRICE_STEMS = r"price|preis|tarif|vergutung|价"
_PRICE_IF_UNIT = _set("rate rates cost costs")
_SIDES = {
    "buy": r"\b(buy|buying|purchas\w*|import\w*|retail|bezug\w*|achat|compra)\b|^buy|购|买",
    "sell": r"\b(sell|sellback|selling|sales?|export\w*|feed ?in|fit|einspeis\w*|vente|venta"
    r"|buy ?back)\b|^sell|售|卖|上网",
}
_FILLERS = _set(
    "power energy electricity electric electrical elec generation gen production prod output "
    "total actual ac p in per of the h hourly avg average mean site active profile turbine "
    "turbines farm plant leistung erzeugung grid"
)
_WEATHER = (
    r"speed|velocity|direction|gust|irrad|radiation|insolation|geschwindigkeit|richtung|strahlung"
    r"|\b(spd|dir|ghi|dni|dhi|poa|global|[uv] wind|wind [uv]|\d+ m)\b|风速|风向|辐"
)
_OTHER_THINGS = (
    r"temp|capacity|installed|factor|residual|share|heat|thermal|cooling|reactive|apparent|curtail"
    r"|angle|zenith|azimuth|altitude|elevation|voltage|current|unmet|shed|cumul|reading|counter"
    r"|eigenverbrauch|\b(net|cf|pf|gas|water|fuel|diesel|carbon|co|to|from|self|id|type|flag|soc"
    r"|error|status|limit|battery|dhw)\b|净"
)
_TIME_WORDS = {
    "minute": _set("minute minutes min"),
    "hour": _set("hour hours hr hrs h he stunde heure hora uur 小时"),
    "period": _set("period interval step timestep slot index quarter periode 时段 序号"),
    "day": _set("day dy doy tag jour dia 日"),
    "month": _set("month mo monat mois mes 月"),
    "year": _set("year yr jahr annee ano 年"),
    "date": _set("date datum fecha data 日期"),
    "time": _set("time t timestamp datetime ts epoch unix zeit uhrzeit zeitstempel 时间 时刻"),
}
_TIME_FILLERS = _set(
    "of the s sec seconds ms local utc gmt cet est start starting begin beginning end ending ended "
    "settlement trading delivery number no nr stamp id"
)


class Meaning(NamedTuple):
    role: str
    is_exact: bool  # the title says nothing else
    is_weather: bool = False


def words(title: str) -> list[str]:
    text = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z])", " ", title)
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.findall(r"[^\W\d_]+|\d+", plain.lower())


def meaning_of(title: str, unit: str = "") -> Meaning | None:
    """`unit` is what stands below the title, in a row of units."""
    named = words(without_units(title))
    text, labelled = " ".join(named), f"{title} {unit}"
    sides = [side for side, pattern in _SIDES.items() if re.search(pattern, text)]
    is_rate = bool(currency_in(labelled) and unit_in(labelled))
    rest = set(named) - _FILLERS
    is_price = is_rate or rest & _PRICE_WORDS or re.search(_PRICE_STEMS, text)
    if rest == {"rate"} or (sides and "rate" in rest):
        is_price = True
    if is_price or rest in ({"buy"}, {"sell"}):
        if re.search(r"\b(gas|fuel|diesel|oil|carbon|co|heat|water|period|level|name)\b", text):
            return None
        others = rest - _PRICE_WORDS - _PRICE_IF_UNIT
        return Meaning(sides[-1] if sides else "price", len(others) <= len(sides))
    roles = [
        role
        for role in POWERS
        if any(w in _POWER_WORDS[role] or re.search(_POWER_STEMS[role], w) for w in named)
    ]
    if len(roles) != 1 or rest & _PRICE_IF_UNIT or re.search(_OTHER_THINGS, text):
        return None
    is_exact = len(rest) == 1 and rest <= _POWER_WORDS[roles[0]]
    return Meaning(roles[0], is_exact, bool(re.search(_WEATHER, text)))


def time_part(title: str) -> str | None:
    """Which part of a time a column with this title holds."""
    named = set(words(re.sub(r"(?<=\w)\s*[(\[].*", "", title))) - _TIME_FILLERS
    if not named <= frozenset().union(*_TIME_WORDS.values()):
        return None
    if "time" in named and not named & _TIME_WORDS["period"]:
        return "time"
    return next((part for part, spellings in _TIME_WORDS.items() if named & spellings), None)
