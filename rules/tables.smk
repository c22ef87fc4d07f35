for study, job in graph.renderings("tables").items():

    rule:
        name:
            job.name
        input:
            job.inputs,
        output:
            graph.flagged(job, study, report),
        priority: 1
        resources:
            mem_mb=1000,
            runtime=job.minutes,
        shell:
            DO_JOB
