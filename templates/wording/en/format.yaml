# Numbers, dates and units. report/internal/wording explains the format of these files.
format.decimal: "."
format.thousands: ","
format.date(day, month, year): "{day}\u00a0{month} {year}"
format.short-date(day, month, year): "{year}-{month}-{day}"
list.and(others, last): "{others} and {last}"
list.more(n, names): "{names} and {n} more"

unit.s: s
unit.min: min
unit.h: h
unit.d: d
unit.y: y
span.s(n): "{n}\u00a0s"
span.min(n): "{n}\u00a0min"
span.h(n): "{n}\u00a0h"
span.d(n): {one: "{n}\u00a0day", other: "{n}\u00a0days"}
span.y(n): {one: "{n}\u00a0year", other: "{n}\u00a0years"}
span.working(n): "{n}\u00a0working hours"

# A month's name alone, within a date, and on an axis.
month.name.1: January
month.name.2: February
month.name.3: March
month.name.4: April
month.name.5: May
month.name.6: June
month.name.7: July
month.name.8: August
month.name.9: September
month.name.10: October
month.name.11: November
month.name.12: December
month.of.1: January
month.of.2: February
month.of.3: March
month.of.4: April
month.of.5: May
month.of.6: June
month.of.7: July
month.of.8: August
month.of.9: September
month.of.10: October
month.of.11: November
month.of.12: December
month.short.1: Jan
month.short.2: Feb
month.short.3: Mar
month.short.4: Apr
month.short.5: May
month.short.6: Jun
month.short.7: Jul
month.short.8: Aug
month.short.9: Sep
month.short.10: Oct
month.short.11: Nov
month.short.12: Dec

quarter.1: "Q1"
quarter.2: "Q2"
quarter.3: "Q3"
quarter.4: "Q4"
weekday.1: "Mon"
weekday.2: "Tue"
weekday.3: "Wed"
weekday.4: "Thu"
weekday.5: "Fri"
weekday.6: "Sat"
weekday.7: "Sun"
