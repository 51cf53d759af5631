# The full report.
sections:
  - section: front
  - section: contents
  - section: limits
  - section: comparison
  - section: data
  - section: assumptions
  - section: steps
  - section: sign-off
  - section: appendix
