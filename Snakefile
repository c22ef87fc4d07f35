# config -> runs -> scores -> tables and figures -> paper. docs/reviewers.md lists the targets.

import sys

from swarmfront.support.text import slug
from swarmfront.jobs.graph import plan
from swarmfront.replication.papers import papers

graph = plan(config, workflow.overwrite_configfiles or [])
DO_JOB = "{sys.executable:q} -m swarmfront.jobs {input[0]:q}"


rule all:
    input:
        [graph.everything_of(study) for study in graph.items],
        [job.outputs for job in graph.documents()],


rule papers:
    input:
        [graph.everything_of(study) for study in graph.studies if study in papers()],


for study in graph.studies:

    rule:
        name:
            slug(study)
        input:
            graph.everything_of(study),


include: "rules/runs.smk"
include: "rules/scores.smk"
include: "rules/tables.smk"
include: "rules/figures.smk"
include: "rules/paper.smk"
