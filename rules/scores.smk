# These go ahead of waiting batches, so that no long job is left to run alone at the end.
rule exact_front:
    input:
        unpack(lambda wildcards: planner.inputs("exact_front", wildcards.front)),
    output:
        layout.results / "scores/{front}.npz",
    log:
        layout.log("exact_front/{front}"),
    wildcard_constraints:
        front=planner.names("exact_front"),
    priority: 2
    resources:
        mem_mb=1000,
        runtime=30,
    shell:
        DO_JOB


rule score:
    input:
        unpack(lambda wildcards: planner.inputs("score", wildcards.study)),
    output:
        layout.results / "scores/{study}.csv",
        layout.results / "scores/{study}.references.npz",
    log:
        layout.log("score/{study}"),
    wildcard_constraints:
        study=planner.names("score"),
    priority: 2
    resources:
        mem_mb=1000,
        runtime=30,
    shell:
        DO_JOB


for job in graph.of_stage("verify", "record", "record_literal", "record_sample", "notebooks"):

    rule:
        name:
            job.stage
        input:
            unpack(planner.lazy_inputs(job)),
        log:
            layout.log(job.title),
        localrule: True
        shell:
            DO_JOB
