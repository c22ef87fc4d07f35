#!/bin/sh
# Test the lowest versions of the direct dependencies that pyproject.toml allows, under Python 3.11.
#
# It needs uv (`./run pip install uv`). The environment and the build go into a temporary folder.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' HUP INT TERM

cd "$root"
./run uv venv --quiet --python 3.11 "$work/venv"
./run uv pip install --quiet --python "$work/venv" --resolution lowest-direct \
    --editable ".[workflow,entrants,notebooks,dev]"
PATH="$work/venv/bin:$PATH"

# Together with the builds below, these tests reach every dependency of the library, of the command
# line, of the workflow and of the other packages' methods.
selection="test_kernel_cache or test_indicators or test_files or test_results_files"
selection="$selection or test_conventions or test_study or test_cli or test_config or test_entrants"
selection="$selection or test_judging or test_recorded or test_other_pools or test_biobj_is_cocos"
selection="$selection or test_a_dead_worker or test_the_model_pays or test_a_log_that_a_spreadsheet"
pytest tests -n0 -p no:cacheprovider -k "$selection"

# The default target is only planned, and the example study is built with its PDF.
cd "$work"
swarmfront reproduce --cores 1 --dry-run --quiet rules
swarmfront reproduce --cores 2 --configfile "$root/examples/study.yaml" \
    --config seeds=2 max_generations=5 --quiet rules
test -s results/example/paper/mine.pdf

echo "The lowest versions work."
