# Two pages: the findings, then the worst machines and each analysis in a sentence.
pages: 2
sections:
  - section: front
  - {section: summary, show: [tables, notes], tables: 1, rows: 13}
  - {section: rope-survival, show: [answer, tables, notes], tables: 1, rows: 8}
  - section: answers
  - section: sign-off
