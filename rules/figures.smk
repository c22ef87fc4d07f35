for job in graph.of_stage("figures"):

    rule:
        name:
            f"figures_{job.name}"
        input:
            unpack(planner.lazy_inputs(job)),
        output:
            planner.flagged(job, report),
        log:
            layout.log(job.title),
        priority: 1
        resources:
            mem_mb=1000,
            runtime=30,
        shell:
            DO_JOB
