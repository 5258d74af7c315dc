# Infeasible, and only because of the change time. Two trains serve three branches
# by meeting at the junction, but a walk of 6 minutes between its platforms makes
# every journey with a change too long.

name: Change time
description: Take away the long walk at the junction, and passengers make their connections.

stations:
  - {name: North}
  - {name: Junction, capacity: 2, changeTime: 6}  # without changeTime it is feasible
  - {name: South}
  - {name: East}

segments:
  - {from: North, to: Junction, minutes: 2}
  - {from: Junction, to: South, minutes: 2}
  - {from: Junction, to: East, minutes: 2}

trains: {slow: 2}
timeSlots: 48
timeWait: 1
timeWindow: 12
travelDuration: 10

extensions:
  slidingWindows: true
  nbChange: 1
  endMargin: true
