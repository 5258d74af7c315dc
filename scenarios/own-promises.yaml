# Feasible with only its listed promises, infeasible with everyPair. One train serves
# the airport every 8 minutes and the village every 16. Nobody is promised a journey
# from the one to the other, which cannot be made in the 4 minutes allowed.

name: Promises of their own
description: Switch everyPair on, and the journey from end to end is promised too, but takes too long.

stations:
  - {name: Airport}
  - {name: City}
  - {name: Village}

segments:
  - {from: Airport, to: City, minutes: 1}
  - {from: City, to: Village, minutes: 2}

trains: {slow: 1}
timeSlots: 48
timeWait: 1
timeWindow: 8
travelDuration: 4

everyPair: false               # true makes it infeasible
promises:
  - {from: Airport, to: City, travelDuration: 2}
  - {from: City, to: Village, timeWindow: 16}

extensions:
  period: 16
