# When documents are reviewed. Of a subject's schedules, the latest that has begun on a period's first day holds.
schedules:
  - subject: book
    basis: Ril 412.0110 3 (3)
    firstMonths: [4, 10]
    months: 1
  - subject: instructions
    basis: Ril 412.0111 3 (3)
    firstMonths: [6, 12]
    months: 1
  - subject: la
    basis: Ril 406.1202 6 (13)
    firstMonths: [1, 4, 7, 10]
    months: 3
