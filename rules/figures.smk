# A rule for each study, such as figures_tern. It also opens the runs behind the scores.
for figures in RuleFunctions.for_each_job(planner, "figures"):

    rule:
        name:
            f"figures_{figures.job.name}"
        input:
            settings=figures.settings,
            code=figures.modules,
            scores=figures.outputs_of("score"),
            published=data("config/papers.yaml", "config/published.csv"),
            records=data("paper/record/**/*.json*"),
        output:
            planner.flagged(figures.job, report),
        log:
            layout.log(figures.job.title),
        benchmark:
            layout.benchmark(figures.job.title)
        priority: 1
        resources:
            mem_mb=1000,
            runtime=30,
        params:
            python=python,
            key=figures.key,
            why=figures.why,
        message:
            f"Drawing the figures of {figures.job.name}: {{params.why}}"
        shell:
            "{params.python:q} -m swarmfront.jobs figures --settings {input.settings:q} --key {params.key} --log {log:q}"
