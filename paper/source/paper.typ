// The replication article. evidence.typ says how its sentences about results are guarded.

#import "style.typ": *
#import "evidence.typ": featured
#show: article.with("[Re] Five multi-objective swarm optimisers")

#align(center)[The swarmfront project]

#include "findings.typ"
#include "background.typ"
#include "algorithms.typ"
#include "method.typ"
#include "results.typ"
#include "exploits.typ"
#include "audit.typ"
#include "discussion.typ"

#{
  set text(9pt)
  bibliography("references.bib", title: "References", style: "ieee")
}

#pagebreak()
#counter(heading).update(0)
#set heading(numbering: "A", supplement: "Appendix")

#let sections = (
  (("findings", "Claims and causes"),)
    + data.papers.pairs().map(((key, paper)) => (key, paper.title))
    + (("audit", "The audit"), ("readings", "Readings and scales"))
)
#for (study, title) in sections [
  #heading[Appendix: #title] #label("appendix-" + study)

  #for item in data.items {
    if item.study == study and item.name not in (..featured, "advice") { shown(item.name) }
  }
]

#import "supplement-advice.typ": advice-items
= Appendix: The advice <supplement-advice>
#include "supplement-advice.typ"
#for name in advice-items.filter(name => name in featured) { shown(name) }
