// The replication report. Every number, and every sentence about a result, comes from `data`.

#import "style.typ": *
#show: article.with("[Re] Five multi-objective swarm optimisers")

#let rule = data.rule
#let featured = (
  squirrel: ("squirrel-table-1", "squirrel/figure-2"),
  tern: ("tern-table-1", "tern/figure-2", "tern/figure-3", "bounds"),
  mashoa: ("mashoa-literal", "mashoa/figure-3"),
  sparrow: ("sparrow-table-4", "sparrow/figure-10", "sparrow-gaps", "sparrow/figure-15"),
  moth: ("moth-table-5", "moth/figure-8"),
  findings: ("overview", "summary", "inconsistencies"),
  audit: ("audit/losses", "audit/ranks", "audit-losses", "audit-ablations", "audit-advice"),
  readings: data.papers.map(paper => "readings-" + paper.key) + ("readings-grid",),
)
#let cite-paper(place) = [[#(place + 1)]]

#align(center)[The swarmfront project]

#pad(x: 8mm)[
  *Abstract.* Each of five papers proposes a multi-objective swarm optimiser and compares it with
  established rivals. #data.abstract One command rebuilds this report from the runs.
]

#shown("overview")
#shown("summary")

= Method

*Implementation.* We worked from the papers' texts, without their images or their authors' code.
Where a paper leaves a step to its citations, we followed public code of the cited algorithm. Rivals
run at full strength, with the paper's settings where it gives them and the usual ones otherwise. One
driver counts the evaluations of every algorithm.

*Readings.* Where a text is ambiguous, each defensible reading is an option. The default follows the
print, and departs from it only where that is undefined or plainly cannot have given the results.
Defaults were chosen on pilot seeds, which the reported runs do not share; @readings-grid gives the one
exception. No operator was added to reach a number. @readings reports the alternatives.

*Scales.* The papers use one name for several formulas. Every run is scored under every form, and
compared under the form that the paper's rival columns fit, or the printed one where none fits
(@readings-scales). Unstated sizes of
reference sets are inferred in the same way (@readings-reference-sizes).

*Verdicts.* The rule was fixed before the runs. For each published statistic we bootstrap the
#rule.interval interval in which a repeat with the paper's number of runs would put it
(#rule.resamples resamples), and widen it by the print's rounding. The first row that applies decides.

#align(center, ruled(
  ("verdict", "rule"),
  (
    ("not comparable", [Another machine's seconds, or input data that were never published]),
    ("unattainable", [Beyond a computed bound for the stated number of points]),
    (
      "reproduced",
      [In the interval, or within #rule.reproduced (#rule.saturating_reproduced for hypervolume and maximum spread)],
    ),
    ("close", [Within a factor of #rule.close (#rule.saturating_close for those two)]),
    ("better, worse", [Ours, beyond that]),
  ),
  size: 9pt,
))

*Claims.* Each claim is declared as checks, which make one test for each problem: two-sided rank-sum
tests at #rule.level, with Holm's correction within the claim. Where a claim says that two algorithms are
alike, medians within #rule.reproduced pass too. A claim holds if all its tests pass,
fails if none does, and otherwise holds in part. @claims gives the evidence for each. The checks are
our reading of the claims, written by a language model.

*Causes.* Where a proposed algorithm falls short of a published mean, or a rival beats one, we look for a reading
under which our mean comes close (@causes). Such a reading is a likely cause, and no proof of what the
authors ran. If there is none, the cell is unexplained.

#for (place, paper) in data.papers.enumerate() [
  = #paper.title

  The paper #cite-paper(place) proposes the algorithm that we call #paper.proposed. Our protocol:
  #paper.protocol #paper.paragraphs.join(parbreak())

  #ruled(("claim", "verdict"), paper.claims, wrapped: (true, false), size: 8.5pt)
  #for name in featured.at(paper.key) { shown(name) }
]

= What the published values say about themselves

These checks use no run of ours.

#shown("inconsistencies")

= An audit at equal budgets, with moved optima

The benchmarks put their optima at zero, on a bound or on the diagonal. An update rule that drifts
there would look good on them, and on little else. We ran all the algorithms, at their default settings,
on all three suites under three changes of variables that leave the true front where it is.
_Translated_ moves box and function together by #rule.translation. _Mirrored_ reflects every second
variable within its bounds. Both are exact symmetries, so a significant change is the algorithm's bias.
The exception is translated IMOP, which we do not count as one: part of its front needs variables so near
their bound that floating-point numbers can hold them only when that bound is zero. We made this
exception, and required a good plain rank of a "sound choice", after seeing the audit's results.
_Shifted_ moves the optimum of each distance variable to its own interior point; that can change the
difficulty, so read it against the classical rivals. The protocol: #data.audit_protocol

#data.audit

#for name in featured.audit { shown(name) }

= Readings <readings>

Each row is a reading of a paper, or of a rival. "Yarpiz" stands for the widely copied MATLAB versions
of that name: a MOEA/D with random weights and no mutation, and a PESA-II with blend crossover.

#for name in featured.readings { shown(name) }

= Limits

- We saw none of the papers' figures. Ours follow the captions, and claims that rest on a figure are
  tested through an indicator of our choice.
- A failure to reproduce shows that the text, as we read it, does not give the number. The authors' code
  may do what the text does not say.
- The microgrid's day, tariff and limits are substitutes.
- Times are those of our compiled code, and say little about the authors' programs.
- Readings and the literal budget have few seeds, so they point to causes without testing them.
- The audit uses one budget, default settings, and synthetic problems with few objectives.

#heading(numbering: none)[References]

#enum(numbering: "[1]", ..data.papers.map(paper => paper.citation))

#pagebreak()
#counter(heading).update(0)
#set heading(numbering: "A")

#let sections = (
  (("findings", "Claims and causes"),)
    + data.papers.map(paper => (paper.key, paper.title))
    + (("audit", "Audit"), ("readings", "Scales"))
)
#for (study, title) in sections [
  = Appendix: #title

  #for item in data.items {
    if item.study == study and item.name not in featured.values().flatten() { shown(item.name) }
  }
]
