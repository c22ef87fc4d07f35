// The page, and how a generated table or figure is set.

#let data = json(bytes(sys.inputs.data))
#let items = data.items.map(item => (item.name, item)).to-dict()

#let article(title, body) = {
  set document(title: title, date: none)
  set page(
    paper: "a4",
    margin: (x: 19mm, y: 22mm),
    numbering: "1",
    header: text(fill: rgb("#CC3311"), data.notice),
  )
  set text(size: 10.5pt, lang: "en", region: "gb")
  set par(justify: true, leading: 0.62em)
  show table: set par(justify: false)
  set heading(numbering: "1.1")
  set math.equation(numbering: "(1)")
  show heading: set block(above: 1.5em, below: 0.9em)
  show figure: set block(above: 1.4em, below: 1.4em)
  show figure.caption: it => block(width: 100%, sticky: it.kind == table, align(left, text(8.5pt, it)))
  show figure.where(kind: table): set figure.caption(position: top)
  align(center, text(16pt, weight: "bold", title))
  body
}

// 1.5e-4 becomes 1.5·10⁻⁴, in tables and in prose alike.
#let powers(body) = {
  show regex("\b\d(\.\d+)?e-?\d+\b"): it => {
    let (digits, power) = it.text.split("e")
    box[#(digits)·10#super(typographic: false, power.replace("-", "−"))]
  }
  body
}

// A ruled table in the largest type at which it fits the page's width.
#let ruled(header, rows, groups: (), wrapped: (), size: 8.5pt) = layout(area => {
  let starts = range(groups.len()).map(g => groups.slice(0, g).map(group => group.last()).sum(default: 0))
  let build(size) = text(size, powers(table(
    columns: header.enumerate().map(((c, _)) => {
      let wraps = wrapped.at(c, default: false)
      if type(wraps) != bool { wraps } else if wraps { 1fr } else { auto }
    }),
    stroke: (x, y) => if x > 0 and x in starts and y > 0 { (left: 0.3pt + luma(170)) },
    align: left,
    inset: (x: 0.35em, y: 0.32em),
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
  )))
  if wrapped.any(wraps => wraps != false) { return build(size) }
  build(size * calc.min(1, 0.99 * (area.width / measure(build(size)).width)))
})

#let _cell((cell, bold, formulas)) = if formulas != "" {
  formulas.split("\n").map(formula => box(inset: (y: 0.2em), eval(formula, mode: "math"))).join([; #h(0.5em)])
} else if bold { strong(cell) } else { cell }

#let shown(name, floating: false) = {
  let (item, placement) = (items.at(name), if floating { auto })
  if item.kind == "figures" {
    [#figure(image(name + ".pdf"), caption: item.origin + item.caption, placement: placement) #label(name)]
  } else {
    let t = json(name + ".json")
    let rows = t.rows.map(row => row.map(_cell))
    let long = rows.len() > 60 or (rows.len() > 15 and true in t.wrapped)
    show figure: set block(breakable: long and not floating)
    let body = ruled(t.header, rows, groups: t.groups, wrapped: t.wrapped)
    [#figure(body, kind: table, caption: item.origin + t.caption, placement: placement) #label(name)]
  }
}
