# source and config -> runs -> scores -> tables and figures -> paper
# docs/reviewers.md lists the targets, and docs/architecture.md says what decides a rerun.

from swarmfront.jobs.planner import COMPILE, DO_JOB, Planner

planner = Planner(config, workflow)
graph, layout = planner.graph, planner.layout


rule all:
    input:
        planner.everything(),


for target, files in planner.aliases().items():

    rule:
        name:
            target
        input:
            files,


include: "rules/runs.smk"
include: "rules/scores.smk"
include: "rules/tables.smk"
include: "rules/figures.smk"
include: "rules/paper.smk"
