# Feasible as it stands, infeasible with sliding windows. The shuttle leaves each
# end every 8 minutes. For a while that hits every fixed window of 7, early in one
# and later in the next; but some 7 minutes in a row always pass without it.

name: Sliding windows
description: Switch sliding windows on, and the one shuttle is no longer enough.

stations:
  - {name: Town}
  - {name: Harbour}

segments:
  - {from: Town, to: Harbour, minutes: 3}

trains: {slow: 1}
timeSlots: 28
timeWait: 1
timeWindow: 7
travelDuration: 4

extensions:
  slidingWindows: false        # true makes it infeasible
  endMargin: true
