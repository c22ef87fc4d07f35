// The article's supplement. contents.typ lists its sections, and the tables and figures of each.

#import "style.typ": article, references
#import "items.typ": items, shown
#import "contents.typ": numbers, sections
#show: article.with("Supplement to “[Re] Five multi-objective swarm optimisers”")
#set heading(numbering: "A.1")

#align(center)[The swarmfront project]

Sections A to E rebuild every table and figure of the five papers, under the section's letter and the original's number: Table~B2 is Table~2 of the
tern paper. Our own tables and figures count from S1. We saw none of the papers' images, so each figure follows its caption and the text around it.

The tables compare three protocols. _Literal_ is the printed algorithms under the printed indicator equations. _Calibrated_ has the indicators in the
forms that fit the rivals' columns. _Reconstructed_ adds further changes under which the tables come out; it is a hypothesis, and no replication.
@supplement-method defines them, and the verdicts. We write 7.19e−4 for 0.000719. Each table is also a CSV file in `paper/tables/`, and those of the
rebuilt tables hold the literal values too.

#outline(depth: 1)

// In place of the widths that these tables choose themselves.
#let widths = (causes: (false, false, false, 1fr, 1.2fr), readings-scales: (false,))

#for section in sections {
  [#heading(section.title) #label("supplement-" + section.key)]
  include "supplement-" + section.key + ".typ"
  for name in section.names {
    let (item, number) = (items.at(name), numbers.at(name))
    let noun = (tables: "Table", figures: "Figure").at(item.kind)
    let prefix = if item.original != none { "After the paper's " + noun + " " + item.original + ". " } else { "" }
    shown(name, prefix: prefix, widths: widths.at(name, default: none), numbering: _ => number)
  }
}

#references
