// The audit's advice. advice.typ has what other sections say of it.

#import "evidence.typ": *
#import "advice.typ": advised, placed, rank

== What to use <what-to-use>

The algorithms meet on five families of problems, with 200, 1,000 and 10,000 evaluations: shifted benchmarks, shifted DTLZ with five objectives, engineering
designs @tanabe2020, COCO's bi-objective functions @brockhoff2022, and problems with constraints. Each gets the population that suits it best on other
problems. We rank them on each problem by the hypervolume of all that a run evaluated, and compare ranks across problems @demsar2006. On a sample of those with up to ten variables we
add five methods that people choose today, from their usual packages: SMS-EMOA @smsemoa, GDE3 @gde3, AGE-MOEA-II @agemoea2, Optuna's TPE @motpe @optuna and MO-CMA-ES @mocma.

We also add _Auto_, our library's own choice. It mixes differential evolution @de with genetic moves, screens their children with a Gaussian process @gpml
@emmerich2006, and keeps points by hypervolume. We developed it on the audit's problems, so before that we set the nine WFG problems @wfg aside, and ran it on them once.
#ref(label("audit/outside")) gives the mean ranks, and @supplement-advice the details.
We recommend the three best of our library. A _second choice_ beats the average rank, and is significantly ahead of random search at every budget.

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
  let tally(..cell) = [#pair(..cell).ahead:#pair(..cell).behind]
  let many(algorithm) = rank(algorithm, column: "rank_many-objective")
  let many-ranks(..names) = names.pos().map(a => advised(a).at("rank_many-objective"))
  let shortfall(algorithm, transform) = row("audit-moved", algorithm: algorithm, budget: 1000, transform: transform).shortfall
  let infeasible(algorithm) = row("audit-problems", problem: "cre21", budget: 200, algorithm: algorithm).median_shortfall == none
  [
    *The five.*
    #given(rows("advice", advice: "recommended").map(row => row.algorithm) == ("auto", "nsga3", "nsga2"))[We recommend Auto, NSGA-III and NSGA-II, and none of the five.]
    #given(ahead("momsa", 200) and not pair("momsa", 1000).significant and behind("momsa", 10000))[
      MOMSA is ahead of NSGA-II with 200 evaluations (problems won and lost: #tally("momsa", 200)), level with 1,000 and behind with 10,000 (#tally("momsa", 10000)).]
    #given(behind("sparrow", 1000) and behind("sparrow", 10000))[Sparrow is behind it from 1,000 on (#tally("sparrow", 1000) and #tally("sparrow", 10000)).]
    #given(("momsa", "sparrow").all(a => ("rank_RE", "rank_constrained").all(family => advised(a).at(family) < advised("nsga2").at(family))))[
      Both rank before NSGA-II on the engineering designs, with and without constraints],
    #given(calc.min(..many-ranks("momsa", "sparrow")) > 8)[but fall back with five objectives, to #many("momsa") and #many("sparrow"), where NSGA-III has #many("nsga3") and random search #many("random").]
    #given(many-ranks("mashoa").first() < calc.min(..many-ranks("momsa", "sparrow", "squirrel", "mostoa")))[MaSHOA, which runs as calibrated, is the best of the five there, at #many("mashoa").]
    #given(("squirrel", "mashoa").all(a => advised(a).mean_rank > 10 and budgets.map(budget => ahead(a, budget, against: "random")) == (false, true, true)))[
      Overall it and Squirrel are near the bottom: significantly ahead of random search from 1,000 evaluations on, but not with 200.]
    #given(budgets.all(budget => behind("mostoa", budget, against: "random")))[MOSTOA is behind random search at every budget.]

    *Against today's methods.*
    #given(budgets.all(budget => placed("momsa", budget).place == 2))[On the problems set aside MOMSA is second at every budget, and behind no outside method.]
    #given(sample.all(row => 2 * row.five_behind > row.problems))[On the audit's sample the best of the five is mostly behind the best outside method, each picked afterwards for each problem.]
    #given(sample.last().five_for_outside == none)[To draw level it needs #listed(sample.slice(0, 2).map(row => fixed(row.five_for_outside / row.budget, 1))) times the two smaller budgets;
    at the largest, our runs end before it does] (@audit-distance).

    *Auto.*
    #given(rows("audit-outside", algorithm: "auto").all(row => row.place == 1))[It has the best mean rank at each budget, on the problems set aside too:
    #listed(budgets.map(budget => fixed(placed("auto", budget).mean_rank, 1))) of up to 20.]
    #given(lost("dtlz1-shifted", 1000) and lost("dtlz3-shifted", 1000) and lost("biobj32", 10000))[It falls behind NSGA-II on some problems with many local optima, such as DTLZ1 and DTLZ3.]
    #given(budgets.all(budget => pair("auto", budget, against: "random").behind == 0) and rows("audit-outside", algorithm: "auto").all(row => row.behind_random == 0))[
      On no problem is its median behind random search],
    #given(infeasible("auto") and infeasible("random") and not infeasible("nsga2"))[but on one design with 200 evaluations both mostly find nothing feasible, where NSGA-II does.]
    #given(rows("audit-moved", algorithm: "auto").all(row => (row.worse > 0) == (row.transform == "shifted")))[
      We found no effect of translating or mirroring the box on it, but it profits from optima on a bound.]
    #given(shortfall("auto", "shifted") < shortfall("nsga2", "shifted"))[Shifting them raises its shortfall in hypervolume after 1,000 evaluations from #fixed(shortfall("auto", "plain"), 2) to
    #fixed(shortfall("auto", "shifted"), 2), which is still below NSGA-II's #fixed(shortfall("nsga2", "shifted"), 2)] (@audit-moved).
  ]
})

#here("audit-distance")
