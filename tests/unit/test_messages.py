"""The checks on messages, on which many tests of errors rely, can fail."""

import re

import pytest
from messages import mentions, naming

MESSAGE = "run-5/day.csv, row 12, column 4 (load): 13.7 kW is above 1,200; give --date"


@pytest.mark.parametrize("facts", [["row 12"], ["load", "day.csv"], [13.7, "1,200", "--date"]])
def test_facts_are_found_in_any_order(facts):
    assert re.search(naming(*facts), MESSAGE)
    assert mentions(MESSAGE, *facts)


@pytest.mark.parametrize("fact", ["solar", "row 1", "oad", 13, 7, 200, 5, -5, "--dat", "day.c.v"])
def test_an_absent_or_partial_fact_is_not_found(fact):
    assert not re.search(naming("load", fact), MESSAGE)
    assert not mentions(MESSAGE, "load", fact)


def test_facts_on_different_lines_of_a_report_do_not_belong_together():
    report = "a.csv: 3 points\nb.csv: 4 points"

    assert mentions(report, "b.csv", 4)
    assert not mentions(report, "a.csv", 4)
