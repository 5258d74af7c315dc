# Why a railway has two kinds of train. A to C must take 3 minutes, which only a
# train that runs through B can do; B is then left to the slow trains.
# The network is from the course INFO-F-302, Université libre de Bruxelles, 2018.

name: Slow and fast
description: One express runs through B while two stopping trains serve it.

stations:
  - {name: A, size: big, capacity: 2}
  - {name: B, size: small, capacity: 3}
  - {name: C, size: big, capacity: 2}

segments:
  - {from: A, to: B, minutes: 1}
  - {from: B, to: C, minutes: 1}

trains: {slow: 2, fast: 1}     # fast trains may run through small stations
timeSlots: 26                  # the length of the timetable, in minutes
timeWait: 3                    # the least stay in a station
timeWindow: 10                 # every pair of stations is served this often
travelDuration: 3              # the longest journey that counts
