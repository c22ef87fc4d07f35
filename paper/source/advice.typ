// Every sentence outside audit.typ and supplement-advice.typ that depends on the audit's advice.
// Those about results are functions, since only the default protocol may evaluate their guards.

#import "evidence.typ": *

#let advised(algorithm) = row("advice", algorithm: algorithm)
#let rank(algorithm, column: "mean_rank") = fixed(advised(algorithm).at(column), 1)

// What audit.typ shows with `here`. The supplement leaves these out.
#let advice-floats = ("audit/advice", "audit-validation")

// The first page: "Should anyone use these algorithms?"
#let answer-on-use() = {
  let best(objectives, budget) = {
    name(data.tables.advice.sorted(key: row => row.at(objectives + "_objectives_" + budget)).first().algorithm)
  }
  [
    We gave #data.tables.advice.len() algorithms equal budgets on engineering designs and on test problems whose solutions we moved.
    #given(data.tables.advice.first().algorithm == "momsa")[The moth swarm has the best average rank], but its lead is one of early progress, and its
    runs can end on a single point.
    #given(("squirrel", "mostoa", "mashoa", "sparrow").all(a => advised(a).first_in == none))[For the other four we found no case in which one is the best choice],
    #given(advised("mostoa").advice == "avoid")[and the sooty tern is no better than random search.]
    With up to three objectives, #best("few", "1000") ranks first at 1,000 evaluations and #best("few", "10000") at 10,000.
    #given(best("many", "1000") == best("many", "10000"))[With more, #best("many", "1000") ranks first at both.]
  ]
}

// The first page's table: "use it?"
#let use-it(algorithm) = {
  let (verdict, words) = (
    squirrel: ("second choice", [In no case the best]),
    mostoa: ("avoid", [No]),
    mashoa: ("second choice", [In no case the best]),
    sparrow: ("second choice", [In no case the best]),
    momsa: ("recommended", [On small budgets]),
  ).at(algorithm)
  given(advised(algorithm).advice == verdict)[#words (rank #rank(algorithm) of #data.tables.advice.len())]
}

// The discussion's first paragraph.
#let tables-against-merit() = {
  let factors = data.papers.keys().map(paper => agreed(paper, "calibrated").factor)
  let ends = (agreed("sparrow", "calibrated").factor, agreed("moth", "calibrated").factor)
  [
    *Whether a table reproduces says little about whether the algorithm is good.*
    #given(advised("momsa").mean_rank < advised("sparrow").mean_rank and ends == (calc.min(..factors), calc.max(..factors)))[
      The paper whose values are furthest from our calibrated ones has the most useful algorithm, and the paper that we match best has a main idea that does not help.]
    A reader who wants an optimiser and a reader who wants to trust a table are asking different questions, and a replication should answer both.
  ]
}

// Among the threats to validity.
#let limits-of-advice = [
  *The audit is narrow too.* It uses default settings, one population size, two budgets, seven seeds and at most six objectives. A smaller
  population would suit the small budget, and might change its ranking. The design problems are cheap formulas with few variables, and the
  constrained family shares its designs with the RE family, so those two are not independent. Mean ranks depend on who else competes, and hide
  the size of a lead. Methods that build a model of the function, which suit expensive simulators, are absent.
]

// After the list of what was decided late.
#let advice-fixed-beforehand = [The rule of the advice was committed before the audit's runs.]

// The conclusion's sentence on what to use.
#let conclusion-on-use() = [
  #given(advised("momsa").advice == "recommended")[One of the five algorithms, the moth swarm, is worth using on small budgets], for reasons that its paper
  does not test, and although its runs can end on a single point.
]
