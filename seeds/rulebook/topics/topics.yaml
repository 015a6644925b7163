# Where the rulebook files each topic, and what a book must have a rule for.
# The keys are those of the 2015 rulebook, as the investigation report on Bad Aibling (BEU) quotes it.
topics:
  - topic: block-operation
    title: Bedienung des Streckenblocks
    keys: [{ key: '482.9021' }]
    required:
      - each: section
        blockTypes: [fahrstrassentechnik, zb65-ohne-streckengruppe]
        because: Diese Blockbauform beschreibt keine Bedienungsanweisung.
  - topic: route-release-clearance
    title: Räumungsprüfung vor der Hilfsauflösung
    keys: [{ key: 408.0244 4 (1) e) }]
    required:
      - each: section
        blockTypes: [fahrstrassentechnik]
        validFrom: 2012-06-10
        because: Bei Fahrstraßentechnik verlangt Ril 408.1244 43 diese Regel.
  - topic: detection-sections
    title: Freimeldeabschnitte
    required:
      - each: section-with-extra-detection
        because: Der Abschnitt hat mehr Freimeldeabschnitte als Blockabschnitte in einer Richtung.
  - topic: short-overlap
    title: Verkürzter Durchrutschweg
    keys: [{ key: 408.0451 1 (3) }]
    required:
      - each: short-overlap
        because: Bei verkürztem Durchrutschweg verlangt Ril 408.1451 33 diese Regel.
  - topic: passenger-crossing
    title: Sichern des Reisendenübergangs
    keys: [{ key: '408.0491' }]
    routeBookKeys: [{ key: '408.2491' }]
    required:
      - each: passenger-crossing
        because: Für einen Reisendenübergang verlangt Ril 408.1491 diese Regel.
  - topic: unplanned-crossing
    title: Außerplanmäßige Kreuzung
    keys: [{ key: 408.0211 2 }]
    required:
      - each: passenger-crossing-on-single-track
        because: Die Betriebsstelle liegt an eingleisiger Strecke und hat einen Reisendenübergang.
  - topic: signal-timing
    title: Zeitpunkt der Fahrtstellung
    keys: [{ key: 408.0251 2 }]
    required:
      - each: timed-crossing
        because: Der Bahnübergang ist signalgesteuert, und seine Schließzeit ist begrenzt.
  - topic: storm-warning
    title: Sturmwarnung
    keys:
      - { key: 408.0541 7, validTo: 2015-12-13 }
      - { key: 408.0541 8, validFrom: 2015-12-13 }
  - topic: clearance-confirmation
    title: Bestätigen der Räumungsprüfung
    keys: [{ key: 408.0244 3 (2) }]
  - topic: overlap-release
    title: Auflösen des Durchrutschwegs
    keys: [{ key: 408.0251 5 (2) }]
  - topic: interlocking
    title: Stellwerk
    keys: [{ key: '482.9001' }, { key: '482.9009' }]
  - topic: level-crossings
    title: Bahnübergänge
    keys:
      - { key: '482.6', isSeries: true }
      - { key: '482.9032', validTo: 2014-12-14 }
      - { key: '482.9033', validTo: 2014-12-14 }
