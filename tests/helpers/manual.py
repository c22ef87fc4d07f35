"""Every shell command that the docs print, and how a test runs it."""

import re
from typing import NamedTuple

from plain import ROOT

PAGES = [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").rglob("*.md"))]
PROGRAMS = r"(?:\./run|pip|python3?|pytest|snakemake|swarmfront|uv) "


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.S | re.M)


def printed_commands(page):
    """The lines of its `sh` blocks without their comments, and the commands in its sentences."""
    lines = "".join(blocks(page, "sh")).replace("\\\n", "").splitlines()
    prose = re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.S | re.M)
    spans = [span for span in re.findall(r"`([^`]+)`", prose) if re.match(PROGRAMS, span)]
    return {" ".join(line.partition(" #")[0].split()) for line in lines + spans}


class Trial(NamedTuple):
    prints: str = ""  # a regular expression
    then: str = ""  # further words, which keep it short
    writes: str = ""  # a file or pattern, which is deleted beforehand


def targets():
    """Those of the reviewers' table that need no config file."""
    text = (ROOT / "docs/reviewers.md").read_text(encoding="utf-8")
    table = text.partition("## Targets")[2].partition("\n## ")[0]
    return re.findall(r"^\| `(\w+)` \| (?!With )", table, re.M)


PLACEHOLDERS = {"TARGET": " ".join(targets()), "COMMAND": "compare"}
DRY = "--dry-run --quiet rules"
OFFLINE = "--dry-run --no-index --no-build-isolation"  # the pinned packages must suffice
LISTING = "-n0 --collect-only"

BUILDS = {
    "./run snakemake --cores all": Trial(r"document_paper +1", DRY),
    "./run snakemake -n": Trial(r"Optimising tern/mostoa"),
    "./run snakemake --cores 2 TARGET": Trial(r"notebooks +1", DRY),
    "./run snakemake --cores 2 verify": Trial(r"verify +1", DRY),
    "./run snakemake --cores 2 spot_check --config spot_seed=2718": Trial(r"spot_check +1", DRY),
    "./run snakemake --cores 2 revalidate": Trial(r"revalidate +1", DRY),
    "./run snakemake --cores 2 record": Trial(r"record +1", DRY),
    "./run snakemake record_outside --cores 2 --configfile config/outside.yaml": Trial(
        r"record_outside +1", DRY
    ),
    "./run snakemake record_literal --cores 2 --configfile config/full.yaml "
    "config/full-sample.yaml": Trial(r"record_literal +1", DRY),
    "./run snakemake --unlock": Trial("Unlocked"),
    "./run snakemake --rulegraph mermaid-js": Trial("flowchart"),
    "./run snakemake --report report.html": Trial(
        then="--configfile config/quick.yaml", writes="report.html"
    ),
    "swarmfront reproduce --cores 2 --configfile examples/study.yaml": Trial(
        r"document_mine +1", DRY
    ),
}

TOOLS = {
    "pip install .": Trial("Would install swarmfront", OFFLINE),
    'pip install ".[coco]"': Trial("satisfied: coco-experiment", OFFLINE),
    'pip install ".[entrants]"': Trial("satisfied: optuna", OFFLINE),
    'pip install ".[workflow]"': Trial("satisfied: snakemake", OFFLINE),
    "./run pytest": Trial("1 passed", "-n0 tests/release/test_packaging.py -k version"),
    "./run pytest tests/unit": Trial(r"\d+ tests collected", LISTING),
    "./run pytest tests/release -m manual": Trial("test_a_script", LISTING),
    "./run pytest tests/release -m installs": Trial("that_install", LISTING),
    "swarmfront COMMAND --help": Trial("--ref-point"),
    "swarmfront compare study --output comparison": Trial(writes="comparison/ranks.png"),
}

SCRIPTS = {
    "benchmarks/auto.py": Trial(r"150 variables, 10 objectives \| \d", "--budgets 40 --seeds 1"),
    "benchmarks/growth.py": Trial(
        r"\(nothing\) \| [\d.]+ s(.|\n)*Every indicator",
        "--algorithms nsga2 --grow --points 1000 --repeats 1",
    ),
    "benchmarks/integers.py": Trial(
        r"0 to 50( \| [\d.]+){3}", "--pop-size 10 --evaluations 30 --seeds 1"
    ),
    "benchmarks/kernels.py": Trial(r"`sin` of 3,000 values \| \d", "--repeats 1"),
    "benchmarks/mutations.py": Trial(
        r"\d of 1 faults are caught",
        "--count 1 --modules experiment/statistics.py --tests test_judging",
    ),
    "benchmarks/simulation.py": Trial(
        r"4 workers, 1 kills, \d+ evaluations: 0 lost",
        "--algorithms nsga2 --evaluations 200 --rows 200 --busy-evaluations 100 --workers 2 "
        "--seeds 3 --kills 1",
    ),
    "benchmarks/study.py": Trial(
        r"variables --output report: \d",
        "--tools 2 --problems 1 --runs 3 --points 10 --variables 2",
    ),
    "benchmarks/verify.py": Trial(r"damaged, \d+ of \d+", "--studies tern --seeds 1 --deals 1"),
    "benchmarks/workflow.py": Trial(r"\| total \| \d", "results/quick"),
    # These four write into the working folder here, and not into the package or the record.
    "scripts/make_biobj_fronts.py": Trial(
        then="--evaluations 200 --output .", writes="biobj17-*.csv"
    ),
    "scripts/make_design_fronts.py": Trial(
        then="re21 --pop-size 20 --generations 20 --output .", writes="re21.csv"
    ),
    "scripts/screen_recipes.py": Trial(
        then="sparrow --seeds 1 --combinations 1 --output screening.csv", writes="screening.csv"
    ),
    "scripts/try_leads.py": Trial(
        then="--papers sparrow --seeds 1 --output leads.csv", writes="leads.csv"
    ),
    "scripts/preview.py": Trial(r"supplement\.pdf", "ranks --configfile config/quick.yaml"),
    "scripts/refresh_docs.py": Trial(writes="docs/api.md"),
}

# These install packages, or need those before them. `./run` makes its own environment for them.
INSTALLING = {
    "./run pip install -r benchmarks/requirements.txt": Trial(),
    "./run python benchmarks/speed.py": Trial(
        r"evaluations of 20 ms", "--rounds 1 --pymoo-rounds 0 --worker-generations 2"
    ),
    "./run pip install -r profiles/slurm/requirements.txt": Trial(),
    "apt-get install slurmctld slurmd slurm-client": Trial(then="--yes"),
    "scripts/prove_slurm.sh": Trial(),
    "./run snakemake --profile profiles/slurm --configfile config/full.yaml": Trial(
        r"run_batch +\d", DRY
    ),
    "python3 -m venv day-venv && day-venv/bin/pip install pvlib==0.16.1 demandlib==0.2.2 "
    '"pandas<3"': Trial(),
    "day-venv/bin/python scripts/make_microgrid_day.py": Trial("weather of 09 March"),
    "./run pip install uv": Trial(),
    "scripts/check_lowest_versions.sh": Trial("The lowest versions work"),
    "./run uv pip compile pyproject.toml --extra workflow --extra notebooks --extra dev "
    "--universal --python-version 3.11 --no-header --no-annotate": Trial("numba=="),
}
