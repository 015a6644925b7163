# The order form of 2012, as far as the article's figures show it. docs/forms.md explains the keys.
id: ril408-2012
title: Vordruck Befehle 1 - 11
validFrom: 2012-06-10
source: BahnPraxis 5/6 2012, Die Anwendung des Übermittlungscodes beim Befehl
partial: true
unconfirmed:
  - Der Vordruck gibt seinen Befehlen keine Bezeichnungen; diese sind Bebus eigene.
  - Der Satz, mit dem Befehl 11 einen Befehl zurückzieht, ist Bebus eigener.
  - Die Tabelle der Gründe lag nicht vor.
identifier: { label: Übermittlungscode, withTrain: false, digits: 3, standsOn: each-sheet }
dictation: read-back
withdrawalNote: Zurückgezogen mit Befehl
sides:
  - { name: 1-11, title: Befehle 1 - 11 }
head:
  - { holds: train, label: Triebfahrzeugführer Zug }
  - { holds: location, label: Standort }
  - { holds: sheetCount, label: Vordruck }
foot:
  - { holds: dispatcher, label: Fahrdienstleiter }
  - { holds: driver, label: 'Name, Triebfahrzeugführer/Zugführer' }
  - { holds: issuerLocation, label: Ort }
  - { holds: date, label: Datum }
  - { holds: time, label: 'Uhr, Minuten' }
  - { holds: method, label: Übermittlung }
  - { holds: identifier, label: Übermittlungscode }
signals:
  kinds:
    [Esig, Zsig, Asig, Sperrsig, Bksig, Sbk, Dksig, Höhe Esig, Höhe Bksig, Ts 2, Sh 2, LZB-Halt, ETCS-Halt, LZB-Nothalt]
  unnamed: [Ts 2, Sh 2, LZB-Nothalt]
  writtenAs: { Zbk: Sbk, LZB-Bk: LZB-Halt, ETCS-Bk: ETCS-Halt }
reasons:
  - { number: 30, text: Mangel am Oberbau, unconfirmed: Der Anlass in den Beispielen; nicht der Wortlaut der Tabelle. }

befehle:
  - number: '2'
    title: Vorbeifahren, Weiterfahren nach Vorbeifahrt
    side: 1-11
    situation: Ein Zug soll an einem Halt zeigenden oder gestörten Signal vorbeifahren oder nach einer Vorbeifahrt weiterfahren.
    meanings: [{ is: pass-signal, unless: afterPassing }, { is: proceed-after-passing, when: afterPassing }]
    proceeds: true
    fields:
      - name: signal
        type: signal
        label: Signal
        hint: Verwendung und Bezeichnung; gehört es zu einer Betriebsstelle, auch diese.
        required: true
      - name: afterPassing
        type: flag
        label: Weiterfahren nach Vorbeifahrt
        hint: Wenn der Zug schon am Signal vorbeigefahren ist.
    clauses:
      - wording: >-
          Sie dürfen {{#option (not afterPassing)}}vorbeifahren{{/option}} {{slash}}
          {{#option afterPassing}}weiterfahren nach Vorbeifahrt{{/option}} am {{entry signal.short "Signal"}}
          {{entry signal.place.full "des Bf/Bft, der Bk/Abzw/Üst/Dkst" size="wide"}}

  - number: '2.1'
    partOf: '2'
    title: Höchstens 40 km/h bis zum nächsten Hauptsignal
    side: 1-11
    situation: Zusatz zu Befehl 2, wenn der Tf die Stellung des nächsten Hauptsignals nicht kennt.
    meanings: [{ is: slow-to-next-signal }]
    clauses:
      - wording: Sie müssen bis zum Erkennen der Stellung des nächsten Hauptsignals mit höchstens 40 km/h fahren.

  - number: '8'
    title: Halten vor BÜ
    side: 1-11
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
      - &from
        name: from
        type: place
        label: Zwischen
        hint: Die Zugmeldestelle, von der der Zug kommt.
        required: true
        unless: [place]
        needs: [to]
      - &to { name: to, type: place, label: Und, hint: 'Die Zugmeldestelle, zu der der Zug fährt.', needs: [from] }
      - &place {
          name: place,
          type: place,
          label: Oder im Bahnhof,
          hint: Wenn alles in ihm liegt.,
          excludes: [from, to],
        }
    clauses:
      - wording: >-
          Sie müssen {{phrase "zmst" inside="im Bahnhof"}} halten vor BÜ in km {{entries crossings "km" "km" "km" "km" "km" "km"}}
      - wording: Sie dürfen weiterfahren, wenn BÜ gesichert ist.

  - number: '9'
    title: Geschwindigkeit, Fahren auf Sicht
    side: 1-11
    situation: Züge müssen langsamer oder auf Sicht fahren.
    meanings: [{ is: speed, when: speed }, { is: on-sight, when: onSight }]
    delegable: true
    fields:
      - name: speed
        type: speed
        label: Höchstens km/h
        hint: Beim Fahren auf Sicht darf sie fehlen.
        required: true
        unless: [onSight]
      - { name: onSight, type: flag, label: Auf Sicht fahren, hint: Etwa wenn das Gleis besetzt sein kann. }
      - *from
      - *to
      - *place
      - { name: fromKm, type: km, label: Von km, hint: Der Beginn in Fahrtrichtung., needs: [toKm, toSignal] }
      - { name: toKm, type: km, label: Bis km, hint: Das Ende in Fahrtrichtung., needs: [fromKm, fromSignal] }
      - name: fromSignal
        type: signal
        label: Von Signal
        hint: Der Beginn, statt eines km.
        needs: [toKm, toSignal]
        excludes: [fromKm]
      - name: toSignal
        type: signal
        label: Bis Signal
        hint: Das Ende, statt eines km.
        needs: [fromKm, fromSignal]
        excludes: [toKm]
      - { name: km, type: km, label: In km, hint: Für eine einzelne Stelle., excludes: [fromKm, fromSignal] }
      - { name: reasons, type: reasons, label: Grund Nr., hint: Die Nummern von der Rückseite des Vordrucks. }
    clauses:
      - wording: >-
          {{#option speed}}Sie dürfen mit höchstens {{entry speed "km/h"}} km/h fahren{{/option}}
          {{#if (all speed onSight)}}–{{else}}{{slash}}{{/if}} {{#option onSight}}Sie müssen auf Sicht fahren{{/option}}
          {{phrase "zmst" inside="im Bf"}} {{#option km}}in km {{entry km "km"}}{{/option}}
          {{#option (any fromKm fromSignal)}}von {{#written "km oder Sig"}}{{#if fromKm}}km {{fromKm}}{{/if}}{{fromSignal.full}}{{/written}}
          bis {{#written "km oder Sig"}}{{#if toKm}}km {{toKm}}{{/if}}{{toSignal.full}}{{/written}}{{/option}}
      - when: [reasons]
        wording: Grund Nr. {{entry reasons "Nummer"}}

  - number: '9.1'
    partOf: '9'
    title: Befahrbarkeit feststellen
    side: 1-11
    situation: Zusatz zu Befehl 9, wenn der Tf das Gleis erkunden soll.
    meanings: [{ is: inspect-line }]
    delegable: true
    fields:
      - &reportTo { name: reportTo, type: text, label: Ergebnis an, hint: Wem der Tf es meldet., required: true }
    clauses:
      - wording: >-
          Stellen Sie fest, ob das Gleis befahrbar ist, melden Sie das Ergebnis an {{entry reportTo "Stelle" size="wide"}}

  - number: '9.2'
    partOf: '9'
    title: Zp 1 am BÜ oder RÜ
    side: 1-11
    situation: Zusatz zu Befehl 9 an einem nicht ausreichend gesicherten Übergang.
    meanings: [{ is: whistle-at-crossing }]
    delegable: true
    clauses:
      - wording: >-
          Geben Sie bei Annäherung an den BÜ / RÜ Signal Zp 1; räumen Sie den BÜ / RÜ schnellstens, wenn erstes Fahrzeug
          Straßenmitte / RÜ-Mitte erreicht hat.

  - number: '9.3'
    partOf: '9'
    title: Nach Oberleitungsschäden schauen
    side: 1-11
    situation: Zusatz zu Befehl 9, wenn die Oberleitung beschädigt sein kann.
    meanings: [{ is: inspect-line }]
    delegable: true
    fields: [*reportTo]
    clauses:
      - wording: Schauen Sie nach Oberleitungsschäden; melden Sie das Ergebnis an {{entry reportTo "Stelle" size="wide"}}

  - number: '9.4'
    partOf: '9'
    title: PZB-Einrichtung gestört
    side: 1-11
    situation: Zusatz zu Befehl 9, wenn ein PZB-Magnet ständig wirksam oder unwirksam ist.
    meanings: [{ is: pzb-fault }]
    delegable: true
    fields:
      - { name: signal, type: signal, label: Am Signal, hint: Wo der Magnet liegt., required: true, unless: [km] }
      - { name: km, type: km, label: Oder in km, hint: Statt eines Signals., excludes: [signal] }
      - name: fault
        type: choice
        label: Die PZB ist
        hint: Wie sich die Einrichtung verhält.
        required: true
        choices: [{ value: always-active, label: ständig wirksam }, { value: inactive, label: unwirksam }]
    clauses:
      - wording: >-
          PZB-Einrichtung {{#option signal}}am {{entry signal.full "Signal" size="wide"}}{{/option}} {{slash}}
          {{#option km}}in km {{entry km "km"}}{{/option}} {{#option (is fault "always-active")}}ständig wirksam{{/option}}
          {{slash}} {{#option (is fault "inactive")}}unwirksam{{/option}}

  - number: '9.5'
    partOf: '9'
    title: Personen am Gleis warnen
    side: 1-11
    situation: Zusatz zu Befehl 9, wenn sich Personen am oder im Gleis aufhalten können.
    meanings: [{ is: whistle-for-persons }]
    delegable: true
    clauses:
      - wording: >-
          Warnen Sie Personen am und im Gleis durch Signal Zp 1, halten Sie an, wenn Personen das Gleis nicht verlassen.

  - number: '11'
    title: Freitext
    side: 1-11
    situation: Ein Zug muss halten bleiben, ein Befehl wird zurückgezogen, oder es gibt keinen vorgedruckten Wortlaut.
    meanings:
      - { is: free-text, when: text }
      - { is: remain-stopped, when: text, says: Bleiben Sie halten }
      - { is: withdraw, when: identifier }
    delegable: true
    fields:
      - name: text
        type: prose
        label: Wortlaut
        hint: Etwa „Bleiben Sie halten“. Bebu prüft Freitext nicht gegen das Buch.
        required: true
        unless: [identifier]
      - name: identifier
        type: text
        label: Zurückziehen des Befehls
        hint: Der Übermittlungscode des Befehls, der nicht mehr gelten soll.
    clauses:
      - wording: >-
          {{#written "Wortlaut" size="line"}}{{#if identifier}}Befehl {{identifier}} ist zurückgezogen.{{/if}}
          {{text}}{{/written}}
