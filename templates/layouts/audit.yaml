# Part one is for management, and names no test. Part two is the technical annex.
# The template manager is part one alone.
part_one_pages: 6
sections:
  - section: front
  - section: contents
  - {section: findings, weight: 3}
  - {section: actions, rows: 6, weight: 3}
  - {section: history, show: [answer, text, tables, figures, notes]}
  - {section: time-use, weight: 2}
  - section: longest-stops
  - {section: fleet, weight: 1.5}
  - {section: limits, show: [answer, tables, notes], rows: 6}
  - {section: machines, weight: 2}

  - section: decisions
  - {section: system, within: true, show: &decision [answer, tables, figures, notes], tables: 1, figures: 1, rows: 12, weight: 2}
  - {section: rescue-units, within: true, show: *decision, tables: 1, figures: 1, rows: 8}
  - {section: rope-survival, within: true, show: *decision, tables: 1, figures: 1, rows: 12, weight: 2}
  - {section: component-life, within: true, show: *decision, tables: 1, figures: 1, rows: 8}
  - {section: replacement, within: true, show: *decision, tables: 1, figures: 1, rows: 8}
  - {section: spares, within: true, show: [answer, tables, notes], tables: 1, rows: 8}

  - section: trust
  - {section: data, within: true, show: [text, tables, notes], rows: 8}
  - {section: assumptions, within: true, show: [answer, notes]}
  - {section: comparison, within: true, show: [answer, figures, notes]}
  - section: sign-off

  - section: annex
  - {section: steps, rest: true}
  - section: glossary
  - section: appendix
