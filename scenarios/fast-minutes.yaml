# The journey must take at most 8 minutes. A slow train needs 10 on the segment
# and a fast one 7, so it takes a fast one. Without fastMinutes, both need 10.

name: Quicker fast trains
description: Feasible only because a fast train covers the segment in less time.

stations:
  - {name: Capital}
  - {name: Port}

segments:
  - {from: Capital, to: Port, minutes: 10, fastMinutes: 7}

trains: {fast: 1}
timeSlots: 60
timeWait: 1
timeWindow: 20
travelDuration: 8

extensions:
  slidingWindows: true
  endMargin: true
