// Ruled tables. One that is too wide is cut into bands, and never set in smaller type.

#import "style.typ": least

#let _roomy = (size: 8.5pt, gap: 5pt)
#let _tight = (size: least, gap: 4pt)

#let _one(header, rows, groups, widths, look) = {
  let starts = range(groups.len()).map(g => groups.slice(0, g).map(group => group.last()).sum(default: 0))
  let has-prose = widths.any(width => width != auto)
  set table.cell(breakable: false)
  text(look.size, table(
    columns: widths,
    stroke: (x, y) => if x > 0 and x in starts and y > 0 { (left: 0.3pt + luma(170)) },
    align: left,
    inset: (x: look.gap, y: if has-prose { 0.45em } else { 0.34em }),
    table.hline(stroke: 0.7pt),
    table.header(
      ..groups.map(((title, span)) => table.cell(colspan: span, strong(title))),
      ..header.map(emph),
      table.hline(stroke: 0.4pt),
    ),
    ..rows.flatten(),
    table.hline(stroke: 0.7pt),
  ))
}

// So many tables, each with the leading columns and its share of the groups, or of the columns.
#let _bands(header, rows, groups, count, look) = {
  if count == 1 { return (_one(header, rows, groups, header.map(_ => auto), look),) }
  let units = if groups == () { header.map(_ => ("", 1)) } else { groups }
  let start(unit) = units.slice(0, unit).map(((_, span)) => span).sum(default: 0)
  range(1, units.len()).chunks(calc.ceil((units.len() - 1) / count)).map(band => {
    let cut(row) = row.slice(0, start(1)) + row.slice(start(band.first()), start(band.last() + 1))
    let titles = if groups == () { () } else { (0, ..band).map(unit => groups.at(unit)) }
    _one(cut(header), rows.map(cut), titles, cut(header).map(_ => auto), look)
  })
}

// The few longest cells of each column. They are as wide as the table, and far quicker to measure.
#let _longest(rows) = {
  let letters(cell) = if type(cell) == str { cell.clusters().len() } else { cell.body.text.clusters().len() + 1 }
  if rows.len() <= 4 { return rows }
  let columns = array.zip(..rows).map(column => column.sorted(key: letters).slice(-4))
  range(4).map(place => columns.map(column => column.at(place)))
}

// `wrapped` says for each column whether its text wraps, or gives its width. If none does, cells are strings, plain or strong.
#let ruled(header, rows, groups: (), wrapped: ()) = {
  let widths = range(header.len()).map(c => wrapped.at(c, default: false)).map(wraps => {
    if type(wraps) != bool { wraps } else if wraps { 1fr } else { auto }
  })
  if widths.any(width => width != auto) { return _one(header, rows, groups, widths, _roomy) }
  let most = calc.max(1, (if groups == () { header } else { groups }).len() - 1)
  let ways = ((1, _roomy), ..range(1, most + 1).map(count => (count, _tight)))
  let longest = _longest(rows)
  layout(area => {
    let way = ways.find(way => _bands(header, longest, groups, ..way).all(band => measure(band).width <= area.width))
    for band in _bands(header, rows, groups, ..if way == none { ways.last() } else { way }) {
      block(breakable: rows.len() > 45, spacing: 0.8em, band)
    }
  })
}
