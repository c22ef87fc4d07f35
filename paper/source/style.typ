// The page. Nothing on it is set below `least`, which report/limits.py measures in the PDF.

#let data = json(bytes(sys.inputs.data))
#let least = 8pt

// The font shrinks an index to 70%, so it gets the size that then leaves `least`.
#let _legible-indices(body) = {
  set math.frac(style: "horizontal")
  show math.equation.where(block: true): set math.frac(style: "vertical")
  show math.attach: it => {
    if it.has("label") { return it }
    let (base, ..indices) = it.fields()
    let sized = indices.pairs().filter(((_, index)) => index != none).map(((corner, index)) => {
      (corner, math.script(text(least / 0.7, index), cramped: false))
    })
    [#math.attach(base, ..sized.to-dict())<legible>]
  }
  body
}

#let article(title, body) = {
  set document(title: title, date: none)
  set page(
    paper: "a4",
    margin: (x: 19mm, top: 19mm, bottom: 21mm),
    numbering: "1",
    header: text(fill: rgb("#CC3311"), data.notice),
  )
  set text(size: 10pt, lang: "en", region: "gb")
  set par(justify: true, leading: 0.56em, spacing: 0.95em)
  show table: set par(justify: false)
  show regex("MOEA/D|NSGA-I+"): box
  show raw: set text(8.5pt)
  set heading(numbering: "1.1")
  set math.equation(numbering: "(1)")
  show: _legible-indices
  show heading: set block(above: 1.3em, below: 0.75em)
  show heading.where(level: 1): set text(12.5pt)
  show heading.where(level: 2): set text(11pt)
  set place(clearance: 1.4em)
  show figure: set block(above: 1.4em, below: 1.4em)
  show figure.caption: it => block(width: 100%, sticky: it.kind == table, align(left, text(8.5pt)[
    #strong[#it.supplement #context it.counter.display(it.numbering).] #it.body
  ]))
  show figure.where(kind: table): set figure.caption(position: top)
  align(center, text(16pt, weight: "bold", title))
  body
}

#let references = {
  show bibliography: set text(least)
  show bibliography: set par(justify: false, leading: 0.45em, spacing: 0.6em)
  heading(numbering: none)[References]
  columns(2, gutter: 5mm, bibliography("references.bib", title: none, style: "ieee"))
}
