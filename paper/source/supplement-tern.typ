#import "evidence.typ": *

This section rebuilds Boumaza et al. @tern. The paper's rows for the best and the worst IGD are swapped, and we compare them that way (@tern-table-1).
#results(() => {
  let igd = means-of("tern", "mostoa", indicator: "igd")
  [
    Under the recipe, the largest factor between MOSTOA's mean IGD and the published one is #num(calc.max(..igd.map(row => apart(row.reconstructed, row.value)))).
  ]
})
The recipe's mutation and crowding distance are not in the paper, which states an archive of 100.

*Questions for the authors.* Does the move multiply by the leader, or add it? Is there a mutation? How many points were scored, against how many reference
points? Which program was MOEA/D?
