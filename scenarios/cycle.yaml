# One train on a one-way ring. The way back is the rest of the way round, so the
# longest journey is to the station just behind.
# The network is from the course INFO-F-302, Université libre de Bruxelles, 2018.

name: Cycle
description: One train circles four stations on a one-way ring.

stations:
  - {name: A}                  # big, with room for one train
  - {name: B}
  - {name: C}
  - {name: D}

segments:
  - {from: A, to: B, minutes: 1, oneWay: true}
  - {from: B, to: C, minutes: 1, oneWay: true}
  - {from: C, to: D, minutes: 1, oneWay: true}
  - {from: D, to: A, minutes: 1, oneWay: true}

trains: {slow: 1}
timeSlots: 26
timeWait: 3
timeWindow: 14
travelDuration: 12
