#import "evidence.typ": *

== Squirrel#results(() => given(standing("squirrel") == "explains nothing")[: no explanation]) <squirrel-section>

The squirrel search @jain2019 lets most members glide towards one of a few leaders, $x' = x + 1.9 d (b - x)$ with $d$ uniform on $[0.5, 1.11]$, and with
probability 0.1 jump to a uniform point instead. Wang et al. @squirrel rank the members by the number of others in their cell of a grid over the
objectives, divided by one more than the number that they dominate. Old and new members are merged and sorted into fronts as in NSGA-II, and the last
front that fits is cut by a roulette that favours deletion in full cells. In "winter" the ordinary members are placed anew,
$ x' = l + Lambda dot.o (u - l). $ <relocation>
Winter is triggered by the distance between two successive generations. The text motivates it by stagnation, which is a small distance, but the printed
test starts it on a large one; we follow the print. Half of the steps $Lambda$ are negative and the rest are tiny, so @relocation puts members on or near
the lower bound. That is where the optimum of four of the paper's five problems lies. @glance-squirrel and @brief-squirrel show our runs.

#here("glance-squirrel", placement: none)
#here("brief-squirrel", placement: none)

#results(() => {
  let gd(problem) = mean-of("squirrel", "squirrel", problem: problem, indicator: "gd")
  let (before, after) = (agreed("squirrel", "calibrated"), agreed("squirrel", "reconstructed"))
  [
    #given(gd("zdt4").ours > 1000 * gd("zdt4").value and gd("zdt2").ours > 100 * gd("zdt2").value)[
      Squirrel does not converge on ZDT4, and some of its runs on ZDT2 end far from the front.]
    #given(row("advantage", paper: "squirrel").outcome == "ahead" and "small gap" in row("advantage", paper: "squirrel").reading)[
      It is ahead of its best rival if winter starts on a small distance, as the paper reasons but does not print.]
    In the published table four very different algorithms score nearly the same on each problem. That is what one sees when all have converged, and GD
    measures only the gaps of a coarse reference set.
    #given(worth("squirrel", "even") > 5 and worth("squirrel", "mean") > 5)[
      With GD as a mean against 500 reference points, as in the NSGA-II paper, this floor is at the published height], and on it a lead in GD says nothing about
    convergence. Our recipe brings all four near that floor on most problems by giving the problems two variables, a number that the paper does not state.
    #given(after.recipe == "explains nothing")[*It explains nothing*]: it brings #beside(after.close, after.chance) means within the margin, and moves the order from
    #fixed(before.order, 2) to #fixed(after.order, 2). We report it because we had declared it.
  ]
})
