# Feasible as it stands, infeasible with the detour limit. One train that circles the
# ring serves every pair, but takes some passengers the long way round: 18 minutes
# to a neighbour that is 6 minutes away.

name: Detour limit
description: Switch the detour limit on, and nobody may be taken the long way round the ring.

stations:
  - {name: North}
  - {name: East}
  - {name: South}
  - {name: West}

segments:
  - {from: North, to: East, minutes: 5}
  - {from: East, to: South, minutes: 5}
  - {from: South, to: West, minutes: 5}
  - {from: West, to: North, minutes: 5}

trains: {slow: 1}
timeSlots: 72
timeWait: 1
timeWindow: 24
travelDuration: 18

extensions:
  period: 24
  detourLimit: null            # 10 makes it infeasible
