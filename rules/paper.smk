for job in graph.of_stage("document"):

    rule:
        name:
            f"document_{job.name}"
        input:
            unpack(planner.lazy_inputs(job)),
        output:
            job.outputs,
        log:
            layout.log(job.title),
        priority: 1
        resources:
            mem_mb=1000,
            runtime=30,
        shell:
            DO_JOB
