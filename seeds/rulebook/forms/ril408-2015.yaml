# The order form of 2015. The report attests only the numbers 12, 12.2 and 14.6, the words of 14.6 and three reasons.
# All else follows the form of 2012 and is marked. docs/forms.md explains the keys.
id: ril408-2015
title: Vordruck Befehle 1 - 14
validFrom: 2015-12-13
source: BEU, Untersuchungsbericht zur Zugkollision bei Bad Aibling am 09.02.2016
partial: true
unconfirmed:
  - Überschrift, Kopfzeile, Fußzeile, Signalabkürzungen und der Vermerk beim Zurückziehen folgen dem Vordruck von 2012.
  - Die Bezeichnungen der Befehle sind Bebus eigene.
  - Welche Befehle beauftragt werden dürfen, ist nicht belegt.
  - Die Tabelle der Gründe lag nicht vor.
identifier: { label: Übermittlungscode, withTrain: false, digits: 3, standsOn: each-sheet }
dictation: read-back
withdrawalNote: Zurückgezogen mit Befehl
sides:
  - { name: 1-14, title: Befehle 1 - 14 }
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
  - number: 1
    text: Fahren auf Sicht nach einer Blockstörung
    unconfirmed: &occasion Der Anlass laut Bericht; nicht der Wortlaut der Tabelle.
  - { number: 9, text: Reisezug fährt ausnahmsweise über Güterzuggleise, unconfirmed: *occasion }
  - { number: 10, text: Bahnübergang mit höchstens 20 km/h befahren, unconfirmed: *occasion }

befehle:
  - number: '2'
    title: Vorbeifahren, Weiterfahren nach Vorbeifahrt
    side: 1-14
    situation: Ein Zug soll an einem Halt zeigenden oder gestörten Signal vorbeifahren oder nach einer Vorbeifahrt weiterfahren.
    meanings: [{ is: pass-signal, unless: afterPassing }, { is: proceed-after-passing, when: afterPassing }]
    proceeds: true
    unconfirmed: &as2012 Nummer und Wortlaut folgen dem Vordruck von 2012.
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

  - number: '8'
    title: Halten vor BÜ
    side: 1-14
    situation: Die Sicherung eines Bahnübergangs ist gestört.
    meanings: [{ is: secure-crossings }]
    delegable: true
    unconfirmed: *as2012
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

  - number: '12'
    title: Geschwindigkeit, Fahren auf Sicht
    side: 1-14
    situation: Züge müssen langsamer oder auf Sicht fahren.
    meanings: [{ is: speed, when: speed }, { is: on-sight, when: onSight }]
    delegable: true
    unconfirmed: Der Wortlaut folgt Befehl 9 des Vordrucks von 2012.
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

  - number: '12.2'
    partOf: '12'
    title: Zp 1 am BÜ oder RÜ
    side: 1-14
    situation: Zusatz zu Befehl 12 mit Grund Nr. 10 an einem Bahnübergang.
    meanings: [{ is: whistle-at-crossing }]
    delegable: true
    unconfirmed: Der Wortlaut folgt Befehl 9.2 des Vordrucks von 2012.
    clauses:
      - wording: >-
          Geben Sie bei Annäherung an den BÜ / RÜ Signal Zp 1; räumen Sie den BÜ / RÜ schnellstens, wenn erstes Fahrzeug
          Straßenmitte / RÜ-Mitte erreicht hat.

  - number: '14'
    title: Freitext
    side: 1-14
    situation: Für den Auftrag gibt es keinen vorgedruckten Wortlaut.
    meanings: [{ is: free-text }]
    delegable: true
    unconfirmed: Die Nummer ist nicht belegt.
    fields:
      - { name: text, type: prose, label: Wortlaut, hint: Bebu prüft Freitext nicht gegen das Buch., required: true }
    clauses:
      - wording: '{{entry text "Wortlaut" size="line"}}'

  - number: '14.6'
    partOf: '14'
    title: Halten bleiben
    side: 1-14
    situation: Ein haltender Zug muss stehen bleiben, etwa bevor sein Signal zurückgenommen wird.
    meanings: [{ is: remain-stopped }]
    delegable: true
    clauses:
      - wording: Bleiben Sie halten.

  - number: '14.35'
    partOf: '14'
    title: Befehl zurückziehen
    side: 1-14
    situation: Ein gültiger Befehl soll nicht mehr gelten.
    meanings: [{ is: withdraw }]
    unconfirmed: Nummer und Wortlaut sind nicht belegt.
    fields:
      - name: identifier
        type: text
        label: Übermittlungscode
        hint: Der Code des Befehls, der nicht mehr gelten soll.
        required: true
    clauses:
      - wording: Befehl {{entry identifier "Übermittlungscode" size="wide"}} ist zurückgezogen.
