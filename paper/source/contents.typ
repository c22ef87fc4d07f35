// Where each generated table and figure stands, and its number in the supplement.

#import "style.typ": data
#import "items.typ": items
#import "advice.typ": advice-floats
#import "supplement-advice.typ": advice-items, advice-left-out

#let _glances = data.papers.keys().map(paper => ("glance-" + paper, "brief-" + paper)).flatten()
#let in-article = ("ranks", .._glances, "sparrow/k", "audit/losses", "decisions", ..advice-floats)

// The rebuilt items come first. Of ours, those that show only CPU times stay out.
#let _of(study) = {
  let own = data.items.filter(item => item.study == study and item.name not in in-article)
  (own.filter(item => item.original != none) + own.filter(item => item.original == none and not item.timed)).map(item => item.name)
}

// Each has its prose in supplement-KEY.typ.
#let _named = (
  ..data.papers.pairs().map(((key, paper)) => (key: key, title: paper.title, names: _of(key))),
  (key: "method", title: "The method in detail", names: ("recipes-screening",)),
  (key: "agreement", title: "Agreement, wins and claims", names: ("agreement", "wins", "advantage", "means", "overview", "inconsistencies", "bounds", "summary", "claims")),
  (key: "recipes", title: "The reconstructions", names: ("recipes", "recipes-rival", "worth", "recipes-leads", "recipes-shifted", "causes")),
  (key: "readings", title: "Readings and scales", names: _of("readings")),
  (key: "advice", title: "The advice", names: advice-items),
)
#let _placed = _named.map(section => section.names).flatten() + advice-left-out
#let sections = (
  .._named.slice(0, -1),
  (key: "exploits", title: "What the algorithms exploit", names: _of("audit").filter(name => name not in _placed)),
  _named.last(),
)
#let _lost = _of("findings").filter(name => name not in _placed)
#assert(_lost == (), message: "contents.typ has no place for " + _lost.join(", ", default: ""))

#let letters = sections.enumerate().map(((place, section)) => (section.key, numbering("A", place + 1))).to-dict()

// A rebuilt item has its paper's letter and its original number. Ours count from S1.
#let numbers = {
  let (found, counts) = ((:), (tables: 0, figures: 0))
  for section in sections {
    for item in section.names.map(name => items.at(name)) {
      if item.original == none { counts.at(item.kind) += 1 }
      found.insert(item.name, if item.original == none { "S" + str(counts.at(item.kind)) } else { letters.at(section.key) + item.original })
    }
  }
  found
}

// In the article, @name and @supplement-KEY reach into the supplement.
#let supplement-references(body) = {
  show ref: it => {
    let name = str(it.target)
    if name in numbers {
      [#(tables: "Table", figures: "Figure").at(items.at(name).kind)~#numbers.at(name)]
    } else if name.starts-with("supplement-") {
      [Supplement~#letters.at(name.trim("supplement-", at: start))]
    } else { it }
  }
  body
}
