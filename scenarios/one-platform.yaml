# Infeasible, because a station is too small. Every 5 minutes a train must stand
# at Bridge on its way east and another on its way west, 4 minutes each, and
# Bridge has one platform. A second one is all it takes.

name: One platform
description: Infeasible. Trains in both directions need the only platform at Bridge.

stations:
  - {name: West, capacity: 2}
  - {name: Bridge, capacity: 1}
  - {name: East, capacity: 2}

segments:
  - {from: West, to: Bridge, minutes: 1}
  - {from: Bridge, to: East, minutes: 1}

trains: {slow: 4}
timeSlots: 40
timeWait: 4
timeWindow: 5
travelDuration: 7

extensions:
  slidingWindows: true
  endMargin: true
