# Feasible as it stands, infeasible with the delay limit. Three trains share two
# platforms, so one is always out on the line, waiting for another to finish its
# 6 minutes in a station. The limit lets a run of 1 minute take only 2.

name: Delay limit
description: Switch the delay limit on, and no train may wait outside a full station.

stations:
  - {name: Quay, capacity: 1}
  - {name: Market, capacity: 1}

segments:
  - {from: Quay, to: Market, minutes: 1}

trains: {slow: 3}
timeSlots: 31
timeWait: 6
timeWindow: 10
travelDuration: 8

extensions:
  delayLimit: null             # 100 makes it infeasible
