# Infeasible, because the fleet is too small. There and back takes 24 minutes, so
# a train every 10 minutes takes three trains, and there are two.

name: Too few trains
description: Infeasible. Two trains cannot keep a 10-minute service on a 24-minute round trip.

stations:
  - {name: West, capacity: 2}
  - {name: Centre, capacity: 2}
  - {name: East, capacity: 2}

segments:
  - {from: West, to: Centre, minutes: 5}
  - {from: Centre, to: East, minutes: 5}

trains: {slow: 2}
timeSlots: 72
timeWait: 1
timeWindow: 10
travelDuration: 14

extensions:
  slidingWindows: true
  endMargin: true
