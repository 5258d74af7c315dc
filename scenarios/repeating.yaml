# Infeasible, because of the period. The one train is back after 12 minutes, which
# is often enough, but it cannot do the same thing every 10. There is a timetable
# with --no-period, and one that repeats with --period 15.

name: A timetable that repeats
description: Infeasible. A round trip of 12 minutes cannot repeat every 10.

stations:
  - {name: Ferry}
  - {name: Square}

segments:
  - {from: Ferry, to: Square, minutes: 5}

trains: {slow: 1}
timeSlots: 60
timeWait: 1
timeWindow: 15
travelDuration: 6

extensions:
  slidingWindows: true
  endMargin: true
  period: 10
