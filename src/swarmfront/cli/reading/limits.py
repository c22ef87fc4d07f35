"""What a constraint's column must hold for a point to be feasible, in each tool's sign."""

import math
import re
from dataclasses import dataclass

import numpy as np

from swarmfront.support.jit import Flags, Floats


@dataclass(frozen=True)
class Limit:
    """A closed interval that holds the feasible values, or with `is_forbidden` the others."""

    low: float = -math.inf
    high: float = math.inf
    tolerance: float = 0.0
    is_forbidden: bool = False
    allows_nan: bool = False

    def holds(self, values: Floats) -> Flags:
        inside = (self.low - self.tolerance <= values) & (values <= self.high + self.tolerance)
        return np.where(np.isnan(values), self.allows_nan, inside != self.is_forbidden)

    def __str__(self) -> str:
        if self.low == self.high:
            within = f" within {self.tolerance:g}" if self.tolerance > 1e-9 else ""
            return f"{'!=' if self.is_forbidden else '='} {self.low:g}{within}"
        if self.low == -math.inf:
            return f"{'>' if self.is_forbidden else '<='} {self.high:g}"
        if self.high == math.inf:
            return f"{'<' if self.is_forbidden else '>='} {self.low:g}"
        return f"{'outside' if self.is_forbidden else 'within'} {self.low:g} to {self.high:g}"


def limit_of(operator: str, value: float, tolerance: float = 0.0) -> Limit:
    low = -math.inf if operator in ("<=", ">") else value
    high = math.inf if operator in (">=", "<") else value
    return Limit(low, high, tolerance, is_forbidden=operator in ("<", ">", "!="))


AT_MOST_ZERO, ZERO = limit_of("<=", 0), limit_of("=", 0)
_EQUALITY = limit_of("=", 0, 1e-4)  # pymoo's tolerance
_NUMBER = r"[ _.\[]?\d+\]?"
_BY_NAME = {
    # pymoo, PlatEMO and Optuna
    rf"g{_NUMBER}([ _(].*)?|(pop)?cons?{_NUMBER}|popcon": AT_MOST_ZERO,
    r"(system|user)[ _]attrs[ _]constraints?([:_ ].*|\d+)?": AT_MOST_ZERO,
    rf"h{_NUMBER}( ?\(x\))?": _EQUALITY,
    # jMetal sums the negative values.
    r"overall[ _]?constraint[ _]?violation([ _]?degree)?": ZERO,
    r"(number[ _]?of[ _]?)?violated[ _]?constraints": ZERO,
    rf"(.*[ _]|constraint)?violations?({_NUMBER})?": AT_MOST_ZERO,
    rf"(total[ _]|max[ _])?cv({_NUMBER})?": AT_MOST_ZERO,
}
_MOEA_COLUMN = re.compile(r"constr\d+")
_WITHOUT_SIGN = re.compile(rf"constr(aint)?s?({_NUMBER}|[ _:].+)?|cons?_.+|.+[ _]constraint")
_CONDITION = re.compile(
    r"(.+?)\s*(<=|>=|==?|!=|<|>)\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)", re.I
)


def limit_by_name(key: str) -> Limit | None:
    return next((limit for name, limit in _BY_NAME.items() if re.fullmatch(name, key)), None)


def is_constraint(key: str) -> bool:
    return bool(limit_by_name(key) or _WITHOUT_SIGN.fullmatch(key))


def limit_by_values(key: str, values: Floats) -> Limit | None:
    """For a name that gives no sign: the usual one, or None where the values speak against it."""
    negative, zero, positive = (values < 0).sum(), (values == 0).sum(), (values > 0).sum()
    is_mostly_zero = zero > negative + positive
    if _MOEA_COLUMN.fullmatch(key):
        # Its default is zero for satisfied. Its tables leave out any other definition.
        return ZERO if is_mostly_zero or not negative else None
    if not negative:
        return AT_MOST_ZERO if zero else None
    looks_like_jmetal = positive >= negative + zero or (is_mostly_zero and not positive)
    return None if looks_like_jmetal else AT_MOST_ZERO


def conditions_of(words: list[str]) -> list[tuple[str, Limit]]:
    """What --constraints gives: for each condition a column or a pattern, and its limit."""
    conditions = []
    for text in (part.strip() for word in words for part in word.split(",") if part.strip()):
        if not (match := _CONDITION.fullmatch(text)):
            raise ValueError(
                f"--constraints takes conditions in quotes, such as 'noise<=3.5,c*>=0', or none; "
                f"not {text!r}"
            )
        conditions.append((match[1], limit_of(match[2], float(match[3]))))
    return conditions
