"""What the quick config builds."""

import swarmfront as sf


def test_the_quick_outputs_say_that_they_replicate_nothing(quick_results):
    tables = list((quick_results / "results/quick/paper/tables").iterdir())
    assert len(tables) > 80 and all(
        "no replication" in path.read_text() for path in tables if path.suffix == ".tex"
    )
    verdicts = sf.load_results(quick_results / "results/quick").table("verdicts")
    assert len(verdicts) == 1156 and verdicts.notice.str.contains("no replication").all()
