"""`swarmfront reproduce`"""

import subprocess
import sys
from argparse import Namespace
from importlib.util import find_spec
from pathlib import Path

import loky

from swarmfront.experiment.layout import WORKFLOW
from swarmfront.support.files import write_text
from swarmfront.support.syntax import digest
from swarmfront.support.tabular import read_text


def _config(name: str) -> Path:
    """A local file, or else the packaged one of that name."""
    packaged = WORKFLOW / "config" / f"{name.removeprefix('config/').removesuffix('.yaml')}.yaml"
    return packaged if packaged.is_file() and not Path(name).is_file() else Path(name)


def main(arguments: Namespace) -> None:
    if not all(map(find_spec, ("snakemake", "pydantic", "seaborn", "typst"))):
        raise ValueError("the workflow needs more packages: install swarmfront[workflow]")
    from swarmfront.experiment.config import read_yaml

    command = [sys.executable, "-m", "snakemake", "--snakefile", str(WORKFLOW / "Snakefile")]
    # Unlike Snakemake's "all", loky's count heeds a container's quota too.
    command += ["--cores", str(loky.cpu_count()) if arguments.cores == "all" else arguments.cores]
    files = []
    for path in map(_config, arguments.configfile):
        read_yaml(path)
        if (text := read_text(path)).encode() != path.read_bytes():
            # Snakemake reads only UTF-8. The copy says where its relative paths start.
            origin = path.resolve()
            path = Path("results/jobs/configs", digest(str(origin)), path.name)
            write_text(path, text)
            write_text(path.with_name("origin"), str(origin))
        files.append(str(path))
    # A flag ends the list of files, so that no target is taken for one.
    command[3:3] = ["--configfile", *files] if files else []
    sys.exit(subprocess.run([*command, *arguments.rest]).returncode)
