# Feasible with one change, infeasible with none. Two trains cannot run directly
# between each two of three branches in time, but they can meet at the junction.

name: Changing trains
description: Set NbChange to 0, and two trains can no longer serve three branches.

stations:
  - {name: North}
  - {name: Junction, capacity: 2}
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
  nbChange: 1                  # 0 makes it infeasible
  endMargin: true
