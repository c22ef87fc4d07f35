#import "style.typ": ruled
#import "evidence.typ": *

#let rank(algorithm) = fixed(row("advice", algorithm: algorithm).mean_rank, 1)
#let ablation(variant) = row("audit-ablations", variant: variant, transform: "plain")

#pad(x: 7mm, text(10pt)[
  *Abstract.* Five papers each propose a multi-objective swarm optimiser, named after the squirrel (twice), the
  sooty tern, the sparrow and the moth, and report that it beats established rivals. We implemented them and
  their rivals from the texts, and asked whether the text gives the tables, what would give them, and whether
  the algorithm works.
  #results(() => {
    let (text, fitted, rebuilt) = protocols.map(protocol => agreed("all", protocol))
    [
      The papers print #text.published_wins wins for their algorithms.
      #given(calc.max(text.kept_wins, fitted.kept_wins) < text.published_wins / 5)[Few of them remain]: #text.kept_wins under the _literal_ protocol, the printed
      algorithms and indicator equations, and #fitted.kept_wins once the indicators are _calibrated_ to the rivals' columns. Of the #text.means published
      means, #text.close are within a factor of two of our literal ones, where shuffling the algorithms gives #fixed(text.chance, 0).
      Calibrated, the counts are #fitted.close and #fixed(fitted.chance, 0).
      #given(("mashoa", "sparrow").all(p => agreed(p, "literal").close < agreed(p, "calibrated").close - 20))[
        Two papers' tables do not follow the equation for IGD that they print.]
      Short lists of further changes bring back #rebuilt.kept_wins wins. These _reconstructions_ are hypotheses, and no replication.
      #given(("tern", "mashoa").all(p => "order" in standing(p)))[Those of the sooty tern and the many-objective squirrel explain the published order],
      #given(standing("moth") == "mends the scale")[the moth's only the scale],
      #given(("squirrel", "sparrow").all(p => standing(p) == "explains nothing"))[and the squirrel's and the sparrow's nothing.]
      #given(data.tables.advantage.map(row => row.outcome) == ("ahead", "behind", "behind", "behind", "behind"))[
        Under their best readings, on their own papers' problems, four of the five are behind a sound rival; the squirrel is ahead.]
      On design problems and moved optima,
      #given(data.tables.advice.first().algorithm == "momsa")[the moth swarm has the best mean rank of 14 algorithms],
      #given(row("advice", algorithm: "mostoa").advice == "avoid")[and the sooty tern is no better than random search.]
    ]
  })
  One command rebuilds every table and figure, from new runs and from the stored samples that @stored lists.
])

#results(() => {
  let advice(algorithm, verdict, words) = given(
    row("advice", algorithm: algorithm).advice == verdict,
    [#words (mean rank #rank(algorithm))],
  )
  let kept(paper) = [#protocols.map(p => str(agreed(paper, p).kept_wins)).join(", ") of #agreed(paper, "literal").published_wins]
  let orders(paper) = protocols.map(p => fixed(agreed(paper, p).order, 2)).join(", ")
  let lines = (
    (
      [*Squirrel* @squirrel], "squirrel",
      given(standing("squirrel") == "explains nothing")[Nothing that we found],
      given(ablation("no season").worse > 2 and ablation("no roulette").worse == 0)[Winter helps while the optimum is on a bound; roulette does not],
      advice("squirrel", "second choice")[In no case the best],
    ),
    (
      [*MOSTOA*, the sooty tern @tern], "tern",
      given(worth("tern", "archive") > 0 and "order" in standing("tern"))[Twice the stated archive, a mutation or another move, and a weak MOEA/D],
      given(mean-of("tern", "mostoa", problem: "zdt2", indicator: "igd").ours > 0.01)[Its move finds zero, and often collapses there],
      advice("mostoa", "avoid")[No],
    ),
    (
      [*MaSHOA*, for many objectives @mashoa], "mashoa",
      given(worth("mashoa", "generations") > 0 and "order" in standing("mashoa"))[Mutation, and about a hundred times the rivals' budget or more],
      given(ablation("fixed points").ratio < calc.min(1, ablation("lasting points").ratio))[Moving reference points bring no gain],
      advice("mashoa", "second choice")[In no case the best],
    ),
    (
      [*Sparrow* @sparrow], "sparrow",
      given(agreed("sparrow", "calibrated").order_low > agreed("sparrow", "calibrated").order_by_chance)[Mostly the text, with IGD in another form],
      given(claim("sparrow", 4).passed == 0 and claim("sparrow", 21).verdict == "holds")[The entropy loses to crowding distance; the schedules help],
      advice("sparrow", "second choice")[In no case the best],
    ),
    (
      [*MOMSA*, the moth swarm @moth], "moth",
      given(standing("moth") == "mends the scale")[For the scale alone: faulty scripts and weak rivals],
      given(row("wins", paper: "moth").ours_against_theirs >= row("wins", paper: "moth").published)[It beats the published rivals, as claimed],
      advice("momsa", "recommended")[On small budgets; it can collapse to one point],
    ),
  )
  figure(
    ruled(
      ("algorithm", "wins that remain", "order", "what gives the tables?", "does its own idea help?", "use it?"),
      lines.map(((title, paper, ..words)) => (title, kept(paper), orders(paper), ..words)),
      wrapped: (1fr, 0.85fr, 1.05fr, 1.35fr, 1.35fr, 1.15fr),
      size: 9pt,
    ),
    kind: table,
    caption: [The findings. Each three numbers are literal, calibrated and reconstructed. The order is the share of pairs
      of algorithms that we put in the published order; chance gives one half. Ranks are of 14, over the audit's five families of problems.],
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
