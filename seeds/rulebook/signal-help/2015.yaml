# What a dispatcher goes through when a main signal will not clear. docs/desk-aids.md explains the keys.
# The rules are those of the 2015 rulebook as far as the BEU's report on Bad Aibling quotes it, in Bebu's own words.
validFrom: 2015-12-13
basis: >-
  Die Schritte folgen der Ril 408 von 2015, soweit der Untersuchungsbericht zu Bad Aibling sie zitiert. Sie sind nicht
  vollständig, und das heutige Regelwerk kann abweichen.
modules: ['408.0241', '408.0244', '408.0261', '408.0455', '408.0622', '482.9021']

onSight:
  source: Ril 408.0244 4 (8) e) und 6 (1) d); Ril 408.0622 1 (3)
  affectedSectionOnly:
    - { blockType: zentralblock, detection: axle-counters }
    - { blockType: zb65-ohne-streckengruppe, detection: axle-counters }
    - { blockType: automatischer-streckenblock }
  reason: { number: 1, form: ril408-2015, when: [block-fault=yes] }

caveats:
  - when: [open-line]
    whenAny: [relaisblock, felderblock, traegerfrequenzblock, lzb-block, none]
    unless: [block-unknown]
    text: >-
      Der Bericht zitiert nur die allgemeine Räumungsprüfung und die Regeln für selbsttätigen Streckenblock. Was für
      diesen Block bei einer Störung gilt, kennt Bebu nicht. Das Fahren auf Sicht bietet es hier aus eigener Vorsicht an.
  - when: [block-unknown]
    text: Weder Buch noch Anlagenbestand nennen den Streckenblock hinter diesem Signal. Bebu stellt deshalb alle Fragen.
  - unless: [open-line]
    text: >-
      Dieses Signal führt nicht auf die freie Strecke. Die Regeln zum Prüfen und Sichern des Fahrwegs im Bahnhof zitiert
      der Bericht nicht; sie gelten zusätzlich.

steps:
  - id: opposing-train
    when: [open-line, both-ways]
    title: Gegenzug
    question: Ist der letzte Zug aus Richtung {{ahead}} in {{behind}} angekommen?
    points:
      - >-
        {{#if worksBothEnds}}Sie bedienen beide Enden: Es zählt der letzte Zug, den Sie in {{ahead}} abgelassen
        haben{{else}}Es zählt der letzte Zug, den Sie von {{ahead}} angenommen haben{{/if}}, auch wenn er dort noch steht.
      - Ein Signal, das nicht kommt, kann gerade einen Gegenzug decken.
    source: Ril 408.0261 1 (1) a) 3.; Ril 408.0101A01 „Zugfolgeabschnitte“
    answers:
      - { id: 'yes', label: 'Ja, er ist angekommen' }
      - id: 'no'
        label: Nein, oder nicht sicher
        halts: Kein Ersatzsignal und kein Befehl, solange ein Gegenzug das Gleis beanspruchen kann.

  - id: block-fault
    when: [open-line]
    whenAny: [selbstblock, zentralblock, zb65-ohne-streckengruppe, automatischer-streckenblock]
    title: Blockstörung
    question: Haben Einrichtungen des Streckenblocks nicht ordnungsgemäß gewirkt?
    points:
      - Dass das Signal auf Halt bleibt, zeigt allein noch keine Störung des Blocks.
    source: Ril 408.0622 1 (1)
    answers:
      - { id: 'no', label: 'Nein, der Block hat richtig gewirkt' }
      - { id: 'yes', label: 'Ja, der Block ist gestört' }

  - id: fault-protection
    when: [block-fault=yes]
    title: Abschnitt sichern
    question: &protect Haben Sie den Abschnitt hinter {{signal}} gesichert?
    points: &protection
      - >-
        {{#if isAutomaticSignal}}{{signal}} ist gesperrt, Merkhinweis „RP“ ist angebracht. Im ESTW genügen „RP“ und Sperre
        Nr. 9 im Abschnitt.{{else}}An {{signal}} sind Merkhinweis „RP“ und Sperre Nr. 8 angebracht.{{/if}}
      - Selbststellbetrieb ist aus, keine Fahrstraße ist eingespeichert, Sperre Nr. 7 ist angebracht.
    source: Ril 408.0622 1 (1) a) bis c); Sperren nach Ril 408.0403
    answers: &protected
      - { id: 'yes', label: 'Ja, alles angebracht' }
      - { id: 'no', label: Noch nicht, halts: Zuerst Merkhinweis und Sperren anbringen. }

  - id: clearance
    when: [open-line]
    title: Räumungsprüfung
    question: Wie stellen Sie fest, dass der Abschnitt von {{signal}} bis {{nextSignal}} geräumt ist?
    points:
      - Vor einer Fahrt mit besonderem Auftrag ist eine Räumungsprüfung nötig.
      - Räumungsprüfstelle ist {{ahead}}, wenn das Buch nichts anderes bestimmt.
      - '{{#if isTimed}}Das Buch schreibt hier anschließend Räumungsprüfung auf Zeit vor.{{/if}}'
    source: Ril 408.0241 1 und 3; bei selbsttätigem Block Ril 408.0244 1 und 4 (1)
    answers:
      - { id: check, label: Räumungsprüfung für den zuletzt gefahrenen Zug }
      - id: block-section-test
        label: Blockabschnittsprüfung
        when: [block-section-test]
        unless: [block-fault=yes, timed-clearance]
      - id: indications
        label: Auswerten der Anzeigen
        when: [evaluate-indications]
        unless: [block-fault=yes]
      - id: arrived-only
        label: Der letzte Zug ist angekommen, mehr lässt sich nicht feststellen
        orders: on-sight
      - { id: unknown-train, label: Der zuletzt gefahrene Zug ist nicht feststellbar, orders: on-sight }

  - id: check
    when: [clearance=check]
    title: Feststellungen
    question: Ist für den zuletzt gefahrenen Zug alles festgestellt und im Zugmeldebuch nachgewiesen?
    points:
      - Er ist an der Signal-Zugschlussstelle der Räumungsprüfstelle vorbeigefahren.
      - Er hat mindestens ein Zeichen des Schlusssignals.
      - &checkpointSignal >-
        Das Hauptsignal der Räumungsprüfstelle zeigt Halt, und Zs 1, Zs 7 oder Zs 8 ist erloschen. Dort ist
        Selbststellbetrieb aus, nichts eingespeichert und Sperre Nr. 7 angebracht.
      - '{{#unless worksBothEnds}}Der Fdl der Räumungsprüfstelle hat den Zug zurückgemeldet.{{/unless}}'
    source: Ril 408.0241 4; Ril 408.0261 1 (1) a) 1.; bei selbsttätigem Block Ril 408.0244 3 (1)
    answers:
      - { id: 'yes', label: 'Ja, alles festgestellt' }
      - id: 'no'
        label: Nein
        halts: Die Räumung ist nicht festgestellt. Warten Sie, oder ändern Sie Ihre Antwort zur Räumungsprüfung.

  - id: block-section-test
    when: [clearance=block-section-test]
    title: Zulässigkeit der Blockabschnittsprüfung
    question: Trifft einer dieser Fälle zu?
    points:
      - Ein Zentralblockabschnitt ist nicht aufgelöst.
      - Der Ausfahrsperrenmelder leuchtet.
      - Der Blockabschnittsmelder leuchtet rot.
    source: Ril 408.0244 4 (4)
    answers:
      - { id: 'no', label: 'Nein, keiner' }
      - id: 'yes'
        label: Ja
        halts: Die Blockabschnittsprüfung ist nicht zulässig. Ändern Sie Ihre Antwort zur Räumungsprüfung.

  - id: indications
    whenAny: [block-section-test=no, clearance=indications]
    title: Anzeigen
    question: Ist beides festgestellt und im Zugmeldebuch nachgewiesen?
    points:
      - Der Abschnitt von {{signal}} bis {{nextSignal}} wird als frei angezeigt.
      - An {{nextSignal}} leuchtet der Halt- oder Fahrmelder, und der Melder für Zs 1, Zs 7 oder Zs 8 ist dunkel.
    source: Ril 408.0244 4 (4), (5) und (7)
    answers:
      - { id: 'yes', label: 'Ja, beides' }
      - id: 'no'
        label: Nein
        halts: Die Anzeigen ersetzen die Räumungsprüfung nicht. Ändern Sie Ihre Antwort zur Räumungsprüfung.

  - id: reset
    when: [block-fault=yes, check=yes]
    title: Grundstellung
    question: Ließ sich der Block nach der Räumungsprüfung in Grundstellung bringen?
    source: Ril 408.0622 1 (2)
    answers:
      - { id: 'yes', label: Ja }
      - { id: 'no', label: Nein, orders: on-sight }

  - id: protection
    whenAny: [clearance=arrived-only, clearance=unknown-train]
    unless: [block-fault=yes]
    title: Abschnitt sichern
    question: *protect
    points: *protection
    source: Ril 408.0244 4 (8) a) bis c) und 6 (1) d); Sperren nach Ril 408.0403
    answers: *protected

  - id: checkpoint
    when: [clearance=unknown-train]
    title: Halt an der Räumungsprüfstelle
    question: Ist der Halt des Zuges vor {{ahead}} vorbereitet?
    points:
      - *checkpointSignal
      - Der Tf weiß, dass er dort angehalten wird und seine Zugnummer nennen muss.
      - Die Einfahrt wird erst zugelassen, wenn er sie genannt hat.
    source: Ril 408.0244 4 (8) d), f) und g)
    answers:
      - { id: 'yes', label: Ja }
      - { id: 'no', label: Noch nicht, halts: Zuerst die Räumungsprüfstelle und den Tf verständigen. }

  - id: permission
    when: [open-line]
    whenAny: [permission-changes, permission-unknown]
    title: Erlaubnis
    question: Befindet sich die Erlaubnis in {{behind}}?
    source: Ril 408.0455 3 d)
    answers:
      - { id: 'yes', label: Ja }
      - { id: disturbed, label: 'Nein, eine Störung verhindert den Wechsel' }
      - { id: absent, label: Hier gibt es keinen Erlaubniswechsel, when: [permission-unknown] }
      - { id: 'no', label: Nein, halts: Ohne die Erlaubnis darf die Fahrt nicht zugelassen werden. }

  - id: neighbour-lock
    when: [open-line]
    whenAny: [neighbour-lock, permission-unknown]
    title: Sperre am anderen Ende
    question: >-
      {{#if worksBothEnds}}Haben Sie in {{ahead}} Merkhinweis „RP“ und Sperre Nr. 8 angebracht?{{else}}Hat der Fdl
      {{ahead}} gemeldet, dass er Merkhinweis „RP“ und Sperre Nr. 8 angebracht hat?{{/if}}
    points:
      - >-
        Das ist nötig, wo die Erlaubnis selbsttätig wechseln oder zurückgeholt werden kann, und auf einer in beiden
        Richtungen befahrenen Strecke ohne Erlaubnismelder.
      - Beides bleibt, bis der Zug dort angekommen ist.
    source: Ril 408.0455 3 d) 1. bis 3.
    answers:
      - { id: 'yes', label: Ja }
      - { id: not-needed, label: Keiner dieser Fälle liegt vor, unless: [neighbour-lock] }
      - {
          id: 'no',
          label: Noch nicht,
          halts: 'Die Fahrt wartet, bis am anderen Ende Merkhinweis und Sperre angebracht sind.',
        }

  - id: crossing
    forEachCrossing: true
    title: '{{crossing.name}}'
    question: Haben Sie festgestellt, dass der {{crossing.name}} gesichert ist?
    points:
      - >-
        {{#if crossing.isSignalControlled}}Er ist signalgesteuert oder wird von diesem Signal gedeckt.{{else}}Wie er
        gesteuert wird, steht nicht im Buch. Bebu fragt aus eigener Vorsicht.{{/if}}
    source: Ril 408.0455 3 c)
    answers:
      - { id: 'yes', label: 'Ja, er ist gesichert' }
      - { id: 'no', label: 'Nein, der Zug soll davor halten', orders: secure-crossings }

  - id: notified
    title: Beteiligte
    question: Ist alles erfüllt, was davon hier vorgeschrieben ist?
    points:
      - Die Annahme des Zuges steht im Zugmeldebuch.
      - Schrankenwärter, Bahnübergangsposten und Arbeitsstellen sind benachrichtigt.
      - An fernüberwachten Bahnübergängen ist keine Störung bekannt.
      - Für außergewöhnliche Sendungen und Fahrzeuge liegen die Anordnungen vor.
    source: Ril 408.0261 1 (1) a) 2., 4. bis 6. und 8.
    answers:
      - { id: 'yes', label: Ja }
      - { id: 'no', label: Noch nicht, halts: 'Die Fahrt wartet, bis diese Bedingungen erfüllt sind.' }

  - id: conflicting-moves
    title: Andere Fahrten
    question: Ist eine Fahrt zugelassen, die sich mit dieser ausschließt?
    points:
      - Bei Ersatzsignal, Befehl und mündlichem Auftrag verhindert das Stellwerk das nicht.
    source: Ril 408.0455 3 a); Ril 408.0261 2
    answers:
      - { id: 'no', label: 'Nein, keine' }
      - { id: 'yes', label: 'Ja, oder nicht sicher', halts: Beide Fahrten dürfen nicht gleichzeitig zugelassen werden. }

reminders:
  - when: [block-fault=yes, on-sight]
    text: Zs 7, LZB-Vorsichtauftrag und ETCS-Betriebsart OS ersetzen den Befehl zum Fahren auf Sicht nicht.
    source: Ril 408.0622 1 (1) d) und (2) 2.
  - when: [on-sight]
    text: Für diesen Zug ist nach seiner Ankunft in {{ahead}} eine Einzelräumungsprüfung nötig.
    source: Ril 408.0244 4 (8) h) und 6 (1) d); Ril 408.0622 1 (2) 2.
  - when: [timed-clearance]
    text: Das Buch schreibt anschließend Räumungsprüfung auf Zeit vor.
    source: Ril 408.0244 4 (1)
  - text: Alle anderen Befehle, die der Zug braucht, müssen übermittelt sein, bevor er fährt.
    source: Ril 408.0261 1 (1) a) 7.
