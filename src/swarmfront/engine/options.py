"""An algorithm's options are its annotated class attributes that have a default."""

import typing
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, Union

from swarmfront.support.checks import one_of, real, unknown, whole


class Range(NamedTuple):
    low: float
    high: float = float("inf")


Share = Annotated[float, Range(0, 1)]
Positive = Annotated[float, Range(0)]
Pressure = Annotated[float, Range(0, 50)]
Divisions = Annotated[int, Range(1, 1000)]
Size = Annotated[int, Range(1, 20_000)]

# A misspelt argument of `minimize` arrives as an option.
_ARGUMENTS = (
    *("seed", "generations", "evaluations", "pop_size", "initial", "workers", "log", "on_error"),
    *("timeout", "max_time", "checkpoint", "callback", "progress", "snapshots"),
)
_type_hints = cache(typing.get_type_hints)


def declared_options(cls: type) -> dict[str, Any]:
    hints = _type_hints(cls, include_extras=True)
    return {
        name: hint
        for name, hint in hints.items()
        if hasattr(cls, name) and typing.get_origin(hint) is not typing.ClassVar
    }


def checked_options(cls: type, given: dict[str, Any]) -> dict[str, Any]:
    """Every option's value: the given one, validated, or else the default."""
    hints = declared_options(cls)
    if strangers := [name for name in given if name not in hints]:
        if strangers[0] in _ARGUMENTS:
            raise ValueError(f"{strangers[0]} is an argument of minimize, and no option here")
        raise unknown(f"{cls.__name__} option", strangers[0], [*hints, *_ARGUMENTS])
    return {
        name: _checked(name, given[name], hint) if name in given else getattr(cls, name)
        for name, hint in hints.items()
    }


def _checked(name: str, value: Any, hint: Any) -> Any:
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if origin in (Union, UnionType):
        if len(arguments) != 2 or arguments[1] is not NoneType:
            return value
        return None if value is None else _checked(name, value, arguments[0])
    if origin is Literal and all(isinstance(choice, str) for choice in arguments):
        return one_of(name, value, arguments)
    limits = Range(-float("inf"))
    if origin is Annotated and isinstance(arguments[1], Range):
        hint, limits = arguments[:2]
    if hint is bool and not isinstance(value, bool):
        raise TypeError(f"{name} must be True or False, not {value!r}")
    if hint in (int, float):
        return (whole if hint is int else real)(name, value, *limits)
    return value
