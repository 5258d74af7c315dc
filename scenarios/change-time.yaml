# Infeasible, and only because of the change time. No train runs through Central, so
# passengers between the two lines must change there. The rides take 6 minutes, and
# a walk of 4 between the platforms makes that longer than the 8 that are promised.

name: Change time
description: Shorten the walk between the platforms at Central, and passengers make their connections.

stations:
  - {name: Harbour}
  - {name: Central, capacity: 2, through: []}
  - {name: Campus}

segments:
  - {from: Harbour, to: Central, minutes: 2}
  - {from: Central, to: Campus, minutes: 2}

trains: {slow: 2}
timeSlots: 40
timeWait: 1
timeWindow: 10
travelDuration: 8
changeTime: 4                  # 2 makes it feasible

extensions:
  nbChange: 1
  period: 10
