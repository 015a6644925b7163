# Today's order form. docs/forms.md explains the keys and the wording's helpers.
# The filling guide quotes each Auftrag only up to its first text field. Where more words were needed to make a
# sentence, `unconfirmed` names them.
id: ril408-2025
title: Vordruck 408.2411V01
validFrom: 2025-12-14
source: Ril 408.2411, 408.2411A01, 408.2411A02 und 408.2412, Stand 13.12.2026
partial: false
unconfirmed:
  - Welche Befehle beauftragt werden dürfen, regeln die Module für Fahrdienstleiter; sie lagen nicht vor.
  - Welche Befehle einen Zug fahren lassen, ist Bebus eigene Einteilung.
  - Der Vermerk „Widerrufen mit Befehl“ ist Bebus eigener Wortlaut.
  - Die Bezeichnungen der Aufträge 95.10 bis 95.50 sind Bebus eigene.
  - Die Tabelle der Gründe lag nicht vor.
identifier: { label: Eindeutige Kennung, withTrain: true, digits: 3, digitalDigits: 4, standsOn: last-sheet }
dictation: procedure
closingWords: Verfahren Befehlsübermittlung beendet
withdrawalNote: Widerrufen mit Befehl
digitalRevocation: Befehl mit {{identifier}} ist als manuell widerrufen zu markieren.
sides:
  - { name: 1-9, title: Befehle 1-9 }
  - { name: 21-95, title: Befehle 21-95, locationLabel: Standort des Zuges / Standort der Rangierabteilung }
head:
  - { holds: train, letter: A, label: Zugnummer }
  - { holds: location, letter: C, label: Standort des Zuges }
  - { holds: sheetCount, letter: E, label: Anzahl der Vordrucke }
  - { holds: issuerLocation, letter: D, label: Standort des Anweisenden }
foot:
  - { holds: driver, letter: V, label: Name Triebfahrzeugführer }
  - { holds: dispatcher, letter: W, label: Name Anweisender }
  - { holds: date, letter: B, label: Datum }
  - { holds: time, letter: Y, label: Uhrzeit }
  - { holds: identifier, letter: Z, label: Eindeutige Kennung }
signals:
  kinds:
    [
      Esig,
      Zsig,
      Asig,
      Sperrsig,
      Bksig,
      Sbk,
      Dksig,
      Höhe Esig,
      Höhe Bksig,
      Ts 2,
      Ts 3,
      Sh 2,
      Ne 1,
      Ne 14,
      LZB-Bk,
      ETCS-Bk,
    ]
  unnamed: [Ts 2, Ts 3, Sh 2, Ne 1]
  writtenAs: { Zbk: Sbk }
headings:
  - { number: '95', title: Zusätzliche Anweisungen }

befehle:
  - number: '1'
    title: Vorbeifahrt am EOA / Vorbeifahrt am Signal
    side: 1-9
    situation: Ein Signal kommt nicht in Fahrtstellung, und der Zug soll daran vorbeifahren.
    meanings: [{ is: pass-signal }]
    proceeds: true
    revokes: [remain-stopped]
    fields:
      - name: signal
        type: signal
        label: Signal
        hint: Verwendung und Bezeichnung; gehört es zu einer Zugmeldestelle, auch diese.
        required: true
        unless: [km]
      - &kmForSignal { name: km, type: km, label: km, hint: Statt eines Signals., excludes: [signal] }
      - &placeOfKm
        name: place
        type: place
        label: Zugmeldestelle
        hint: Wenn die Stelle in einer Zugmeldestelle liegt.
        needs: [km, signal]
      - &onSightWaived
        name: onSightWaived
        type: flag
        label: Vom Fahren auf Sicht befreit
        hint: Nur für ETCS-geführte Züge, bei Level 2 auch in Betriebsart SR. Nie zusammen mit Befehl 6.
        notWith: ['6']
      - &remarks
        name: text
        type: prose
        label: Zusätzliche Anweisungen
        hint: Hier darf auch ein Auftrag der Befehle 21 bis 95 stehen, aber nur einer.
    clauses:
      - number: '1.10'
        wording: >-
          darf vorbeifahren am {{#option km}}EOA{{/option}} {{slash}} {{#option signal}}Signal{{/option}}
          {{#option km}}km {{entry (within km place) "1.11.1 km"}}{{/option}} {{slash}}
          {{entry signal.full "1.11.2 Signal, Zugmeldestelle" size="wide"}}
      - &x25 { number: x.25, when: [onSightWaived], wording: ist vom Fahren auf Sicht befreit }
      - number: x.95
        when: [text]
        wording: 'Zusätzliche Anweisungen: {{entry text "x.96 Freitext" size="line"}}'

  - number: '2'
    title: Weiterfahren nach TR / Weiterfahren nach Vorbeifahrt
    side: 1-9
    situation: Der Zug ist an einem Halt zeigenden Signal vorbeigefahren oder nach TR gewechselt und soll weiterfahren.
    meanings: [{ is: proceed-after-passing }]
    proceeds: true
    revokes: [remain-stopped]
    fields:
      - name: signal
        type: signal
        label: Vorbeigefahren an Signal
        hint: Das Signal, an dem der Zug hätte halten müssen.
        required: true
        unless: [km, afterTrip, text]
      - *kmForSignal
      - *placeOfKm
      - name: afterTrip
        type: flag
        label: Nach TR in SR weiterfahren
        hint: Wenn der Zug in die ETCS-Betriebsart TR gewechselt ist.
      - *onSightWaived
      - *remarks
    clauses:
      - number: '2.10'
        when: [afterTrip]
        wording: darf in SR weiterfahren, wenn keine ETCS-Fahrterlaubnis empfangen wurde
      - *x25
      - number: x.95
        when: [signal, km, text]
        wording: >-
          Zusätzliche Anweisungen: {{#written "x.96 Freitext" size="line"}}
          {{#if signal}}Weiterfahren nach Vorbeifahrt an {{signal.full}}.{{/if}}
          {{#if km}}Weiterfahren nach Vorbeifahrt in km {{within km place}}.{{/if}} {{text}}{{/written}}

  - number: '3'
    title: Verbleiben im Stillstand
    side: 1-9
    situation: Ein haltender Zug muss stehen bleiben, etwa bevor sein Signal zurückgenommen wird („Bleiben Sie halten“).
    meanings: [{ is: remain-stopped }]
    fields:
      - name: endMission
        type: flag
        label: „Fahrt beenden“ durchführen
        hint: Bei ETCS, wenn der Zug nach einem Wechsel in TR zurücksetzen muss.
      - name: deleteAuthority
        type: flag
        label: ETCS-Fahrterlaubnis löschen
        hint: Wenn der Tf eine vorhandene Fahrterlaubnis mit Override EOA löschen muss.
    clauses:
      - { number: '3.10', wording: Verbleiben im Stillstand }
      - { number: '3.15', when: [endMission], wording: „Fahrt beenden“ durchführen }
      - { number: '3.20', when: [deleteAuthority], wording: Vorhandene ETCS-Fahrterlaubnis löschen }

  - number: '4'
    title: Widerruf eines Befehls
    side: 1-9
    situation: Ein gültiger Befehl soll nicht mehr gelten.
    meanings: [{ is: withdraw }]
    fields:
      - name: identifier
        type: text
        label: Eindeutige Kennung
        hint: Die Kennung des Befehls, der widerrufen wird. Alles, was mit ihr erteilt wurde, fällt weg.
        required: true
    clauses:
      - number: '4.10'
        wording: Befehl {{entry identifier "4.11 eindeutige Kennung" size="wide"}} wird widerrufen
        unconfirmed: „wird widerrufen“

  - number: '5'
    title: Fahren mit Geschwindigkeitsbeschränkung
    side: 1-9
    situation: Züge müssen langsamer fahren, etwa wegen eines Mangels am Oberbau.
    meanings: [{ is: speed }]
    delegable: true
    fields:
      - name: speed
        type: speed
        label: Höchstens km/h
        hint: Gelten im Abschnitt mehrere Beschränkungen, die niedrigste.
        required: true
      - &from
        name: from
        type: place
        label: Zwischen
        hint: Die Zugmeldestelle, von der der Zug kommt.
        required: true
        unless: [place]
        needs: [to]
      - &to { name: to, type: place, label: Und, hint: 'Die Zugmeldestelle, zu der der Zug fährt.', needs: [from] }
      - &place
        name: place
        type: place
        label: Oder in
        hint: Wenn alles innerhalb einer Zugmeldestelle liegt.
        excludes: [from, to]
      - &fromKm { name: fromKm, type: km, label: Von km, hint: Der Beginn in Fahrtrichtung., needs: [toKm, toSignal] }
      - &toKm { name: toKm, type: km, label: Bis km, hint: Das Ende in Fahrtrichtung., needs: [fromKm, fromSignal] }
      - &fromSignal
        name: fromSignal
        type: signal
        label: Von Signal
        hint: Der Beginn, statt eines km.
        needs: [toKm, toSignal]
        excludes: [fromKm]
      - &toSignal
        name: toSignal
        type: signal
        label: Bis Signal
        hint: Das Ende, statt eines km.
        needs: [fromKm, fromSignal]
        excludes: [toKm]
      - &reasons { name: reasons, type: reasons, label: Grund Nr., hint: Die Nummern aller Gründe aus der Tabelle. }
      - *remarks
    clauses:
      - number: x.41
        wording: Geschwindigkeitsbeschränkung {{entry speed "x.42.1 km/h"}} km/h {{phrase "places"}} {{phrase "extent"}}
        unconfirmed: „und“, „von“, „bis“
      - number: x.95
        when: [reasons, text]
        wording: >-
          Zusätzliche Anweisungen: {{#written "x.96 Freitext" size="line"}}
          {{#if reasons}}Grund Nr. {{reasons}}{{#if text}}.{{/if}}{{/if}} {{text}}{{/written}}

  - number: '6'
    title: Fahren auf Sicht
    side: 1-9
    situation: Ein Gleis kann besetzt sein oder soll erkundet werden.
    meanings: [{ is: on-sight }, { is: speed, when: speed }, { is: inspect-line, when: reportTo }]
    delegable: true
    implies: [onSight]
    fields:
      - *from
      - *to
      - *place
      - *fromKm
      - *toKm
      - *fromSignal
      - *toSignal
      - name: speed
        type: speed
        label: Zusätzlich höchstens km/h
        hint: Nur wenn der Zug langsamer als 40 km/h fahren muss.
        max: 40
      - *reasons
      - name: reportTo
        type: text
        label: Strecke prüfen, Ergebnis an
        hint: Der Fdl, dem der Tf meldet, was er festgestellt hat. Dazu gehört ein Grund.
        needs: [reasons, text]
      - *remarks
    clauses:
      - number: '6.40'
        wording: >-
          Fahren auf Sicht {{#tick "x.41" speed}}mit Geschwindigkeitsbeschränkung {{entry speed "x.42.1 km/h"}}
          km/h{{/tick}} {{phrase "places"}} {{phrase "extent"}}
        unconfirmed: „mit“, „und“, „von“, „bis“
      - number: x.90
        when: [reportTo]
        wording: >-
          Strecke aus folgendem Grund prüfen: {{#written "x.91 Freitext" size="wide"}}{{#if reasons}}Grund Nr.
          {{reasons}}{{else}}{{text}}{{/if}}{{/written}} und Ergebnis melden an
          {{entry reportTo "x.92 Freitext" size="wide"}}
        unconfirmed: „und Ergebnis melden an“
      # The reasons stand in x.91 where x.90 is ticked, and otherwise here.
      - number: x.95
        when: [text, reasons]
        wording: >-
          Zusätzliche Anweisungen: {{#written "x.96 Freitext" size="line"}}{{#if reportTo}}{{#if
          reasons}}{{text}}{{/if}}{{else}}{{#if reasons}}Grund Nr. {{reasons}}{{#if text}}.{{/if}}{{/if}}
          {{text}}{{/if}}{{/written}}

  - number: '7'
    title: Starten in SR
    side: 1-9
    situation: Der Tf eines ETCS-Zuges fordert die Erlaubnis an, in Betriebsart SR zu starten.
    meanings: [{ is: start-in-sr }]
    proceeds: true
    revokes: [remain-stopped]
    fields:
      - name: signal
        type: signal
        label: Vorbeifahrt am EOA
        hint: Das nächste Signal Ne 14, wenn der Zug daran vorbeifahren darf.
      - *onSightWaived
    clauses:
      - { number: '7.10', wording: darf in SR starten }
      - number: '7.20'
        when: [signal]
        wording: darf vorbeifahren am EOA {{entry signal.full "7.21 Signal, Zugmeldestelle" size="wide"}}
      - *x25

  - number: '8'
    title: BÜ sichern
    side: 1-9
    situation: Die Sicherung eines Bahnübergangs ist gestört.
    meanings: [{ is: secure-crossings }]
    delegable: true
    fields:
      - name: crossings
        type: crossings
        label: Bahnübergänge in km
        hint: Bis zu sechs, in der Reihenfolge, in der der Zug sie erreicht.
        required: true
        max: 6
      - *from
      - *to
      - *place
    clauses:
      - number: '8.50'
        wording: >-
          muss halten vor BÜ {{phrase "places"}} in km {{entries crossings "8.51.1 km" "8.52.1 km" "8.53.1 km" "8.54.1 km"
          "8.55.1 km" "8.56.1 km"}} und darf weiterfahren, wenn BÜ gesichert ist
        unconfirmed: „und“, „in km“ und der Schluss, der dem Vordruck von 2012 folgt

  - number: '9'
    title: Fahren mit eingeschränkter Fahrstromversorgung
    side: 1-9
    situation: Ein Abschnitt der Oberleitung darf nicht wie gewohnt befahren werden.
    meanings: [{ is: power-restriction }]
    delegable: true
    fields:
      - *from
      - *to
      - *place
      - *fromKm
      - *toKm
      - *fromSignal
      - *toSignal
      - name: signalled
        type: flag
        label: Durch El-Signale gekennzeichnet
        hint: Mit Kreuz gilt 9.67 „ja“, ohne 9.68 „nein“.
      - name: lowerPantograph
        type: flag
        label: Stromabnehmer senken
        hint: Wenn der Zug den Abschnitt mit gesenktem Stromabnehmer befahren muss.
      - name: mainSwitchOff
        type: flag
        label: Hauptschalter ausschalten
        hint: Wenn der Zug den Abschnitt mit ausgeschaltetem Hauptschalter befahren muss.
    clauses:
      - number: '9.40'
        wording: Eingeschränkte Fahrstromversorgung {{phrase "places"}} {{phrase "extent"}}
        unconfirmed: „und“, „von“, „bis“
      - wording: >-
          Einschränkung der Fahrstromversorgung signalisiert {{#tick "9.67" signalled}}ja{{/tick}} {{slash "oder"}}
          {{#tick "9.68" (not signalled)}}nein{{/tick}}
      - number: '9.70'
        when: [lowerPantograph]
        wording: Fahren mit gesenktem Stromabnehmer
        unconfirmed: Die Ausfüllanleitung schreibt hier „Fahrten“, bei 9.75 „Fahren“.
      - { number: '9.75', when: [mainSwitchOff], wording: Fahren mit ausgeschaltetem Hauptschalter }

  - number: '21'
    title: Einfahrt / Weiterfahrt
    side: 21-95
    situation: Ein Zug soll ohne Hauptsignal in einen Bahnhof einfahren oder auf einer Abzweig- oder Überleitstelle weiterfahren.
    meanings: [{ is: enter }]
    proceeds: true
    fields:
      - { name: place, type: place, label: Zugmeldestelle, hint: Wo der Zug ein- oder weiterfährt., required: true }
      - name: movement
        type: choice
        label: Fahrt
        hint: Ohne Angabe fährt der Zug auf einer Abzw oder Üst weiter und sonst ein.
        choices: [{ value: enter, label: einfahren }, { value: continue, label: weiterfahren }]
    clauses:
      - number: '21.10'
        wording: >-
          darf {{#option (not (is place.kind "Abzw" "Üst"))}}in{{/option}} {{slash}}
          {{#option (is place.kind "Abzw" "Üst")}}auf der{{/option}} {{entry place.full "21.11 Zugmeldestelle" size="wide"}}
          {{#tick "21.12" (any (is movement "enter") (not movement (is place.kind "Abzw" "Üst")))}}einfahren{{/tick}}
          {{#tick "21.13" (any (is movement "continue") (all (not movement) (is place.kind "Abzw" "Üst")))}}weiterfahren{{/tick}}

  - number: '22'
    title: Ausfahrt aus dem Bf / Bft
    side: 21-95
    situation: Ein Zug soll aus einem Gleis ohne Ausfahrsignal ausfahren.
    meanings: [{ is: leave }]
    proceeds: true
    fields:
      - { name: place, type: place, label: Bahnhof oder Bahnhofsteil, hint: Aus dem der Zug ausfährt., required: true }
    clauses:
      - number: '22.10'
        wording: darf aus dem {{phrase "station" at=place caption="22.11 Bf / 22.12 Bft"}} ausfahren
        unconfirmed: „ausfahren“

  - number: '23'
    title: Fahren auf dem Gegengleis
    side: 21-95
    situation: Ein Zug soll das Gegengleis befahren.
    meanings: [{ is: wrong-line }]
    proceeds: true
    fields:
      - { name: from, type: place, label: Von, hint: Wo die Fahrt im Gegengleis beginnt., required: true }
      - { name: to, type: place, label: Bis, hint: Wo die Fahrt im Gegengleis endet., required: true }
    clauses:
      - number: '23.10'
        wording: >-
          fährt auf dem Gegengleis von {{entry from.full "23.11 Zugmeldestelle" size="wide"}} bis
          {{entry to.full "23.12 Zugmeldestelle" size="wide"}}
        unconfirmed: „bis“

  - number: '24'
    title: Zurückkehrende Fahrten
    side: 21-95
    situation: Eine Sperrfahrt oder ein nicht gekuppeltes Schiebetriebfahrzeug fährt auf die Strecke und kehrt zurück.
    meanings: [{ is: out-and-back }]
    proceeds: true
    fields:
      - { name: from, type: place, label: Von, hint: Wo die Fahrt beginnt., required: true, unless: [fromKm] }
      - { name: fromKm, type: km, label: Oder ab km, hint: Bei Beginn auf der freien Strecke., excludes: [from] }
      - { name: to, type: place, label: In Richtung, hint: Die nächste Zugmeldestelle voraus., required: true }
      - {
          name: toKm,
          type: km,
          label: Bis km,
          hint: Bis hier darf gefahren werden.,
          required: true,
          unless: [toSignal],
        }
      - { name: toSignal, type: signal, label: Oder bis Signal, hint: Statt eines km., excludes: [toKm] }
      - name: banking
        type: flag
        label: Schiebt nach
        hint: Bei einem nicht gekuppelten Schiebetriebfahrzeug. Ohne Kreuz gilt der Befehl einer Sperrfahrt.
      - name: outward
        type: choice
        label: Hinfahrt auf dem
        hint: Nur auf zweigleisiger Strecke. Zurück geht es auf demselben Gleis.
        choices: [{ value: right-line, label: Regelgleis }, { value: wrong-line, label: Gegengleis }]
    clauses:
      - wording: >-
          {{#tick "24.11" (not banking)}}fährt{{/tick}} {{#tick "24.12" banking}}schiebt nach{{/tick}} von
          {{#written "24.13 Zugmeldestelle" size="wide"}}{{from.full}}{{#if fromKm}}km {{fromKm}}{{/if}}{{/written}}
          in Richtung {{entry to.full "24.14 Zugmeldestelle" size="wide"}} bis
          {{#option toKm}}km {{entry toKm "24.15 km"}}{{/option}} {{slash}} {{entry toSignal.full "24.16 Signal"}}
          und kehrt zurück
        unconfirmed: „von“, „in Richtung“, „bis“, „und kehrt zurück“
      - number: '24.20'
        when: [outward]
        equals: right-line
        wording: Hinfahrt auf dem Regelgleis, Rückfahrt auf dem Gegengleis
      - number: '24.30'
        when: [outward]
        equals: wrong-line
        wording: Hinfahrt auf dem Gegengleis, Rückfahrt auf dem Regelgleis

  - number: '25'
    title: Weiterfahren sowie Ein- und Ausfahren vom Gegengleis
    side: 21-95
    situation: Ein Zug im Gegengleis soll eine Abzweig- oder Überleitstelle befahren oder in einen Bahnhof einfahren.
    meanings: [{ is: proceed-from-wrong-line }]
    proceeds: true
    fields:
      - { name: junction, type: place, label: Abzw oder Üst, hint: Auf der der Zug weiterfährt., needs: [junctionKm] }
      - { name: junctionKm, type: km, label: Dort ab km, hint: Ab hier darf er weiterfahren., needs: [junction] }
      - name: secondJunction
        type: place
        label: Weitere Abzw oder Üst
        hint: Wenn der Zug noch eine zweite befährt.
        needs: [secondJunctionKm]
      - name: secondJunctionKm
        type: km
        label: Auf der weiteren ab km
        hint: Ab hier darf er weiterfahren.
        needs: [secondJunction]
      - name: place
        type: place
        label: Bahnhof oder Bahnhofsteil
        hint: In den der Zug einfährt.
        required: true
        unless: [junction]
        needs: [fromKm]
      - { name: fromKm, type: km, label: Einfahrt ab km, hint: Ab hier darf er einfahren., needs: [place] }
      - { name: leave, type: flag, label: Auch ausfahren, hint: Wenn der Zug gleich wieder ausfährt., needs: [place] }
    clauses:
      - number: '25.10'
        when: [junction]
        wording: >-
          darf vom Gegengleis ab km {{entry junctionKm "25.11 km"}} auf der
          {{phrase "junction" at=junction caption="25.12 Abzw / 25.13 Üst"}} weiterfahren
        unconfirmed: „auf der“, „weiterfahren“
      - number: '25.20'
        when: [secondJunction]
        wording: >-
          darf vom Gegengleis ab km {{entry secondJunctionKm "25.21 km"}} auf der
          {{phrase "junction" at=secondJunction caption="25.22 Abzw / 25.23 Üst"}} weiterfahren
        unconfirmed: „auf der“, „weiterfahren“
      - number: '25.30'
        when: [place]
        wording: >-
          darf vom Gegengleis ab km {{entry fromKm "25.31 km"}} in den {{phrase "station" at=place caption="25.32 Bf / 25.33 Bft"}}
          einfahren {{#tick "25.34" leave}}und ausfahren{{/tick}}
        unconfirmed: „in den“, „einfahren“, „und“

  - number: '26'
    title: Halten auf dem Gegengleis
    side: 21-95
    situation: Ein Zug im Gegengleis muss vor der nächsten Zugmeldestelle halten.
    meanings: [{ is: stop-on-wrong-line }]
    fields:
      - { name: place, type: place, label: Zugmeldestelle, hint: Vor der der Zug hält., required: true }
      - { name: km, type: km, label: In km, hint: Wo der Zug halten muss., required: true }
      - name: atNe1
        type: flag
        label: Vor Signal Ne 1
        hint: Wenn dort eine Trapeztafel steht.
        excludes: [signal]
      - name: signal
        type: signal
        label: In Höhe des Signals
        hint: Wenn das Haupt- oder Sperrsignal am Gegengleis gestört ist.
    clauses:
      - number: '26.10'
        wording: >-
          muss auf dem Gegengleis halten {{#tick "26.11" atNe1}}vor Signal Ne 1{{/tick}}
          {{#tick "26.12" signal}}in Höhe des {{entry signal.short "26.13 Signal"}}{{/tick}} in km {{entry km "26.14 km"}}
          {{#option (not (is place.kind "Abzw" "Üst"))}}des{{/option}} {{slash}}
          {{#option (is place.kind "Abzw" "Üst")}}der{{/option}} {{entry place.full "26.15 Zugmeldestelle" size="wide"}}
        unconfirmed: „in km“

  - number: '27'
    title: LZB abschalten
    side: 21-95
    situation: Ein Zug muss einen Abschnitt ohne LZB befahren.
    meanings: [{ is: train-protection }]
    fields:
      - { name: from, type: place, label: Von, hint: Ab hier ist die LZB abgeschaltet., required: true }
      - { name: to, type: place, label: Bis, hint: Bis hier bleibt sie abgeschaltet., required: true }
    clauses:
      - number: '27.10'
        wording: >-
          muss die LZB von {{entry from.full "27.11 Zugmeldestelle" size="wide"}} bis
          {{entry to.full "27.12 Zugmeldestelle" size="wide"}} abschalten
        unconfirmed: „bis“, „abschalten“

  - number: '28'
    title: Wechsel ETCS-Level / Wechsel ETCS-Betriebsart
    side: 21-95
    situation: Dem Tf muss ein ETCS-Level oder eine ETCS-Betriebsart vorgegeben werden.
    meanings: [{ is: train-protection }]
    fields:
      - {
          name: level,
          type: text,
          label: ETCS-Level,
          hint: Das Level nach dem Wechsel.,
          required: true,
          unless: [mode],
        }
      - { name: mode, type: text, label: ETCS-Betriebsart, hint: Die Betriebsart nach dem Wechsel. }
    clauses:
      - number: '28.10'
        when: [level]
        wording: muss ETCS-Level {{entry level "28.11 ETCS-Level"}} wählen
        unconfirmed: „wählen“
      - number: '28.20'
        when: [mode]
        wording: muss ETCS-Betriebsart {{entry mode "28.21 ETCS-Betriebsart"}} wählen
        unconfirmed: „wählen“

  - number: '29'
    title: Weiterfahrt signalgeführt / Weiterfahrt mit höchstens 40 km/h
    side: 21-95
    situation: Ein Zug fährt nach Anzeigeführung signalgeführt weiter, oder dem Tf fehlt die Vorsignalinformation.
    meanings: [{ is: train-protection }, { is: slow-to-next-signal, when: slowToNextSignal }]
    proceeds: true
    fields:
      - name: bySignals
        type: flag
        label: Signalgeführt weiterfahren
        hint: Wenn der Zug bisher anzeigegeführt war.
        required: true
        unless: [slowFor2000m, slowToNextSignal]
      - name: slowFor2000m
        type: flag
        label: 2000 m mit höchstens 40 km/h
        hint: Damit der Tf alle Signale und zurückliegende Beschränkungen beachten kann.
      - name: slowToNextSignal
        type: flag
        label: Höchstens 40 km/h bis zum nächsten Hauptsignal
        hint: Wenn der Tf bei einer Fahrt mit besonderem Auftrag keine Vorsignalinformation hat.
    clauses:
      - { number: '29.10', when: [bySignals], wording: darf signalgeführt weiterfahren }
      - { number: '29.20', when: [slowFor2000m], wording: muss 2000 m mit höchstens 40 km/h fahren }
      - number: '29.30'
        when: [slowToNextSignal]
        wording: muss bis zum Erkennen der Stellung des nächsten Hauptsignals mit höchstens 40 km/h fahren

  - number: '30'
    title: Aus der LZB entlassen
    side: 21-95
    situation: Ein LZB-geführter Zug soll die LZB-Führung verlassen.
    meanings: [{ is: train-protection }]
    clauses:
      - { number: '30.10', wording: darf sich aus der LZB entlassen }

  - number: '31'
    title: Rangieren über Ra 10 oder Einfahrweiche
    side: 21-95
    situation: Eine Rangierfahrt muss über die Rangierhalttafel oder die Einfahrweiche hinaus.
    meanings: [{ is: shunt-beyond-limit }]
    proceeds: true
    fields:
      - { name: place, type: place, label: Bahnhof oder Bahnhofsteil, hint: In dem rangiert wird., required: true }
      - { name: to, type: place, label: In Richtung, hint: Die benachbarte Zugmeldestelle., required: true }
      - name: points
        type: text
        label: Nr. der Einfahrweiche
        hint: Nur wo kein Signal Ra 10 steht. Ohne Angabe gilt der Befehl für das Signal.
      - { name: until, type: time, label: Bis Uhrzeit, hint: Bis dahin darf rangiert werden., required: true }
    clauses:
      - number: '31.10'
        wording: >-
          darf im {{phrase "station" at=place caption="31.11 Bf / 31.12 Bft"}} in Richtung
          {{entry to.full "31.13 Zugmeldestelle" size="wide"}} über {{#tick "31.14" (not points)}}Signal Ra 10{{/tick}}
          {{#tick "31.15" points}}Einfahrweiche {{entry points "31.16 Nr. Einfahrweiche"}}{{/tick}} hinaus bis
          {{entry until "31.17 Uhrzeit"}} Uhr rangieren
        unconfirmed: „in Richtung“, „über“, „hinaus bis“, „Uhr rangieren“

  - number: '32'
    title: Anhalten
    side: 21-95
    situation: Ein Zug muss vor einer bestimmten Stelle anhalten, vor einem Hauptsignal auch bei Fahrtstellung.
    meanings: [{ is: stop-at }]
    fields:
      - name: signal
        type: signal
        label: Vor Signal
        hint: Von einem Hauptsignal geht es nur mit Befehl 1 weiter, bei Zs 12 mit mündlichem Auftrag.
        required: true
        unless: [km, text]
      - *kmForSignal
      - *placeOfKm
      - {
          name: text,
          type: text,
          label: Andere Stelle,
          hint: Wenn weder Signal noch km sie nennt.,
          excludes: [signal, km],
        }
    clauses:
      - number: '32.10'
        wording: >-
          muss anhalten vor {{#written "32.11 Stelle vor der anzuhalten ist" size="wide"}}{{signal.full}}
          {{#if km}}km {{within km place}}{{/if}} {{text}}{{/written}}

  - number: '33'
    title: gestörte LZB-Bk/ETCS-Bk
    side: 21-95
    situation: Eine LZB- oder ETCS-Blockstelle vor dem Zug ist gestört.
    meanings: [{ is: train-protection }]
    proceeds: true
    fields:
      - name: signal
        type: signal
        label: Gestörte Blockstelle
        hint: Ihre Bezeichnung; gehört sie zu einer Zugmeldestelle, auch diese.
        required: true
        choices: [{ value: LZB-Bk, label: LZB-Bk }, { value: ETCS-Bk, label: ETCS-Bk }]
    clauses:
      - number: '33.10'
        wording: >-
          muss bis zur gestörten {{#option (is signal.kind "LZB-Bk")}}LZB-Bk{{/option}} {{slash}}
          {{#option (is signal.kind "ETCS-Bk")}}ETCS-Bk{{/option}}
          {{entry (within signal.name signal.place) "33.11 LZB-Bk / 33.12 ETCS-Bk" size="wide"}} fahren
        unconfirmed: „fahren“

  - number: '34'
    title: VMZ einstellen
    side: 21-95
    situation: Der Tf muss für einen Abschnitt eine niedrigere Höchstgeschwindigkeit in die Zugdaten eingeben.
    meanings: [{ is: train-protection }]
    fields:
      - { name: speed, type: speed, label: VMZ in km/h, hint: Die höchste Geschwindigkeit des Zuges., required: true }
      - { name: from, type: place, label: Von, hint: Ab hier gelten die neuen Zugdaten., required: true }
      - { name: to, type: place, label: Bis, hint: Ab hier gelten wieder die bisherigen., required: true }
    clauses:
      - number: '34.10'
        wording: >-
          muss VMZ {{entry speed "34.11 km/h"}} km/h von {{entry from.full "34.12 Zugmeldestelle" size="wide"}} bis
          {{entry to.full "34.13 Zugmeldestelle" size="wide"}} einstellen
        unconfirmed: „von“, „bis“, „einstellen“

  - number: '95.10'
    partOf: '95'
    title: Fahrt bis zur Langsamfahrstelle
    side: 21-95
    situation: Ein anzeigegeführter Zug fährt auf eine Langsamfahrstelle zu.
    meanings: [{ is: approach-restriction }]
    delegable: true
    fields:
      - &rest
        name: text
        type: prose
        label: Weiterer Wortlaut
        hint: Bebu kennt nur den Anfang dieses Auftrags. Tragen Sie den Rest vom Vordruck ein; sonst verweist Bebu auf ihn.
    clauses:
      - wording: muss bis zur Langsamfahrstelle {{phrase "rest"}}
        unconfirmed: &cutShort Die Ausfüllanleitung zitiert nur den Anfang.

  - number: '95.20'
    partOf: '95'
    title: Zp 1 am BÜ oder RÜ
    side: 21-95
    situation: Ein Bahnübergang oder Reisendenübergang ist nicht ausreichend gesichert.
    meanings: [{ is: whistle-at-crossing }]
    fields: [*rest]
    clauses:
      - wording: muss bei Annäherung an den BÜ/RÜ Signal Zp1 {{phrase "rest"}}
        unconfirmed: *cutShort

  - number: '95.30'
    partOf: '95'
    title: Zp 1 für Personen am Gleis
    side: 21-95
    situation: Personen können sich am oder im Gleis aufhalten.
    meanings: [{ is: whistle-for-persons }]
    fields: [*rest]
    clauses:
      - wording: muss Personen an und im Gleis durch Signal Zp1 {{phrase "rest"}}
        unconfirmed: *cutShort

  - number: '95.40'
    partOf: '95'
    title: Zp 1 am Bahnsteig
    side: 21-95
    situation: Reisende auf einem Bahnsteig müssen vor dem Zug gewarnt werden.
    meanings: [{ is: whistle-at-platform }]
    fields: [*rest]
    clauses:
      - wording: muss bei Annäherung an den Bahnsteig Signal Zp1 {{phrase "rest"}}
        unconfirmed: *cutShort

  - number: '95.50'
    partOf: '95'
    title: PZB-Streckeneinrichtung gestört
    side: 21-95
    situation: Ein PZB-Magnet ist ständig wirksam oder unwirksam.
    meanings: [{ is: pzb-fault }]
    fields:
      - {
          name: signal,
          type: signal,
          label: Am Signal,
          hint: Bei Haupt- und Sperrsignalen.,
          required: true,
          unless: [km],
        }
      - { name: km, type: km, label: Oder in km, hint: In allen anderen Fällen., excludes: [signal] }
      - name: fault
        type: choice
        label: Die PZB ist
        hint: Wie sich die Streckeneinrichtung verhält.
        required: true
        choices: [{ value: always-active, label: ständig wirksam }, { value: inactive, label: unwirksam }]
    clauses:
      - wording: >-
          PZB {{#option km}}in km {{entry km "95.51 km"}}{{/option}} {{slash}}
          {{#option signal}}am {{entry signal.full "95.52 Signal, Zugmeldestelle" size="wide"}}{{/option}}
          {{#tick "95.53" (is fault "always-active")}}ständig wirksam{{/tick}}
          {{#tick "95.54" (is fault "inactive")}}unwirksam{{/tick}}

  - number: '95.95'
    aliases: ['95']
    partOf: '95'
    title: Zusätzliche Anweisungen
    side: 21-95
    situation: Für den Auftrag gibt es keinen vorgedruckten Wortlaut.
    meanings: [{ is: free-text }]
    delegable: true
    fields:
      - { name: text, type: prose, label: Anweisung, hint: Bebu prüft Freitext nicht gegen das Buch., required: true }
    clauses:
      - wording: 'muss folgende Anweisungen beachten: {{entry text "95.96 Freitext" size="line"}}'
