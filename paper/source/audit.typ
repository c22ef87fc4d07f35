// The audit's advice. advice.typ has what other sections say of it.

#import "evidence.typ": *
#import "advice.typ": advised, placed

== What to use <what-to-use>

The algorithms meet on five families of problems, with 200, 1,000 and 10,000 evaluations: shifted benchmarks, shifted DTLZ with five objectives, engineering
designs @tanabe2020, COCO's bi-objective functions @brockhoff2022, and problems with constraints. Each gets the population that suits it best on other
problems. We rank them on each problem by the hypervolume of all that a run evaluated, and compare ranks across problems @demsar2006. On a sample of the problems we
add five methods that people choose today, from their usual packages: SMS-EMOA @smsemoa, GDE3 @gde3, AGE-MOEA-II @agemoea2, Optuna's TPE @motpe @optuna and MO-CMA-ES @mocma.

We also add _Auto_, our library's own choice. It mixes differential evolution @de with genetic moves, screens their children with a Gaussian process @gpml
@emmerich2006, and keeps points by hypervolume. We developed it on the audit's problems, so before that we set the nine WFG problems @wfg aside, and ran it on them once.
#ref(label("audit/outside")) gives the mean ranks, and @supplement-advice the details.

#here("audit/outside")

#results(() => {
  let pair(algorithm, budget, against: "nsga2") = row("audit-pairs", algorithm: algorithm, against: against, budget: budget)
  let ahead(..cell) = pair(..cell).significant and pair(..cell).effect_size > 0
  let behind(..cell) = pair(..cell).significant and pair(..cell).effect_size < 0
  let (budgets, sample) = ((200, 1000, 10000), rows("audit-distance", study: "contest"))
  let lost(problem, budget) = {
    let (ours, theirs) = ("auto", "nsga2").map(a => row("audit-problems", problem: problem, n_obj: (2, 3), budget: budget, algorithm: a))
    ours.median_shortfall > theirs.median_shortfall
  }
  [
    *The five.*
    #given(ahead("momsa", 200) and not pair("momsa", 1000).significant and behind("momsa", 10000))[
      MOMSA is ahead of NSGA-II with 200 evaluations, on #pair("momsa", 200).ahead of #pair("momsa", 200).problems problems, level with 1,000 and behind with 10,000.]
    #given(("momsa", "sparrow").all(a => ("rank_RE", "rank_constrained").all(family => advised(a).at(family) < advised("nsga2").at(family))))[
      It and Sparrow rank before NSGA-II on the engineering designs, with and without constraints.]
    #given(("squirrel", "mashoa", "mostoa").all(a => not ahead(a, 200, against: "random") and advised(a).mean_rank > 10))[
      Squirrel, MaSHOA and MOSTOA are near the bottom, and with 200 evaluations not significantly ahead of random search.]
    #given((200, 1000, 10000).all(budget => behind("mostoa", budget, against: "random")))[MOSTOA is behind it at every budget.]
    #given(budgets.all(budget => placed("momsa", budget).place == 2))[On the problems set aside MOMSA is second at every budget, before each outside method.]
    #given(sample.all(row => 2 * row.five_behind > row.problems))[On the audit's sample the best of the five is mostly behind the best outside method],
    #given(data.tables.at("audit-distance").filter(row => row.budget < 10000).all(row => row.five_for_outside < 1.5 * row.budget))[but not far: at the two
    smaller budgets it needs less than half as many evaluations again] (@audit-distance).

    *Auto.*
    #given(rows("audit-outside", algorithm: "auto").all(row => row.place == 1))[It has the best mean rank at each budget, on the problems set aside too:
    #listed(budgets.map(budget => fixed(placed("auto", budget).mean_rank, 1))) of up to 20.]
    #given(budgets.all(budget => pair("auto", budget, against: "random").behind == 0) and rows("audit-outside", algorithm: "auto").all(row => row.behind_random == 0))[
      On no problem is its median behind random search.]
    #given(lost("dtlz1-shifted", 1000) and lost("dtlz3-shifted", 1000) and lost("biobj32", 10000))[It does fall behind NSGA-II on some problems with many local optima, such as DTLZ1 and DTLZ3.]
    #given(rows("audit-moved", algorithm: "auto").all(row => (row.worse > 0) == (row.transform == "shifted")))[
      We found no effect of translating or mirroring the box on it, but it is significantly worse once the benchmarks' optima are shifted] (@audit-moved).
  ]
})

#here("audit-distance")
