for job in graph.documents():

    rule:
        name:
            job.name
        input:
            job.inputs,
        output:
            job.outputs,
        priority: 1
        resources:
            mem_mb=1000,
            runtime=job.minutes,
        shell:
            DO_JOB
