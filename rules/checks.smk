PURPOSES = {
    "verify": "Comparing every score with the record",
    "spot_check": "Recomputing a sample of the recorded runs",
    "revalidate": "Replaying the records' fingerprints and a sample of their runs",
    "record": "Rewriting the records of scores",
    "record_literal": "Rewriting the sample of MaSHOA's budget as generations",
    "record_sample": "Rewriting the sample of MaSHOA's reconstruction",
    "record_outside": "Rewriting the record of the studies with other packages' methods",
    "notebooks": "Running the notebooks in place",
}

# They have no outputs: they run whenever they are asked for, and --delete-all-output spares the
# committed files that they rewrite.
for check in RuleFunctions.for_each_job(planner, *PURPOSES):

    rule:
        name:
            check.job.stage
        input:
            settings=check.settings,
            code=source("jobs/stages.py"),
            results=check.outputs_of("score", "tables", "figures", "document"),
        log:
            layout.log(check.job.title),
        benchmark:
            layout.benchmark(check.job.title)
        localrule: True
        threads: 16  # Snakemake lowers this to the cores that it is given.
        params:
            python=python,
            stage=check.job.stage,
            key=check.key,
        message:
            PURPOSES[check.job.stage]
        shell:
            "{params.python:q} -m swarmfront.jobs {params.stage} --settings {input.settings:q} --key {params.key} --workers {threads} --log {log:q}"
