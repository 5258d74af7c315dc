# Feasible with only its listed promises, infeasible with everyPair. One train can
# give the busy pair a service every 12 minutes and the branch one every 24, but not
# every pair one every 8.

name: Promises of their own
description: Switch everyPair on, and one train can no longer keep the promises.

stations:
  - {name: Airport}
  - {name: City}
  - {name: Village}

segments:
  - {from: Airport, to: City, minutes: 1}
  - {from: City, to: Village, minutes: 3}

trains: {slow: 1}
timeSlots: 49
timeWait: 1
timeWindow: 8
travelDuration: 8

everyPair: false               # true makes it infeasible
promises:
  - {from: Airport, to: City, timeWindow: 12, travelDuration: 2}
  - {from: City, to: Village, timeWindow: 24}
