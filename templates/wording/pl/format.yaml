format.decimal: ","
format.thousands: "\u00a0"
format.date(day, month, year): "{day}\u00a0{month} {year}"
format.short-date(day, month, year): "{day}.{month}.{year}"
list.and(others, last): "{others} i {last}"
list.more(n, names): "{names} i jeszcze {n}"

unit.s: s
unit.min: min
unit.h: h
unit.d: "d"
unit.y: lata
span.s(n): "{n}\u00a0s"
span.min(n): "{n}\u00a0min"
span.h(n): "{n}\u00a0h"
span.d(n): {one: "{n}\u00a0dzień", few: "{n}\u00a0dni", many: "{n}\u00a0dni", other: "{n}\u00a0dnia"}
span.y(n): {one: "{n}\u00a0rok", few: "{n}\u00a0lata", many: "{n}\u00a0lat", other: "{n}\u00a0roku"}
span.working(n): "{n}\u00a0h czasu roboczego"

month.name.1: styczeń
month.name.2: luty
month.name.3: marzec
month.name.4: kwiecień
month.name.5: maj
month.name.6: czerwiec
month.name.7: lipiec
month.name.8: sierpień
month.name.9: wrzesień
month.name.10: październik
month.name.11: listopad
month.name.12: grudzień
month.of.1: stycznia
month.of.2: lutego
month.of.3: marca
month.of.4: kwietnia
month.of.5: maja
month.of.6: czerwca
month.of.7: lipca
month.of.8: sierpnia
month.of.9: września
month.of.10: października
month.of.11: listopada
month.of.12: grudnia
month.short.1: sty
month.short.2: lut
month.short.3: mar
month.short.4: kwi
month.short.5: maj
month.short.6: cze
month.short.7: lip
month.short.8: sie
month.short.9: wrz
month.short.10: paź
month.short.11: lis
month.short.12: gru

quarter.1: "I\u00a0kw."
quarter.2: "II\u00a0kw."
quarter.3: "III\u00a0kw."
quarter.4: "IV\u00a0kw."
weekday.1: "pn"
weekday.2: "wt"
weekday.3: "śr"
weekday.4: "cz"
weekday.5: "pt"
weekday.6: "sb"
weekday.7: "nd"
