# Infeasible, because the two directions share one track. A train each way takes
# it for 18 minutes, and one must leave each end every 12. Without singleTrack,
# the two trains pass on the way.

name: Single track
description: Infeasible. Trains each way every 12 minutes cannot share one track.

stations:
  - {name: Town, capacity: 2}
  - {name: Coast, capacity: 2}

segments:
  - {from: Town, to: Coast, minutes: 8, singleTrack: true}

trains: {slow: 2}
timeSlots: 60
timeWait: 1
timeWindow: 12
travelDuration: 9

extensions:
  slidingWindows: true
  endMargin: true
