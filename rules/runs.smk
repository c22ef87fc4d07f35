rule compile:
    output:
        touch(graph.compiled),
    resources:
        mem_mb=1000,
        runtime=15,
    shell:
        "{sys.executable:q} -m swarmfront.jobs compile"


rule run_batch:
    input:
        graph.layout.job("run/{batch}.json"),
        ancient(graph.compiled),
    output:
        touch(graph.layout.job("run/{batch}.done")),
    resources:
        mem_mb=1000,
        runtime=lambda wildcards: graph.batches[wildcards.batch].minutes,
    shell:
        DO_JOB
