# A real commuter line: six stopping trains join each two of its 23 stations
# every half hour. Try five, or trade a slow train for a fast one.
#
# Station names, coordinates and running times are from the GTFS feed of
# Caltrain, June 2026. Platform counts, the fleet and the service targets
# are assumptions, not the operator's figures.

name: Caltrain
description: >-
  San Francisco to San Jose, every 30 minutes. Network from Caltrain's feed of June 2026.
  Platforms, fleet and targets are assumptions, not the operator's figures.

stations:
  - {name: San Francisco, size: big, capacity: 4, lat: 37.7764, lon: -122.39491}
  - {name: 22nd Street, size: big, capacity: 2, lat: 37.75697, lon: -122.39249}
  - {name: Bayshore, size: small, capacity: 2, lat: 37.70766, lon: -122.40166}
  - {name: South San Francisco, size: big, capacity: 2, lat: 37.65594, lon: -122.40498}
  - {name: San Bruno, size: small, capacity: 2, lat: 37.63046, lon: -122.41171}
  - {name: Millbrae, size: big, capacity: 2, lat: 37.5999, lon: -122.38675}
  - {name: Broadway, size: small, capacity: 2, lat: 37.58726, lon: -122.362}
  - {name: Burlingame, size: small, capacity: 2, lat: 37.57985, lon: -122.34418}
  - {name: San Mateo, size: big, capacity: 2, lat: 37.56824, lon: -122.3239}
  - {name: Hayward Park, size: small, capacity: 2, lat: 37.55316, lon: -122.30949}
  - {name: Hillsdale, size: big, capacity: 2, lat: 37.54239, lon: -122.30161}
  - {name: Belmont, size: small, capacity: 2, lat: 37.52133, lon: -122.2763}
  - {name: San Carlos, size: small, capacity: 2, lat: 37.50803, lon: -122.2602}
  - {name: Redwood City, size: big, capacity: 2, lat: 37.48586, lon: -122.2315}
  - {name: Menlo Park, size: small, capacity: 2, lat: 37.4548, lon: -122.18245}
  - {name: Palo Alto, size: big, capacity: 2, lat: 37.44322, lon: -122.16429}
  - {name: California Avenue, size: small, capacity: 2, lat: 37.42883, lon: -122.14113}
  - {name: San Antonio, size: small, capacity: 2, lat: 37.40724, lon: -122.10712}
  - {name: Mountain View, size: big, capacity: 2, lat: 37.39507, lon: -122.07722}
  - {name: Sunnyvale, size: big, capacity: 2, lat: 37.37893, lon: -122.0315}
  - {name: Lawrence, size: small, capacity: 2, lat: 37.3707, lon: -121.9969}
  - {name: Santa Clara, size: small, capacity: 2, lat: 37.35338, lon: -121.93646}
  - {name: San Jose Diridon, size: big, capacity: 4, lat: 37.32969, lon: -121.90321}

segments:
  - {from: San Francisco, to: 22nd Street, minutes: 5}
  - {from: 22nd Street, to: Bayshore, minutes: 4}
  - {from: Bayshore, to: South San Francisco, minutes: 4}
  - {from: South San Francisco, to: San Bruno, minutes: 2}
  - {from: San Bruno, to: Millbrae, minutes: 2}
  - {from: Millbrae, to: Broadway, minutes: 2}
  - {from: Broadway, to: Burlingame, minutes: 1}
  - {from: Burlingame, to: San Mateo, minutes: 2}
  - {from: San Mateo, to: Hayward Park, minutes: 1}
  - {from: Hayward Park, to: Hillsdale, minutes: 1}
  - {from: Hillsdale, to: Belmont, minutes: 2}
  - {from: Belmont, to: San Carlos, minutes: 1}
  - {from: San Carlos, to: Redwood City, minutes: 3}
  - {from: Redwood City, to: Menlo Park, minutes: 4}
  - {from: Menlo Park, to: Palo Alto, minutes: 2}
  - {from: Palo Alto, to: California Avenue, minutes: 2}
  - {from: California Avenue, to: San Antonio, minutes: 2}
  - {from: San Antonio, to: Mountain View, minutes: 2}
  - {from: Mountain View, to: Sunnyvale, minutes: 3}
  - {from: Sunnyvale, to: Lawrence, minutes: 2}
  - {from: Lawrence, to: Santa Clara, minutes: 4}
  - {from: Santa Clara, to: San Jose Diridon, minutes: 5}

trains: {slow: 6, fast: 0}
startTime: "06:00"
timeSlots: 300          # five hours
timeWait: 1
timeWindow: 30
travelDuration: 80

extensions:
  slidingWindows: true
  nbChange: 0
  delayLimit: 100
  endMargin: true
