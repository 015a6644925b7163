# What is going on when the demo first starts. All of it is invented. Days count from that day.

# Their reviews are recorded as done for every period that has ended, whenever the demo starts.
reviewed:
  - { subject: book, key: FWTH }
  - { subject: instructions, key: FWTH }
  - { subject: la, key: '3730' }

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

# None is Wilsenroth's own and none lets a train proceed, so a visitor's first order there is FWTH-001 and meets no other.
standingOrders:
  - workplace: FWBG01
    instructions: [{ number: '8', fields: { crossings: ['25,643'], from: FWBG, to: FWTH } }]
    givenTo: { train: '61742', location: Westerburg }
  - workplace: FNIZ
    instructions: [{ number: '5', fields: { speed: 30, from: FWTH, to: FNIZ, fromKm: '17,4', toKm: '17,1' } }]
    delegatedTo: FWTH
