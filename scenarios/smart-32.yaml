# Sonoma–Marin Area Rail Transit, which is mostly single track. Six trains run
# every 32 minutes, because at that interval they meet where they can pass.
#
# Stations, running times and the places to pass are from JamieRuderman/smart-trip,
# which holds the 511 feed of August 2026 and a track diagram that is not the
# operator's. Times are rounded to minutes, so this is a sketch. Platform counts,
# the turn-round, the fleet and the targets are assumptions, not the operator's
# figures.

name: SMART every 32 minutes
description: >-
  Larkspur to Windsor on single track, every 32 minutes.
  A sketch from JamieRuderman/smart-trip: the 511 feed of August 2026, and a track diagram that is not the operator's.
  Platforms, turn-round, fleet and targets are assumptions, not the operator's figures.

stations:
  - {name: Larkspur, capacity: 2, lat: 37.9478, lon: -122.5125}
  - {name: San Rafael loop south, capacity: 2, passengers: false, canTurn: false}
  - {name: San Rafael, capacity: 2, lat: 37.972, lon: -122.5227, canTurn: false}
  - {name: Marin Civic Center, capacity: 1, lat: 38.0012, lon: -122.5378, canTurn: false}
  - {name: Novato Hamilton, capacity: 1, lat: 38.0563, lon: -122.5239, canTurn: false}
  - {name: Hamilton loop south, capacity: 2, passengers: false, canTurn: false}
  - {name: Hamilton loop north, capacity: 2, passengers: false, canTurn: false}
  - {name: Novato Downtown, capacity: 1, lat: 38.106, lon: -122.5644, canTurn: false}
  - {name: Novato San Marin, capacity: 1, lat: 38.1209, lon: -122.5661, canTurn: false}
  - {name: Petaluma loop south, capacity: 2, passengers: false, canTurn: false}
  - {name: Petaluma loop north, capacity: 2, passengers: false, canTurn: false}
  - {name: Petaluma Downtown, capacity: 1, lat: 38.2373, lon: -122.6348, canTurn: false}
  - {name: Petaluma North, capacity: 1, lat: 38.2669, lon: -122.655, canTurn: false}
  - {name: Cotati, capacity: 2, lat: 38.331, lon: -122.6911, canTurn: false}
  - {name: Rohnert Park, capacity: 1, lat: 38.3471, lon: -122.701, canTurn: false}
  - {name: Santa Rosa Downtown, capacity: 2, lat: 38.4376, lon: -122.7218, canTurn: false}
  - {name: Santa Rosa North, capacity: 2, lat: 38.4552, lon: -122.7365, canTurn: false}
  - {name: Sonoma County Airport, capacity: 1, lat: 38.5098, lon: -122.7841, canTurn: false}
  - {name: Airport loop, capacity: 2, passengers: false, canTurn: false}
  - {name: Windsor, capacity: 2, lat: 38.5491, lon: -122.8185}

segments:
  - {from: Larkspur, to: San Rafael loop south, minutes: 4, singleTrack: true}
  - {from: San Rafael loop south, to: San Rafael, minutes: 2}
  - {from: San Rafael, to: Marin Civic Center, minutes: 4, singleTrack: true}
  - {from: Marin Civic Center, to: Novato Hamilton, minutes: 5, singleTrack: true}
  - {from: Novato Hamilton, to: Hamilton loop south, minutes: 2, singleTrack: true}
  - {from: Hamilton loop south, to: Hamilton loop north, minutes: 2}
  - {from: Hamilton loop north, to: Novato Downtown, minutes: 1, singleTrack: true}
  - {from: Novato Downtown, to: Novato San Marin, minutes: 2, singleTrack: true}
  - {from: Novato San Marin, to: Petaluma loop south, minutes: 10, singleTrack: true}
  - {from: Petaluma loop south, to: Petaluma loop north, minutes: 1}
  - {from: Petaluma loop north, to: Petaluma Downtown, minutes: 1, singleTrack: true}
  - {from: Petaluma Downtown, to: Petaluma North, minutes: 4, singleTrack: true}
  - {from: Petaluma North, to: Cotati, minutes: 7, singleTrack: true}
  - {from: Cotati, to: Rohnert Park, minutes: 3, singleTrack: true}
  - {from: Rohnert Park, to: Santa Rosa Downtown, minutes: 7, singleTrack: true}
  - {from: Santa Rosa Downtown, to: Santa Rosa North, minutes: 3}
  - {from: Santa Rosa North, to: Sonoma County Airport, minutes: 5, singleTrack: true}
  - {from: Sonoma County Airport, to: Airport loop, minutes: 1, singleTrack: true}
  - {from: Airport loop, to: Windsor, minutes: 3, singleTrack: true}

trains: {slow: 6}
startTime: "06:00"
timeSlots: 240
timeWait: 1
timeWindow: 32
travelDuration: 84
turnRound: 8

extensions:
  slidingWindows: true
  endMargin: true
  period: 32
