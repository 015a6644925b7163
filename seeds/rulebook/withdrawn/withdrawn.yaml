# What the rulebook no longer has, after the investigation report on Bad Aibling (BEU), findings B 6, B 11, B 13, B 19.
modules:
  - { module: 482.9001 Anhang 01, from: 2007-12-09, instead: Ril 482.9001A02 }
  - { module: '482.9032', from: 2014-12-14, instead: Richtlinienreihe 482.6 }
  - { module: '482.9033', from: 2014-12-14, instead: Richtlinienreihe 482.6 }
  - { module: '408.0341', from: 2015-12-13 }
terms:
  - { term: Zugführer, from: 2015-12-13, instead: [Triebfahrzeugführer] }
  - { term: Zugbegleiter, from: 2015-12-13, instead: [Triebfahrzeugführer] }
  - { term: Örtliche Richtlinien, from: 2015-12-13, instead: [Betriebsstellenbuch, Angaben für das Streckenbuch] }
  - { term: ÖRil, from: 2015-12-13, instead: [Betriebsstellenbuch, Angaben für das Streckenbuch] }
