"""The same objectives, in the same order and direction, in every file of one command."""

import re

from swarmfront.cli.reading.columns import Columns
from swarmfront.cli.reading.containers import listed
from swarmfront.support.checks import unknown


def match_objectives(
    files: list[Columns], reference: Columns | None, chosen: list[str], n_obj: int | None
) -> None:
    """Sets each one's objectives."""
    everyone = [reference, *files] if reference else files
    if chosen:
        for columns in files:
            columns.choose(chosen)
    if reference and chosen:
        by_name = all(not w.isdecimal() and reference.named(w) is not None for w in chosen)
        if by_name or len(reference.objectives) != len(chosen):
            reference.choose(chosen if not files[0].is_named or by_name else files[0].keys)
    named = [columns for columns in everyone if columns.is_named]
    wanted = named[0].keys if named else []
    if not chosen and named:
        shared = [key for key in wanted if all(c.named(key) is not None for c in named)]
        # A reference may carry a further column, but not a further objective of some files only.
        wanted = shared if len(shared) > 1 and named[0] is not reference else wanted
    for columns in everyone:
        if len(set(columns.keys)) < len(columns.keys) and columns.is_named:
            raise ValueError(f"{columns.sheet.title}: the header names an objective twice")
        found = [columns.named(key) for key in wanted]
        is_same = set(found) == set(columns.objectives)
        if wanted and None not in found and (is_same or not chosen):
            if not is_same:
                columns.basis = f"named as in {'the reference' if reference else 'the other files'}"
            columns.objectives = found  # type: ignore[assignment]
        elif wanted and len(columns.objectives) == len(wanted):
            _take_in_order(columns, wanted, bool(chosen))
    count = n_obj or len((named or everyone)[0].objectives)
    for columns in everyone:
        _check_count(columns, count, wanted)


def _take_in_order(columns: Columns, wanted: list[str], is_chosen: bool) -> None:
    moved = [key for key, other in zip(columns.keys, wanted) if key != other and key in wanted]
    if moved and not is_chosen:
        raise ValueError(
            f"{columns.sheet.title} has {', '.join(columns.keys)} where {', '.join(wanted)} are "
            "expected; rename them, or give their order with --columns"
        )
    columns.notes.append(f"its objectives are taken in order for {', '.join(wanted)}")


def _check_count(columns: Columns, count: int, wanted: list[str]) -> None:
    sheet, own = columns.sheet, len(columns.objectives)
    if own < 2:
        raise ValueError(
            f"{sheet.title} has {'one column' if own else 'no column'} of objectives, but a front "
            f"needs two or more ({columns.summary()}); --columns names them"
        )
    if own != count:
        names = f" ({', '.join(wanted)})" if len(wanted) == count else ""
        may_be_turned = len(sheet.rows) == count and not any(columns.names)
        turned = ", or add --transpose if each column is a point" if may_be_turned else ""
        raise ValueError(
            f"{sheet.title} has {own} columns that may be objectives "
            f"({listed(list(map(columns.label, columns.objectives)))}), but there are {count} "
            f"objectives{names}; name them with --columns{turned}"
        )


def match_directions(everyone: list[Columns], words: list[str], chosen: list[str]) -> set[int]:
    """The places of the maximised objectives, from the flag and from files that state them."""
    asked = {place for word in words for place in _places(everyone, word, chosen)}
    stated = {
        columns.sheet.title: {p for p, c in enumerate(columns.objectives) if c in columns.maximised}
        for columns in everyone
        if columns.maximised
    }
    stated |= {"--maximize": asked} if words else {}
    first, places = next(iter(stated.items()), ("", set()))
    for title, own in stated.items():
        if own != places:
            raise ValueError(f"{first} and {title} maximise different objectives")
    for columns in everyone:
        columns.maximised = {columns.objectives[place] for place in places}
    return places


def _places(everyone: list[Columns], word: str, chosen: list[str]) -> list[int]:
    count = len(everyone[0].objectives)
    for columns in everyone:
        if not word.isdecimal() and (column := columns.named(word)) in columns.objectives:
            return [columns.objectives.index(column)]
    if word.lower() == "all":
        return list(range(count))
    if match := re.fullmatch(r"f?(\d+)", word, re.I):
        number, as_column = int(match[1]), chosen.index(word) if word in chosen else None
        if as_column not in (None, number - 1) and number <= count:
            raise ValueError(
                f"--maximize {word} may mean column {word} or objective {word}; "
                f"write f{as_column + 1} for the first, or f{word} for the second"
            )
        if as_column is not None or 1 <= number <= count:
            return [number - 1 if as_column is None else as_column]
        if word.isdecimal() and number - 1 in everyone[-1].objectives:
            return [everyone[-1].objectives.index(number - 1)]
    names = {key for columns in everyone for key in columns.keys if key}
    raise unknown("objective to maximise", word, names or map(str, range(1, count + 1)))
