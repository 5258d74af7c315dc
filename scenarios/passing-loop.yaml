# Two trains share a single track by passing at a loop half way, where nobody
# boards. Give the loop a capacity of 1, and they cannot pass. Make it a station
# with passengers, and the stop there makes the journey too long.

name: Passing loop
description: Feasible only because two trains can pass at the loop in the middle.

stations:
  - {name: Valley, capacity: 2}
  - {name: Loop, capacity: 2, passengers: false}
  - {name: Summit, capacity: 2}

segments:
  - {from: Valley, to: Loop, minutes: 5, singleTrack: true}
  - {from: Loop, to: Summit, minutes: 5, singleTrack: true}

trains: {slow: 2}
timeSlots: 60
timeWait: 2
timeWindow: 15
travelDuration: 12

extensions:
  slidingWindows: true
  endMargin: true
