#import "evidence.typ": *

= Discussion

#results(() => [
  *Whether a table reproduces says little about whether the algorithm is good.*
  #given(row("advice", algorithm: "momsa").mean_rank < row("advice", algorithm: "sparrow").mean_rank and data.papers.keys().all(p => agreed("sparrow", "calibrated").factor <= agreed(p, "calibrated").factor and agreed(p, "calibrated").factor <= agreed("moth", "calibrated").factor))[
    The paper whose values are furthest from our calibrated ones has the most useful algorithm, and the paper that we match best has a main idea that does not help.]
  A reader who wants an optimiser and a reader who wants to trust a table are asking different questions, and a replication should answer both.

  *The rivals decide the winner.*
  #given(worth("tern", "yarpiz") > 0 and worth("moth", "yarpiz") > 0)[
    In one paper the column called MOEA/D fits a teaching program without mutation, and in a second it does so in part]. In a third the lead rests on two problems where the
  rival fails. Nothing suggests that this was intended: such programs are the first that a search finds, and they carry the algorithm's name. But a
  rival's numbers on ZDT and DTLZ are known, and a glance at another library's would have shown the gap.

  *Small omissions are large.* What our recipes supply is mostly what a page limit removes first: the number of variables, the size of the
  reference set, the form of an average, a routine mutation. A deposited program would
  have settled all of them.

  *The benchmarks reward the wrong thing.* With an optimum at zero, on a bound or on the diagonal, a move that drifts there looks like a
  search. A translation and a reflection cost two further columns in a table, and they expose it.
])

== Threats to validity

*Our implementations may be wrong.* We test each move against a step worked from its equations, the problems and indicators against PlatEMO's
values and pymoo, and six rivals against scores of their public programs. No such outside check exists for the five new algorithms. We saw
none of the papers' figures, and a flowchart may settle a point that we had to read. A miss shows that the text, as we read it, does not
give the number. It does not show that the authors' program does not.

*A recipe is a fit.* We screened hundreds of configurations against a margin of a factor of two, so many means come within it by chance. The
chance levels and the held-out problems limit this, but the prototypes had seen most of them. Where two recipes fit, we cannot tell which is nearer the truth, and a
third may be. We trust a change where it moves a whole column, as the spacing script does, and not where it gains a cell or two. MaSHOA's
sample is too small to say anything about its variances.

*Choices were made after seeing results.* @decisions lists them. The margin itself, the seeds, the fitted problems and the rule
of the advice were fixed before the runs that they judge.

#here("decisions")

*The claims are in our words.* A check is our reading of a sentence, and for a claim about a figure it is a proxy. We give the counts, and the
outcome on the paper's own table, so that a reader can disagree with a verdict and still use the evidence.

*The audit is narrow too.* It uses default settings, one population size, two budgets, seven seeds and at most six objectives. A smaller
population would suit the small budget, and might change its ranking. The design problems are cheap formulas with few variables, and the
constrained family shares its designs with the RE family, so those two are not independent. Mean ranks depend on who else competes, and hide
the size of a lead. Methods that build a model of the function, which suit expensive simulators, are absent.

== Questions for the authors

A few answers would settle most of what is open.

/ Squirrel: How many variables had the problems, and in what box was ZDT4? Which files held the reference fronts? Does winter start on a small gap
  or a large one? Between which points is spacing measured?
/ MOSTOA: Does the move multiply by the leader, or add it? Is there a mutation? How many points were scored, against how many reference points?
  Which program was MOEA/D?
/ MaSHOA: Does "MaxGen" count generations, and for all three algorithms? Does MaSHOA mutate? When do ordinary squirrels take a Lévy step? What
  were DTLZ7's definition and reference set, and which program was MOEA/D?
/ Sparrow: Is the tables' IGD that of Eq. 20? Was the crowding distance of the baseline normalised, and did it keep the ends of a front? How were NSGA-II's rates applied, and how many of
  its runs collapsed on IMOP2 and IMOP6? Could the microgrid's day and limits be given as numbers?
/ MOMSA: Which scripts computed spacing and maximum spread, and against which reference sets? How large were the populations? Do the tables
  summarise ten runs, or four?

= Conclusion

#results(() => [
  #given(agreed("all", "literal").close < agreed("all", "literal").means / 2)[From their texts alone, the five papers do not give most of their means], and
  #given(agreed("all", "calibrated").kept_wins < total("wins", "published") / 10)[almost none of the reported wins survives standard rivals.] Part of
  the gap has plain explanations in unstated settings and widely copied code, but #rows("causes", kind: ("unexplained", "match only")).len() means
  remain unexplained.
  #given(row("advice", algorithm: "momsa").advice == "recommended")[One of the five algorithms, the moth swarm, is worth using on small budgets], for reasons that its paper
  does not test, and although its runs can end on a single point.
])
We suggest four habits for such papers: publish the program and the reference sets, take rivals from a maintained library, report a
translated and a mirrored version of each test problem, and include problems that were not designed. The library, the configuration of every
run and the source of this article are in one repository, under the MIT licence.
