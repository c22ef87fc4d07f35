rule compile:
    output:
        touch(planner.compiled),
    log:
        layout.log("compile"),
    resources:
        mem_mb=1000,
        runtime=15,
    params:
        # As a function of the output it is not tracked, and so other algorithms rerun nothing.
        algorithms=lambda wildcards, output: planner.algorithms(),
    shell:
        COMPILE


# One algorithm's runs. It computes only those whose files are missing, damaged or outdated.
rule run_batch:
    input:
        unpack(lambda wildcards: planner.inputs("run", wildcards.batch)),
    output:
        touch(layout.job("run/{batch}.done")),
    log:
        layout.log("run/{batch}"),
    wildcard_constraints:
        batch=planner.names("run"),
    resources:
        mem_mb=1000,
        runtime=lambda wildcards: planner.minutes(wildcards.batch),
    shell:
        DO_JOB


# One run's file as a target. It goes first, so that no other job is reading the file.
rule run_one:
    input:
        unpack(lambda wildcards: planner.inputs_of_run(wildcards.cell, wildcards.seed)),
    output:
        layout.results / "runs/{cell}/seed-{seed}.npz",
    log:
        layout.log("run_one/{cell}/seed-{seed}"),
    wildcard_constraints:
        seed=r"0|[1-9]\d*",
    priority: 3
    resources:
        mem_mb=1000,
        runtime=60,
    shell:
        DO_JOB
