// The page, and how a generated table or figure is set.

#let data = json(bytes(sys.inputs.data))
#let items = data.items.map(item => (item.name, item)).to-dict()

#let article(title, body) = {
  set document(title: title, date: none)
  set page(
    paper: "a4",
    margin: (x: 16mm, y: 20mm),
    numbering: "1",
    header: text(fill: rgb("#CC3311"), data.notice),
  )
  set text(size: 10pt, lang: "en", region: "gb")
  set par(justify: true)
  show table: set par(justify: false)
  set heading(numbering: "1.1")
  show figure: set block(above: 1.4em, below: 1.4em)
  show figure.caption: it => block(width: 100%, sticky: it.kind == table, align(left, text(8.5pt, it)))
  show figure.where(kind: table): set figure.caption(position: top)
  align(center, text(16pt, weight: "bold", title))
  body
}

// A ruled table in the largest type at which it fits the page's width.
#let ruled(header, rows, groups: (), wrapped: (), size: 8pt) = layout(area => {
  let build(size) = text(size, table(
    columns: header.enumerate().map(((c, _)) => if wrapped.at(c, default: false) { 1fr } else { auto }),
    stroke: none,
    align: left,
    inset: (x: 0.4em, y: 0.3em),
    table.hline(stroke: 0.7pt),
    table.header(
      // A table in bands has further headers among its rows.
      repeat: rows.all(row => row.first() != header.first()),
      ..groups.map(((title, span)) => table.cell(colspan: span, strong(title))),
      ..header.map(emph),
      table.hline(stroke: 0.4pt),
    ),
    ..rows.flatten().map(cell => table.cell(breakable: false, cell)),
    table.hline(stroke: 0.7pt),
  ))
  if true in wrapped { return build(size) }
  build(size * calc.min(1, 0.99 * (area.width / measure(build(size)).width)))
})

#let shown(name) = {
  let item = items.at(name)
  if item.kind == "figures" {
    [#figure(image(name + ".pdf"), caption: item.origin + item.caption) #label(name)]
  } else {
    let t = json(name + ".json")
    let rows = t.rows.map(row => row.map(((cell, bold)) => if bold { strong(cell) } else { cell }))
    show figure: set block(breakable: rows.len() > 60 or (rows.len() > 15 and true in t.wrapped))
    let body = ruled(t.header, rows, groups: t.groups, wrapped: t.wrapped)
    [#figure(body, kind: table, caption: item.origin + t.caption) #label(name)]
  }
}
