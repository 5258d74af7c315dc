# Infeasible, because a journey is too long: the slow-fast network without its
# express. A slow train stands 3 minutes at B, so A to C takes 6, not 3.
# The network is from the course INFO-F-302, Université libre de Bruxelles, 2018.

name: No express
description: Infeasible. With slow trains only, A to C cannot be done in 3 minutes.

stations:
  - {name: A, size: big, capacity: 2}
  - {name: B, size: small, capacity: 3}
  - {name: C, size: big, capacity: 2}

segments:
  - {from: A, to: B, minutes: 1}
  - {from: B, to: C, minutes: 1}

trains: {slow: 3, fast: 0}
timeSlots: 26
timeWait: 3
timeWindow: 10
travelDuration: 3
