# A small metro with junctions and loops: eight trains serve its 13 stations
# every 20 minutes, if passengers may change once.
#
# Station names, coordinates and running times are from the GTFS feed of
# PATH, December 2025. Platform counts, the fleet and the service targets
# are assumptions, not the operator's figures.

name: PATH
description: >-
  New York to New Jersey, every 20 minutes with one change. Network from PATH's feed of December 2025.
  Platforms, fleet and targets are assumptions, not the operator's figures.

stations:
  - {name: 33rd Street, size: big, capacity: 4, lat: 40.74912, lon: -73.98827}
  - {name: 23rd Street, size: small, capacity: 2, lat: 40.7429, lon: -73.99278}
  - {name: 14th Street, size: small, capacity: 2, lat: 40.73735, lon: -73.99684}
  - {name: 9th Street, size: small, capacity: 2, lat: 40.73424, lon: -73.9991}
  - {name: Christopher Street, size: big, capacity: 4, lat: 40.73295, lon: -74.00707}
  - {name: Hoboken, size: small, capacity: 2, lat: 40.73586, lon: -74.02922}
  - {name: Newport, size: big, capacity: 4, lat: 40.72699, lon: -74.03383}
  - {name: Exchange Place, size: big, capacity: 4, lat: 40.71676, lon: -74.03238}
  - {name: Grove Street, size: big, capacity: 4, lat: 40.71966, lon: -74.04245}
  - {name: Journal Square, size: small, capacity: 2, lat: 40.73301, lon: -74.06289}
  - {name: Newark, size: big, capacity: 4, lat: 40.73454, lon: -74.16375}
  - {name: Harrison, size: small, capacity: 2, lat: 40.73942, lon: -74.15587}
  - {name: World Trade Center, size: big, capacity: 4, lat: 40.71271, lon: -74.01193}

segments:
  - {from: 33rd Street, to: 23rd Street, minutes: 1}
  - {from: 23rd Street, to: 14th Street, minutes: 1}
  - {from: 14th Street, to: 9th Street, minutes: 1}
  - {from: 9th Street, to: Christopher Street, minutes: 1}
  - {from: Christopher Street, to: Hoboken, minutes: 8}
  - {from: Christopher Street, to: Newport, minutes: 7}
  - {from: Hoboken, to: Newport, minutes: 3}
  - {from: Newport, to: Exchange Place, minutes: 7}
  - {from: Newport, to: Grove Street, minutes: 3}
  - {from: Exchange Place, to: Grove Street, minutes: 2}
  - {from: Exchange Place, to: World Trade Center, minutes: 3}
  - {from: Grove Street, to: Journal Square, minutes: 3}
  - {from: Journal Square, to: Harrison, minutes: 10}
  - {from: Newark, to: Harrison, minutes: 1}

trains: {slow: 8, fast: 0}
startTime: "06:00"
timeSlots: 180          # three hours
timeWait: 1
timeWindow: 20
travelDuration: 55

extensions:
  slidingWindows: true
  nbChange: 1
  delayLimit: 100
  endMargin: true
