"""Do the tests notice a fault between scores and verdicts? `./run python benchmarks/mutations.py`

Each fault is one changed line, in a copy of the source.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[1]
TESTS = "worked_rules", "judging", "recorded", "audit", "verify"
# A file, a line's text, and what replaces it. The first six stand where tests once missed one.
FAULTS = [
    ("replication/verdicts.py", "sample.form, paper.runs)", "sample.form, 1)"),
    ("replication/verdicts.py", "bound(study, printed, cell) if is_bounded", "None if is_bounded"),
    ("replication/verdicts.py", "or not view.is_changed(printed)", "or view.is_changed(printed)"),
    ("replication/robustness.py", '-1: "worse", 0: "none", 1:', '1: "worse", 0: "none", -1:'),
    ("replication/causes.py", " and not sample.collapsed", ""),
    ("report/pages.py", "{row.wins} won", "{row.published_wins} won"),
    ("replication/verdicts.py", "low - printed.rounding, high + printed.rounding", "low, high"),
    ("replication/verdicts.py", "summary_of(printed.meant,", "summary_of('mean',"),
    ("replication/summaries.py", "max(ours / theirs, theirs / ours)", "ours / theirs"),
    ("replication/summaries.py", 'MARKS = {1: "+", 0: "=", -1:', 'MARKS = {-1: "+", 0: "=", 1:'),
    ("replication/evidence.py", '"size") == 1).sum())', '"size") == 0).sum())'),
    ("replication/published.py", "return 0.0 if exact else 0.5", "return 0.0 if exact else 5"),
    ("replication/published.py", "(row.cell_key, row.indicator): row", "row: row"),
    ("replication/standing.py", "if not view.is_fitted(printed)", "if view.is_fitted(printed)"),
    ("replication/checks.py", "len(ahead) < check.place", "len(ahead) <= check.place"),
    ("replication/checks.py", 'np.isnan(values).any() and name != "best"', "False"),
    ("replication/checks.py", "self.bad(moved) <= self.bad(own) or ", "True or "),
    ("replication/claims.py", "set(own) == {1}", "1 in own"),
    ("replication/claims.py", ">= entry.check.share * len", "> entry.check.share * len"),
    ("replication/causes.py", "_titles(view, needed or keys)", "_titles(view, keys)"),
    ("replication/limits.py", "or front.min() < 0 else", "else"),
    ("replication/reconstruction.py", "moved, moved / plain", "moved, plain / moved"),
    ("replication/advice.py", "own.significant & (own.effect_size > 0)", "own.significant"),
    ("replication/ranking.py", "map(np.median, row)", "map(np.mean, row)"),
    ("experiment/statistics.py", "np.logical_and.accumulate(p", "np.array(p"),
    ("experiment/statistics.py", "values.var(axis=-1, ddof=1)", "values.var(axis=-1)"),
]


def passes(source: Path) -> bool:
    files = [f"tests/test_{name}.py" for name in TESTS]
    command = [sys.executable, "-m", "pytest", "-x", "-n0", "-p", "no:cacheprovider", *files]
    environment = os.environ | {"PYTHONPATH": str(source), "PYTHONDONTWRITEBYTECODE": "1"}
    return not subprocess.run(command, cwd=ROOT, env=environment, capture_output=True).returncode


def main() -> None:
    chosen = [FAULTS[int(number) - 1] for number in sys.argv[1:]] or FAULTS
    with tempfile.TemporaryDirectory() as folder:
        source = Path(shutil.copytree(ROOT / "src", Path(folder, "src")))
        for name in ("config", "paper"):
            Path(folder, name).symlink_to(ROOT / name)
        if not passes(source):
            sys.exit("error: the tests fail without any fault")
        caught = 0
        for file, old, new in chosen:
            path = source / "swarmfront" / file
            text = path.read_text(encoding="utf-8")
            if text.count(old) != 1:
                sys.exit(f"error: {file} has {old!r} {text.count(old)} times, not once")
            path.write_text(text.replace(old, new), encoding="utf-8")
            survived = passes(source)
            path.write_text(text, encoding="utf-8")
            caught += not survived
            print("SURVIVED" if survived else "caught  ", file, old, flush=True)
    print(f"{caught} of {len(chosen)} faults are caught")


if __name__ == "__main__":
    main()
