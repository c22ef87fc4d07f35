batch = RuleFunctions.of_stage(planner, "run", "batch")
single = RuleFunctions(planner, planner.single_run)


rule compile:
    input:
        code=source("jobs/compiling.py"),
    output:
        touch(layout.job("compiled")),
    log:
        layout.log("compile"),
    benchmark:
        layout.benchmark("compile")
    priority: 3
    resources:
        mem_mb=1000,
        runtime=15,
    params:
        python=python,
        # As a function of the output it is not tracked, and so other algorithms rerun nothing.
        algorithms=lambda wildcards, output: planner.algorithms(),
    message:
        "Compiling the algorithms' kernels, once for all jobs"
    shell:
        "{params.python:q} -m swarmfront.jobs compile --algorithms {params.algorithms} --log {log:q}"


# One algorithm's runs, each in results/runs/STUDY/PROBLEM/ALGORITHM/seed-N.npz. The output lists
# them. Unless it is forced, it computes only those that are missing, damaged or outdated.
rule run_batch:
    input:
        settings=batch.settings,
        code=source("experiment/runs.py"),
        algorithm=batch.algorithm,
        problems=batch.problems,
        data=batch.data_files,
        kernels=rules.compile.output,
        folders=batch.run_folders,
    output:
        runs=layout.job("run/{batch}.done"),
    log:
        layout.log("run/{batch}"),
    benchmark:
        layout.benchmark("run/{batch}")
    wildcard_constraints:
        batch=planner.names("run"),
    resources:
        mem_mb=1000,
        runtime=batch.minutes,
    params:
        python=python,
        key=batch.key,
        why=batch.why,
    message:
        "Optimising {wildcards.batch}: {params.why}"
    shell:
        "{params.python:q} -m swarmfront.jobs run --settings {input.settings:q} --key {params.key} --log {log:q}"


# One run's file as a target. It goes first, so that no other job is reading the file.
rule run_one:
    input:
        settings=single.settings,
        code=source("experiment/runs.py"),
        algorithm=single.algorithm,
        problems=single.problems,
        data=single.data_files,
        kernels=rules.compile.output,
    output:
        layout.results / "runs/{cell}/seed-{seed}.npz",
    log:
        layout.log("run/{cell}/seed-{seed}"),
    benchmark:
        layout.benchmark("run/{cell}/seed-{seed}")
    wildcard_constraints:
        seed=r"0|[1-9]\d*",
    priority: 3
    resources:
        mem_mb=1000,
        runtime=60,
    params:
        python=python,
        key=single.key,
        why=single.why,
    message:
        "Optimising {wildcards.cell} with seed {wildcards.seed}: {params.why}"
    shell:
        "{params.python:q} -m swarmfront.jobs run --settings {input.settings:q} --key {params.key} --log {log:q}"


# Snakemake empties a job's outputs before it starts, which would lose a killed batch's runs.
# So their folders are outputs only under --delete-all-output.
if planner.flags.deletes_outputs:

    rule stored_runs:
        output:
            directory(layout.results / "runs/{cell}"),
        wildcard_constraints:
            cell="[^/]+/[^/]+/[^/]+",
