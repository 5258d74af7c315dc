# A stop takes at least one slot. With slots of 30 seconds, the metro runs from
# end to end in 7.5 minutes, and 8 are allowed. Without slotSeconds a slot is a
# minute, and it takes 9.

name: Short slots
description: Feasible only because a stop can be as short as 30 seconds.

stations:
  - {name: Park, capacity: 2}
  - {name: Museum, capacity: 2}
  - {name: Opera, capacity: 2}
  - {name: Docks, capacity: 2}

segments:
  - {from: Park, to: Museum, minutes: 2}
  - {from: Museum, to: Opera, minutes: 2}
  - {from: Opera, to: Docks, minutes: 2}

trains: {slow: 2}
startTime: "07:00"
slotSeconds: 30
timeSlots: 30
timeWait: 0
timeWindow: 10
travelDuration: 8

extensions:
  slidingWindows: true
  endMargin: true
