# A network with a choice of routes: most pairs can be served directly or by way
# of Ottignies, the only station that a fast train may run through.
# The network is from the course INFO-F-302, Université libre de Bruxelles, 2018.

name: Belgium
description: Three trains join four Belgian towns every 20 minutes for three hours.

stations:
  - {name: Bruxelles, size: big, capacity: 10}
  - {name: Charleroi, size: big, capacity: 10}
  - {name: Ottignies, size: small, capacity: 10}
  - {name: Namur, size: big, capacity: 10}

segments:
  - {from: Bruxelles, to: Charleroi, minutes: 4}
  - {from: Bruxelles, to: Ottignies, minutes: 2}
  - {from: Charleroi, to: Ottignies, minutes: 3}
  - {from: Charleroi, to: Namur, minutes: 4}
  - {from: Ottignies, to: Namur, minutes: 3}

trains: {slow: 2, fast: 1}
timeSlots: 180
timeWait: 2
timeWindow: 20
travelDuration: 15
