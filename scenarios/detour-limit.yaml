# Feasible as it stands, infeasible with the detour limit. Hill and Lake are 5 minutes
# apart over the rails, but no train can run from the one branch onto the other. So
# passengers ride into Town and out again, which takes 13 minutes more.

name: Detour limit
description: Switch the detour limit on, and nobody may be taken from Hill to Lake by way of Town.

stations:
  - {name: Town}
  - {name: Fork, passengers: false, canTurn: false, through: [[Town, Hill], [Town, Lake]]}
  - {name: Hill}
  - {name: Lake}

segments:
  - {from: Town, to: Fork, minutes: 6}
  - {from: Fork, to: Hill, minutes: 2}
  - {from: Fork, to: Lake, minutes: 2}

trains: {slow: 1}
timeSlots: 72
timeWait: 1
timeWindow: 36
travelDuration: 20

extensions:
  period: 36
  detourLimit: null            # 10 makes it infeasible
