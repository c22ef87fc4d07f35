"""Checks that a message states certain facts, in any order and in any sentence.

A fact is a name, value, flag, file or place. Where a message has none that tells its cause from
other causes, one keyword stands for the cause.
"""

import re


def naming(fact, *others):
    """Returns a pattern for the `match` of `pytest.raises` or `pytest.warns`."""
    lookaheads = [f"(?=.*{_whole(str(each))})" for each in (fact, *others)]
    return r"(?s)\A" + "".join(lookaheads)


def mentions(text, *facts):
    """Tells whether one line of the text states all the facts."""
    pattern = naming(*facts)
    return any(re.search(pattern, line) for line in text.splitlines())


def _whole(fact):
    """A fact must not be part of a longer word or number, as "row 1" is in "row 12"."""
    pattern = re.escape(fact)

    if re.match(r"-?\d", fact):
        pattern = r"(?<![\w.,-])" + pattern
    elif fact[0].isalpha():
        pattern = r"(?<!\w)" + pattern

    if fact[-1].isdigit():
        pattern += r"(\.0)?(?![.,]?\d)"
    elif fact[-1].isalpha():
        pattern += r"(?!\w)"

    return pattern
