#import "evidence.typ": *

This section rebuilds Sharifi et al. @moth. The paper states ten runs, but some of its blocks of best, worst, mean and deviation cannot arise from ten values
(@inconsistencies). That changes no conclusion.

The paper cites the multi-objective water cycle algorithm @sadollah2015, whose public program comes with scripts for the indicators. Its spacing finds each
point's nearest neighbour in a list without that point, and then uses the index in the list with it. Half of the time it so measures the distance to an
unrelated point, and the result reflects the front's length more than its evenness. @moth-table-6 shows the effect.
#results(() => [
  #given(worth("moth", "fifty") < 0)[
    The rivals' default population of 50 looked right on pilot seeds, and does harm on the reported ones. We have left it in the recipe, because to take it out now would be to
    fit the held-out problems.]
  #given(rows("causes", paper: "moth", indicator: "max_spread", cause: "unexplained").len() > 10)[
    Maximum spread stays largely open: its published values fit none of the public scripts that we tried (@moth-table-8).]
])

*Questions for the authors.* Which scripts computed spacing and maximum spread, and against which reference sets? How large were the populations? Do the tables
summarise ten runs, or four?
