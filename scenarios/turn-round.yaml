# Infeasible, because the one train needs 5 minutes to turn at each end. That
# makes its round trip 20 minutes, and it must be back in 15. It would be with
# --turn-round 2.

name: Turn-round
description: Infeasible. Turning at each end leaves one train no time for a service every 15 minutes.

stations:
  - {name: Quay}
  - {name: Castle}

segments:
  - {from: Quay, to: Castle, minutes: 5}

trains: {slow: 1}
timeSlots: 60
timeWait: 1
timeWindow: 15
travelDuration: 6
turnRound: 5

extensions:
  slidingWindows: true
  endMargin: true
