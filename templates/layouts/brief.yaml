# Two pages: page one, then the history, the worst machines and the longest stoppages.
pages: 2
sections:
  - section: front
  - {section: history, show: [answer, figures, notes], figures: 2}
  - {section: fleet, rows: 13}
  - {section: longest-stops, show: [tables, notes], rows: 5}
  - {section: rope-survival, show: [answer, tables, notes], tables: 1, rows: 8}
  - {section: answers, asked: true}
  - section: sign-off
