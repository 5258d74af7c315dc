# Infeasible, because trains stand 4 minutes at Central, and 1 elsewhere. From
# West to East that makes 11 minutes, and 9 are allowed. Without Central's own
# timeWait it is 8.

name: A station's own dwell
description: Infeasible. The long stop at Central makes the journey through it too slow.

stations:
  - {name: West, capacity: 2}
  - {name: Central, capacity: 2, timeWait: 4}
  - {name: East, capacity: 2}

segments:
  - {from: West, to: Central, minutes: 3}
  - {from: Central, to: East, minutes: 3}

trains: {slow: 2}
timeSlots: 50
timeWait: 1
timeWindow: 15
travelDuration: 9

extensions:
  slidingWindows: true
  endMargin: true
