"""Currencies by their codes, names and signs."""

import re

RMB = "RMB"
CENTS = "cents"  # of a currency that is not named
_NAMES = {
    RMB: r"rmb|cny|yuan|元",
    "EUR": "euros?|eurocents?|€|\x80|â\x82¬",  # the last two are € in a wrong code page
    "USD": r"us ?\$",
    "AUD": r"(?<![a-z])au?\$",
    "CAD": r"(?<![a-z])ca?\$",
    "BRL": r"(?<![a-z])r\$",
    "GBP": r"£|pence|gbx|p(?= ?/)",
    "INR": r"₹|rs|rupees?",
    "JPY": r"yen|円",
    "CHF": r"rappen|rp(?=\.? ?/)",
    "$": r"\$|dollars?",
    "¥": r"[¥￥]",
    "kr": r"kr|[øöo]re",
}
_CODES = "eur usd gbp aud cad nzd sgd hkd chf nok sek dkk pln czk huf inr jpy krw brl mxn zar"
_SHARED_SIGNS = {
    "$": {"USD", "AUD", "CAD", "NZD", "SGD", "HKD", "MXN"},
    "¥": {RMB, "JPY"},
    "kr": {"NOK", "SEK", "DKK"},
}
_HUNDREDTHS = r"(?:euro|eur|us)?(?:cents?|cts?)|c(?! ?\$)|¢|pence|gbx|p(?= ?/)|[øöo]re|rappen|rp|分"


def _word(pattern: str) -> re.Pattern[str]:
    """Letters must stand alone; a sign may touch a word."""
    edge = r"(?:(?<![a-z])|(?![a-z]))"
    return re.compile(f"{edge}(?:{pattern}){edge}", re.I)


_PATTERNS = {name: _word(pattern) for name, pattern in _NAMES.items()}
_CODE, _HUNDREDTH = _word(_CODES.replace(" ", "|")), _word(_HUNDREDTHS)
_ANY_CODE = re.compile(r"(?<![A-Za-z])(?!BUY|LMP|RRP|TOU|FIT)([A-Z]{3}) ?(?:/|per) ?[kKmM][wW]")


def currency_in(text: str) -> str | None:
    if code := _CODE.search(text):
        return code[0].upper()
    for name, pattern in _PATTERNS.items():
        if pattern.search(text):
            return name
    if code := _ANY_CODE.search(text):
        return code[1]
    return CENTS if in_hundredths(text) else None


def in_hundredths(text: str) -> bool:
    return bool(_HUNDREDTH.search(text) or re.search(r"GBp", text))


def without_currency(text: str) -> str:
    for pattern in (_CODE, *_PATTERNS.values(), _HUNDREDTH):
        text = pattern.sub(" ", text)
    return _ANY_CODE.sub(lambda found: found[0][3:], text)


def same_currency(first: str, second: str) -> bool:
    if CENTS in (first, second):
        return RMB not in (first, second)
    shared = first in _SHARED_SIGNS.get(second, ()) or second in _SHARED_SIGNS.get(first, ())
    return shared or first.upper() == second.upper()
