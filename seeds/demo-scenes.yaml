# What is going on when the demo first starts. All of it is invented. Days count from that day.

# Whenever the demo starts, each period since this day that has ended is recorded as reviewed. Nothing is invented for
# earlier years, so Bad Aibling in 2016 stays as the investigation found it.
reviewed:
  since: '2025-12-14'
  by: Aufsteller (Demo)
  # Its last review is left for the visitor to do.
  overdue: { subject: book, key: MBAI }

review: { book: FWTH, occasion: Neues Verfahren für das Benachrichtigen von Arbeitsstellen }

la:
  reason: Gleislagefehler nach Messfahrt
  days: 21
  entries:
    - {
        number: 3,
        line: '3730',
        direction: a,
        between: [FWTH, FWBG],
        fromKm: '26,8',
        toKm: '27,2',
        kind: speed,
        speed: 40,
        note: Gleislagefehler,
      }
    - {
        number: 4,
        line: '3730',
        direction: b,
        between: [FWBG, FWTH],
        fromKm: '27,2',
        toKm: '26,8',
        kind: speed,
        speed: 40,
        note: Gleislagefehler,
      }

draft:
  book: FWTH
  reason: Der Bahnsteig ist verlängert worden
  inDays: 7
  fields:
    platforms: [{ place: FWTH, name: '1', length: 125 }]

# Two more, so that the approver has a choice and the planner has something to rework.
instructions:
  - reason: Bauarbeiten am Bahnsteig
    content:
      book: FWTH
      title: Bahnsteig 1 während der Bauarbeiten
      text: Die letzten 20 m des Bahnsteigs in Richtung Westerburg sind abgesperrt.
  - reason: Winterdienst
    content: { book: FWTH, title: Winterdienst, text: Bei Schneefall ist der Winterdienst zu verständigen. }
    rejection: Bitte die Rufnummer des Winterdienstes nennen.

# None is Wilsenroth's own and none lets a train proceed, so a visitor's first order there is FWTH-001 and meets no other.
standingOrders:
  - workplace: FWBG01
    instructions: [{ number: '8', fields: { crossings: ['25,643'], from: FWBG, to: FWTH } }]
    givenTo: { train: '61742', location: Westerburg }
  - workplace: FNIZ
    instructions: [{ number: '5', fields: { speed: 30, from: FWTH, to: FNIZ, fromKm: '17,4', toKm: '17,1' } }]
    delegatedTo: FWTH
