# A rule for each study, such as tables_tern. config/report*.yaml lists what it makes.
for tables in RuleFunctions.for_each_job(planner, "tables"):

    rule:
        name:
            f"tables_{tables.job.name}"
        input:
            settings=tables.settings,
            code=tables.modules,
            scores=tables.outputs_of("score"),
            published=data("config/papers.yaml", "config/published.csv", "config/claims.yaml"),
            best_known=data("config/best-known.csv"),
            records=data("paper/record/**/*.json*"),
            pilots=data("paper/record/screening.csv", "paper/record/leads.csv"),
            decisions=data("config/decisions.yaml"),
        output:
            planner.flagged(tables.job, report),
        log:
            layout.log(tables.job.title),
        benchmark:
            layout.benchmark(tables.job.title)
        priority: 1
        resources:
            mem_mb=1000,
            runtime=30,
        params:
            python=python,
            key=tables.key,
            why=tables.why,
        message:
            f"Writing the tables of {tables.job.name}: {{params.why}}"
        shell:
            "{params.python:q} -m swarmfront.jobs tables --settings {input.settings:q} --key {params.key} --log {log:q}"
