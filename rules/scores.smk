front = RuleFunctions.of_stage(planner, "exact_front", "front")
scoring = RuleFunctions.of_stage(planner, "score", "study")


# These go ahead of waiting batches, so that no long job is left to run alone at the end.
rule exact_front:
    input:
        settings=front.settings,
        code=source("experiment/exact.py"),
        problem=front.problems,
        data=front.data_files,
        same_front=front.outputs_of("exact_front"),
    output:
        layout.results / "scores/{front}.npz",
    log:
        layout.log("exact_front/{front}"),
    benchmark:
        layout.benchmark("exact_front/{front}")
    wildcard_constraints:
        front=planner.names("exact_front"),
    priority: 2
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        python=python,
        key=front.key,
        why=front.why,
    message:
        "Solving for the exact front {wildcards.front}: {params.why}"
    shell:
        "{params.python:q} -m swarmfront.jobs exact_front --settings {input.settings:q} --key {params.key} --log {log:q}"


rule score:
    input:
        settings=scoring.settings,
        code=source("experiment/scoring.py", "indicators/definitions.py"),
        problems=scoring.problems,
        runs=scoring.outputs_of("run"),
        exact_fronts=scoring.outputs_of("exact_front"),
        side_studies=scoring.record,
    output:
        scores=layout.results / "scores/{study}.csv",
        references=layout.results / "scores/{study}.references.npz",
        timings=layout.results / "scores/timings/{study}.csv",
    log:
        layout.log("score/{study}"),
    benchmark:
        layout.benchmark("score/{study}")
    wildcard_constraints:
        study=planner.names("score"),
    priority: 2
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        python=python,
        key=scoring.key,
        why=scoring.why,
    message:
        "Scoring {wildcards.study}: {params.why}"
    shell:
        "{params.python:q} -m swarmfront.jobs score --settings {input.settings:q} --key {params.key} --log {log:q}"
