# document_paper, for the article and its supplement, and a rule for each study of your own.
for document in RuleFunctions.for_each_job(planner, "document"):

    rule:
        name:
            f"document_{document.job.name}"
        input:
            settings=document.settings,
            code=document.modules,
            text=data("paper/source/*"),
            tables=document.outputs_of("tables"),
            figures=document.outputs_of("figures"),
        output:
            document.job.outputs,
        log:
            layout.log(document.job.title),
        benchmark:
            layout.benchmark(document.job.title)
        priority: 1
        resources:
            mem_mb=1000,
            runtime=30,
        params:
            python=python,
            key=document.key,
            why=document.why,
        message:
            f"Typesetting {document.job.name}.pdf: {{params.why}}"
        shell:
            "{params.python:q} -m swarmfront.jobs document --settings {input.settings:q} --key {params.key} --log {log:q}"
