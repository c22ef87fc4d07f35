// How a generated table or figure is set.

#import "style.typ": data
#import "tables.typ": ruled

#let items = data.items.map(item => (item.name, item)).to-dict()

#let _exponent = regex("(\d)e-(\d)")
#let _cell((cell, bold, _)) = {
  let words = cell.replace(_exponent, found => found.captures.join("e−"))
  if bold { strong(words) } else { words }
}

// Formulas need the page's width, so those of the last column go below their row.
#let _with-formulas(t) = {
  let header = t.header.slice(0, -1)
  let rows = t.rows.map(((..cells, (_, _, formulas))) => {
    let boxes = formulas.split("\n").map(source => box(inset: (y: 0.2em), eval(source, mode: "math")))
    (..cells.map(_cell), table.cell(colspan: header.len(), inset: (left: 2em, bottom: 0.9em), text(10pt, boxes.join([; #h(0.6em)]))))
  })
  ruled(header, rows, wrapped: header.map(_ => true))
}

#let _table(t, widths) = {
  if t.rows.any(row => row.last().last() != "") { return _with-formulas(t) }
  // A table that comes in bands has their headers among its rows.
  let bands = ((t.header, ()),)
  for row in t.rows {
    if row.first().first() == t.header.first() { bands.push((row.map(cell => cell.first()), ())) } else { bands.last().last().push(row.map(_cell)) }
  }
  for (header, rows) in bands {
    block(spacing: 0.8em, ruled(header, rows, groups: t.groups, wrapped: if widths == none { t.wrapped } else { widths }))
  }
}

// A table or figure of the article. It may float, and `check-floats` finds it by its mark.
#let floating(name, body, placement: auto, ..rest) = [
  #figure([#metadata(name)<float>#body], placement: placement, ..rest) #label(name)
]

// `widths` replaces a table's own, as `ruled` takes them.
#let _parts(name, widths) = {
  let item = items.at(name)
  if item.kind == "figures" { return (body: image(name + ".pdf"), kind: image, caption: item.caption, long: false) }
  let t = json(name + ".json")
  let has-prose = true in (if widths == none { t.wrapped } else { widths }).map(wraps => wraps != false)
  (body: _table(t, widths), kind: table, caption: t.caption, long: t.rows.len() > if has-prose { 7 } else { 15 })
}

// In the article. With `placement: none` it stays in place, and a long table may then go on over the page.
#let here(name, widths: none, placement: auto) = {
  let (body, kind, caption, long) = _parts(name, widths)
  show figure: set block(breakable: long and placement == none)
  floating(name, body, kind: kind, caption: caption, placement: placement)
}

// In the supplement, or in a study's report.
#let shown(name, prefix: "", widths: none, ..rest) = {
  let (body, kind, caption, long) = _parts(name, widths)
  show figure: set block(breakable: long, spacing: 1.8em)
  [#figure(body, kind: kind, caption: prefix + caption, ..rest) #label(name)]
}

// Stops the default build if a float is not within a page of its first mention.
#let check-floats(expected) = context {
  let floats = query(<float>)
  let absent = expected.filter(name => name not in floats.map(mark => mark.value))
  assert(absent == (), message: "neither the article nor its supplement shows " + absent.join(", ", default: ""))
  for mark in floats {
    assert(mark.value in expected or mark.value not in items, message: mark.value + " stands in the supplement too")
    let mentions = query(ref.where(target: label(mark.value)))
    assert(mentions != (), message: "the text never mentions " + mark.value)
    let (mentioned, stands) = (mentions.first(), mark).map(found => found.location().page())
    assert(
      calc.abs(stands - mentioned) <= 1,
      message: mark.value + " stands on page " + str(stands) + ", but is first mentioned on page " + str(mentioned),
    )
  }
}
