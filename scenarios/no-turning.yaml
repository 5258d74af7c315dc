# Infeasible, because no train can turn at Pier. The way on is the long line back
# to Depot, so nobody gets from Pier to Market in time. Without canTurn: false,
# the train shuttles along the two short segments.

name: No turning
description: Infeasible. The train cannot turn at Pier, and the way round is too long.

stations:
  - {name: Depot}
  - {name: Market}
  - {name: Pier, canTurn: false}

segments:
  - {from: Depot, to: Market, minutes: 2}
  - {from: Market, to: Pier, minutes: 2}
  - {from: Pier, to: Depot, minutes: 9}

trains: {slow: 1}
timeSlots: 50
timeWait: 1
timeWindow: 12
travelDuration: 6

extensions:
  slidingWindows: true
  endMargin: true
