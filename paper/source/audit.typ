// The audit's advice. advice.typ has what other sections say of it.

#import "evidence.typ": *
#import "advice.typ": advised, rank

== What to use <what-to-use>

All algorithms run at their defaults on five families of problems, at 1,000 and at 10,000 evaluations: shifted benchmarks, shifted DTLZ with five
objectives, engineering designs @tanabe2020, COCO's bi-objective functions @brockhoff2022, and problems with constraints. We rank them on each problem by
hypervolume, and compare ranks across problems @demsar2006. #ref(label("audit/advice")) gives the mean ranks, and @supplement-advice the method, the progress
towards targets and the paired tests.

#here("audit/advice")

#results(() => {
  let pair(algorithm, budget, against: "nsga2") = row("audit-pairs", algorithm: algorithm, against: against, budget: budget)
  let spearman = data.tables.at("audit-validation").map(row => row.spearman)
  [
    The rule recommends #listed(rows("advice", advice: "recommended").map(row => [#name(row.algorithm) (mean rank #rank(row.algorithm))])).
    #given(advised("nsga3").mean_rank - advised("pesa2").mean_rank < 1)[MOEA/D and NSGA-III follow within one rank of the second, so the order among those four means little.]
    #given(pair("momsa", 1000).significant and pair("momsa", 1000).effect_size > 0 and not pair("momsa", 10000).significant and pair("momsa", 10000).effect_size < 0)[
      MOMSA's lead is one of early progress. At 1,000 evaluations it is ahead of NSGA-II on #pair("momsa", 1000).ahead of
      #pair("momsa", 1000).problems problems. At 10,000 it is ahead on #pair("momsa", 10000).ahead, and the difference is not significant.]
    #given("RE" in advised("momsa").first_in and "constrained" in advised("momsa").first_in)[
      It ranks first on the engineering designs, with and without constraints], so its lead does not come from the benchmarks' regularities. With 100 members, 1,000
    evaluations are only ten generations, which favours methods that move straight towards their leaders.

    #given(("squirrel", "mostoa", "mashoa", "sparrow").all(a => advised(a).first_in == none and (1000, 10000).all(b => pair(a, b).significant and pair(a, b).effect_size < 0)))[
      For the other four we found no case in which one is the right choice. None ranks first in any family or situation, and all are significantly
      behind NSGA-II at both budgets.]
    #given(advised("sparrow").rank_constrained < advised("sparrow").mean_rank - 2)[Sparrow does best under constraints (rank #rank("sparrow", column: "rank_constrained")), the setting of its paper's application.]
    #given(advised("mashoa").at("rank_many-objective") > advised("nsga3").at("rank_many-objective") + 3)[
      With five objectives MaSHOA has rank #rank("mashoa", column: "rank_many-objective"), against #rank("nsga3", column: "rank_many-objective") for the NSGA-III on which it is built.]
    #given(advised("mostoa").mean_rank > advised("random").mean_rank)[MOSTOA's mean rank, #rank("mostoa"), is behind that of random search.]

    To see whether such a ranking carries over, we left each family out and predicted its ranks from the other four (@audit-validation).
    Spearman's correlation is #fixed(spearman.sum() / spearman.len(), 2) on average, and ranges from #fixed(calc.min(..spearman), 2) to #fixed(calc.max(..spearman), 2).
    #given(row("audit-validation", left_out: "many-objective").place_of_best_pick > 1 and rows("audit-validation", place_of_best_pick: 1).len() == 4)[
      In four families the best algorithm is among the three that the others would recommend. The exception has many objectives, where the
      methods with reference directions lead.]
  ]
})

#here("audit-validation")
