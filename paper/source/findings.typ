#import "style.typ": ruled
#import "evidence.typ": *

#let of(paper, column) = {
  let cell(group) = [#means(column, paper: paper, group: group) of #means("means", paper: paper, group: group)]
  [#cell("proposed") \ #cell("rivals")]
}
#let share(paper, column) = means(column, paper: paper) / means("means", paper: paper)
#let rank(algorithm) = fixed(row("advice", algorithm: algorithm).mean_rank, 1)
#let ablation(variant) = row("audit-ablations", variant: variant, transform: "plain")

#pad(x: 7mm, text(10pt)[
  *Abstract.* Five papers each propose a multi-objective swarm optimiser, named after the squirrel (twice), the
  sooty tern, the sparrow and the moth, and report that it beats established rivals. We implemented them and
  their rivals from the texts, and asked whether the text gives the tables, what would give them, and whether
  the algorithm works.
  #results(() => [
    Of #means("means", paper: "all") distinct published means, ours are within a factor of two of
    #means("calibrated", paper: "all") (within 5% for hypervolume and maximum spread).
    #given(
      data.papers.keys().filter(paper => share(paper, "calibrated") > 2 / 3) == ("sparrow",),
    )[Only the sparrow paper's tables mostly come out as printed],
    #given(claim("sparrow", 4).passed == 0)[and there its main idea, an entropy, does worse than the crowding distance that it replaces.]
    With a short list of changes for each paper, most of them taken from public code, the count rises to
    #means("reconstructed", paper: "all"). These reconstructions are hypotheses, and no replication.
    #given(worth("tern", "mutation") > 3 and row("recipes-worth", paper: "mashoa", without: "mutation").worth_fitted > 2)[
      Two of the algorithms need a mutation that their papers do not give them],
    #given(worth("moth", "signed") > 10)[and one paper's spacing fits a script with an indexing error.]
    On design problems and moved optima,
    #given(data.tables.advice.first().algorithm == "momsa" and claim("moth", 5).verdict != "holds")[
      the moth swarm has the best mean rank of 14 algorithms, although its tables do not come out],
    #given(row("advice", algorithm: "mostoa").advice == "avoid")[and the sooty tern is no better than random search.]
  ])
  One command rebuilds every number.
])

#results(() => {
  let advice(algorithm, verdict, words) = given(
    row("advice", algorithm: algorithm).advice == verdict,
    [#words (mean rank #rank(algorithm))],
  )
  let lines = (
    (
      [*Squirrel* @squirrel], "squirrel",
      given(worth("squirrel", "two") > 5 and worth("squirrel", "mean") > 5)[Fewer variables, and distances to a coarse reference],
      given(ablation("no season").worse > 2 and ablation("no roulette").worse == 0)[Winter helps while the optimum is on a bound; roulette does not],
      advice("squirrel", "second choice")[In no case the best],
    ),
    (
      [*MOSTOA*, the sooty tern @tern], "tern",
      given(worth("tern", "archive") > 0)[Mutation, and twice the stated archive],
      given(mean-of("tern", "mostoa", problem: "zdt2", indicator: "igd").ours > 0.01)[Its move finds zero, and often collapses there],
      advice("mostoa", "avoid")[No],
    ),
    (
      [*MaSHOA*, for many objectives @mashoa], "mashoa",
      given(worth("mashoa", "generations") > 0)[Mutation, and about a hundred times the rivals' budget or more],
      given(ablation("fixed points").better >= ablation("fixed points").worse)[Moving reference points bring no gain],
      advice("mashoa", "second choice")[In no case the best],
    ),
    (
      [*Sparrow* @sparrow], "sparrow",
      given(means("calibrated", paper: "sparrow") == means("reconstructed", paper: "sparrow"))[No change],
      given(claim("sparrow", 4).passed == 0 and claim("sparrow", 21).verdict == "holds")[The entropy loses to crowding distance; the schedules help],
      advice("sparrow", "second choice")[In no case the best],
    ),
    (
      [*MOMSA*, the moth swarm @moth], "moth",
      given(worth("moth", "yarpiz") > 5)[Faulty indicator scripts, and weak programs of the rivals],
      given(row("wins", paper: "moth").ours_against_theirs >= row("wins", paper: "moth").published)[It beats the published rivals, as claimed],
      advice("momsa", "recommended")[Yes, above all on small budgets],
    ),
  )
  figure(
    ruled(
      ("algorithm", "means as printed", "reconstructed", "what that takes", "does its own idea help?", "use it?"),
      lines.map(((title, paper, ..words)) => (title, of(paper, "calibrated"), of(paper, "reconstructed"), ..words)),
      wrapped: (1fr, 0.95fr, 0.95fr, 1.35fr, 1.35fr, 1.15fr),
      size: 9pt,
    ),
    kind: table,
    caption: [The findings. Counts are published means that ours match within the margin, the proposed
      algorithm's above its rivals'. Ranks are of 14, over the audit's five families of problems.],
  )
  let best(objectives, budget) = {
    name(data.tables.advice.sorted(key: row => row.at(objectives + "_objectives_" + budget)).first().algorithm)
  }
  [
    *What to use.* With up to three objectives, #best("few", "1000") ranks first at 1,000 evaluations and
    #best("few", "10000") at 10,000.
    #given(best("many", "1000") == best("many", "10000"))[With more objectives, #best("many", "1000") ranks first at both.]
  ]
})
