# How a Betriebsstellenbuch is laid out, after the 2015 rulebook as the Bad Aibling investigation report quotes it.
# Of several files the one with the latest `validFrom` on or before the book's first day holds.
basis: Ril 412.0110

# Ril 412.0110A01. Rules to any other module follow in numerical order, and those without a module come last.
modules: ['408', '301', '135.0201', '302', '436', '437', '456', '462', '481', '482', '484', '513', '915']

# Ril 408.1581 21 and 22 ask for this rule wherever there are radio gaps. The wording is Bebu's own.
radioGapRule:
  key: '408.0581'
  title: Nothaltauftrag zweimal geben
  before: >-
    Auf diesen Abschnitten bestehen Funkversorgungslücken. Geben Sie dort jeden Nothaltauftrag zweimal,
    ohne die Notrufverbindung dazwischen zu beenden:
  after: >-
    Geht ein Nothaltauftrag bei Ihnen ein, geben Sie ihn erneut. Maßnahmen, die die Gefahr abwenden,
    treffen Sie wenn nötig zuerst.
