#import "evidence.typ": *

This section rebuilds Wang et al. @squirrel.
#results(() => {
  let gd = mean-of("squirrel", "squirrel", problem: "zdt4", indicator: "gd")
  [
    On ZDT4 Squirrel's GD is #num(gd.ours), against a published #num(gd.value) (@squirrel-table-1). For the published values to be the floor that a coarse reference set puts under GD,
    all four algorithms must reach that floor in 100 generations, and the paper does not state the number of variables. We compared three recipes (@recipes-rival). With two
    variables the algorithms need almost no change. With ten, or the usual thirty, Squirrel needs its winter on a small gap between generations, as the paper's reasoning has it,
    and MOPSO needs the settings of Yarpiz's program @yarpiz-mopso.
    #given(rows("causes", paper: "squirrel", algorithm: "squirrel", indicator: "spacing", cause: "unexplained").len() == 4)[
      Nothing that we tried gives Squirrel's spacing on four of the five problems, where its claimed lead is largest (@squirrel-table-2).]
  ]
})

*Questions for the authors.* How many variables had the problems, and in what box was ZDT4? Which files held the reference fronts? Does winter start on a small
gap or a large one? Between which points is spacing measured?
