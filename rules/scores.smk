# These go ahead of waiting batches, so that no long job is left to run alone at the end.
for job in [*graph.exact_fronts(), *map(graph.scores, graph.studies)]:

    rule:
        name:
            job.name
        input:
            job.inputs,
            ancient(graph.compiled),
        output:
            job.outputs,
        priority: 2
        resources:
            mem_mb=1000,
            runtime=job.minutes,
        shell:
            DO_JOB


for stage in ("verify", "record", "record_literal"):

    rule:
        name:
            stage
        input:
            graph.check(stage).inputs,
        localrule: True
        shell:
            DO_JOB
