# source and config -> runs -> scores -> tables and figures -> paper
# docs/reviewers.md lists the targets, and docs/architecture.md says what decides a rerun.

from swarmfront.jobs.planner import Planner
from swarmfront.jobs.rules import RuleFunctions, data, python, source

planner = Planner(config, workflow)
layout = planner.layout


rule all:
    input:
        planner.everything(),
    message:
        "Every table, figure and PDF"


# papers, side_studies, each study, and its single stages
for target, files in planner.aliases().items():

    rule:
        name:
            target
        input:
            files,
        message:
            f"The target {target}"


include: "rules/runs.smk"
include: "rules/scores.smk"
include: "rules/tables.smk"
include: "rules/figures.smk"
include: "rules/paper.smk"
include: "rules/checks.smk"
