# Infeasible, because the junction has no curve between its two branches. From
# Hill to Lake, a train must go into Town and back, which takes too long. Add
# [Hill, Lake] to through, and it does not.

name: Junction
description: Infeasible. No train can run from one branch straight onto the other.

stations:
  - {name: Town, capacity: 2}
  - {name: Fork, capacity: 2, passengers: false, through: [[Town, Hill], [Town, Lake]]}
  - {name: Hill, capacity: 2}
  - {name: Lake, capacity: 2}

segments:
  - {from: Town, to: Fork, minutes: 3}
  - {from: Fork, to: Hill, minutes: 2}
  - {from: Fork, to: Lake, minutes: 2}

trains: {slow: 2}
timeSlots: 50
timeWait: 1
timeWindow: 18
travelDuration: 7

extensions:
  slidingWindows: true
  endMargin: true
