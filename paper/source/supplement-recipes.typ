#import "evidence.typ": *

All of this section is hypothesis, and none of it a replication. @recipes lists the main recipes, @recipes-rival their rivals, and @worth what each change is
worth. @recipes-leads has further leads, which we tried on pilot seeds, and @recipes-shifted what the recipes give with the optimum shifted.
#results(() => {
  let kind(name) = rows("causes", kind: name).len()
  [
    Of the #data.tables.causes.len() means that miss when calibrated or reconstructed, #kind("cause") have a cause (@causes). Another #kind("match only") fit under a recipe
    that explains nothing, #kind("made by the recipe") miss only because of a recipe, and #kind("unexplained") fit under nothing that we tried.
  ]
})
