# A train every 5 minutes on a run of 8: the next must leave before the last has
# arrived. The headway lets it follow. With --no-headway a track holds one train
# at a time, and there is no timetable.

name: Headway
description: Feasible only because trains may follow each other, 3 minutes apart.

stations:
  - {name: Centre, capacity: 2}
  - {name: Airport, capacity: 2}

segments:
  - {from: Centre, to: Airport, minutes: 8}

trains: {slow: 4}
timeSlots: 40
timeWait: 1
timeWindow: 5
travelDuration: 9
headway: 3

extensions:
  slidingWindows: true
  endMargin: true
