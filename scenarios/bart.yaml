# A whole metro network: 26 trains serve each two of its 48 stations every half
# hour, with at most two changes. "railsat optimize bart" looks for a smaller fleet.
#
# Station names, coordinates and running times are from the GTFS feed of
# Bay Area Rapid Transit, May 2018. Platform counts, the fleet and the
# service targets are assumptions, not the operator's figures.

name: BART
description: >-
  The Bay Area's metro, every 30 minutes with two changes. Network from BART's feed of May 2018.
  Platforms, fleet and targets are assumptions, not the operator's figures.

stations:
  - {name: Antioch, size: big, capacity: 4, lat: 37.99539, lon: -121.78042}
  - {name: Pittsburg Center, size: small, capacity: 2, lat: 38.01694, lon: -121.88946}
  - {name: Pittsburg/Bay Point, size: small, capacity: 2, lat: 38.01891, lon: -121.94515}
  - {name: North Concord/Martinez, size: small, capacity: 2, lat: 38.00319, lon: -122.02465}
  - {name: Concord, size: small, capacity: 2, lat: 37.97374, lon: -122.02909}
  - {name: Pleasant Hill/Contra Costa Centre, size: small, capacity: 2, lat: 37.92847, lon: -122.05601}
  - {name: Walnut Creek, size: small, capacity: 2, lat: 37.90552, lon: -122.06753}
  - {name: Lafayette, size: small, capacity: 2, lat: 37.89318, lon: -122.12463}
  - {name: Orinda, size: small, capacity: 2, lat: 37.87836, lon: -122.18379}
  - {name: Rockridge, size: small, capacity: 2, lat: 37.8447, lon: -122.25137}
  - {name: MacArthur, size: big, capacity: 4, lat: 37.82906, lon: -122.26704}
  - {name: 19th St. Oakland, size: small, capacity: 2, lat: 37.80835, lon: -122.2686}
  - {name: 12th St. Oakland City Center, size: big, capacity: 4, lat: 37.80377, lon: -122.27145}
  - {name: West Oakland, size: big, capacity: 4, lat: 37.80487, lon: -122.29514}
  - {name: Embarcadero, size: small, capacity: 2, lat: 37.79287, lon: -122.39702}
  - {name: Montgomery St., size: small, capacity: 2, lat: 37.78941, lon: -122.40107}
  - {name: Powell St., size: small, capacity: 2, lat: 37.78447, lon: -122.40797}
  - {name: Civic Center/UN Plaza, size: small, capacity: 2, lat: 37.77973, lon: -122.41412}
  - {name: 16th St. Mission, size: small, capacity: 2, lat: 37.76506, lon: -122.41969}
  - {name: 24th St. Mission, size: small, capacity: 2, lat: 37.75247, lon: -122.41814}
  - {name: Glen Park, size: small, capacity: 2, lat: 37.73306, lon: -122.43382}
  - {name: Balboa Park, size: small, capacity: 2, lat: 37.72158, lon: -122.44751}
  - {name: Daly City, size: small, capacity: 2, lat: 37.70612, lon: -122.46908}
  - {name: Colma, size: small, capacity: 2, lat: 37.68464, lon: -122.46623}
  - {name: South San Francisco, size: small, capacity: 2, lat: 37.66425, lon: -122.44396}
  - {name: San Bruno, size: big, capacity: 4, lat: 37.63776, lon: -122.41629}
  - {name: San Francisco International Airport, size: small, capacity: 2, lat: 37.61597, lon: -122.39241}
  - {name: Millbrae, size: small, capacity: 2, lat: 37.60027, lon: -122.3867}
  - {name: Ashby, size: small, capacity: 2, lat: 37.8528, lon: -122.27006}
  - {name: Downtown Berkeley, size: small, capacity: 2, lat: 37.8701, lon: -122.26813}
  - {name: North Berkeley, size: small, capacity: 2, lat: 37.87397, lon: -122.28344}
  - {name: El Cerrito Plaza, size: small, capacity: 2, lat: 37.90263, lon: -122.2989}
  - {name: El Cerrito del Norte, size: small, capacity: 2, lat: 37.92509, lon: -122.31679}
  - {name: Richmond, size: big, capacity: 4, lat: 37.93685, lon: -122.3531}
  - {name: Lake Merritt, size: big, capacity: 4, lat: 37.79703, lon: -122.26518}
  - {name: Fruitvale, size: small, capacity: 2, lat: 37.77484, lon: -122.22418}
  - {name: Coliseum, size: big, capacity: 4, lat: 37.75366, lon: -122.19687}
  - {name: San Leandro, size: small, capacity: 2, lat: 37.72195, lon: -122.16084}
  - {name: Bay Fair, size: big, capacity: 4, lat: 37.69692, lon: -122.12651}
  - {name: Hayward, size: small, capacity: 2, lat: 37.66972, lon: -122.08702}
  - {name: South Hayward, size: small, capacity: 2, lat: 37.63437, lon: -122.05719}
  - {name: Union City, size: small, capacity: 2, lat: 37.59063, lon: -122.01739}
  - {name: Fremont, size: small, capacity: 2, lat: 37.55747, lon: -121.97661}
  - {name: Warm Springs/South Fremont, size: big, capacity: 4, lat: 37.50217, lon: -121.93931}
  - {name: Castro Valley, size: small, capacity: 2, lat: 37.69075, lon: -122.0756}
  - {name: West Dublin/Pleasanton, size: small, capacity: 2, lat: 37.69976, lon: -121.92824}
  - {name: Dublin/Pleasanton, size: big, capacity: 4, lat: 37.70169, lon: -121.89918}
  - {name: Oakland International Airport, size: big, capacity: 4, lat: 37.71324, lon: -122.21219}

segments:
  - {from: Antioch, to: Pittsburg Center, minutes: 6}
  - {from: Pittsburg Center, to: Pittsburg/Bay Point, minutes: 7}
  - {from: Pittsburg/Bay Point, to: North Concord/Martinez, minutes: 6}
  - {from: North Concord/Martinez, to: Concord, minutes: 3}
  - {from: Concord, to: Pleasant Hill/Contra Costa Centre, minutes: 4}
  - {from: Pleasant Hill/Contra Costa Centre, to: Walnut Creek, minutes: 2}
  - {from: Walnut Creek, to: Lafayette, minutes: 3}
  - {from: Lafayette, to: Orinda, minutes: 4}
  - {from: Orinda, to: Rockridge, minutes: 5}
  - {from: Rockridge, to: MacArthur, minutes: 2}
  - {from: MacArthur, to: 19th St. Oakland, minutes: 3}
  - {from: MacArthur, to: Ashby, minutes: 3}
  - {from: 19th St. Oakland, to: 12th St. Oakland City Center, minutes: 1}
  - {from: 12th St. Oakland City Center, to: West Oakland, minutes: 3}
  - {from: 12th St. Oakland City Center, to: Lake Merritt, minutes: 2}
  - {from: West Oakland, to: Embarcadero, minutes: 6}
  - {from: West Oakland, to: Lake Merritt, minutes: 4}
  - {from: Embarcadero, to: Montgomery St., minutes: 1}
  - {from: Montgomery St., to: Powell St., minutes: 1}
  - {from: Powell St., to: Civic Center/UN Plaza, minutes: 1}
  - {from: Civic Center/UN Plaza, to: 16th St. Mission, minutes: 1}
  - {from: 16th St. Mission, to: 24th St. Mission, minutes: 1}
  - {from: 24th St. Mission, to: Glen Park, minutes: 2}
  - {from: Glen Park, to: Balboa Park, minutes: 1}
  - {from: Balboa Park, to: Daly City, minutes: 3}
  - {from: Daly City, to: Colma, minutes: 3}
  - {from: Colma, to: South San Francisco, minutes: 2}
  - {from: South San Francisco, to: San Bruno, minutes: 3}
  - {from: San Bruno, to: San Francisco International Airport, minutes: 3}
  - {from: San Bruno, to: Millbrae, minutes: 3}
  - {from: San Francisco International Airport, to: Millbrae, minutes: 6}
  - {from: Ashby, to: Downtown Berkeley, minutes: 1}
  - {from: Downtown Berkeley, to: North Berkeley, minutes: 1}
  - {from: North Berkeley, to: El Cerrito Plaza, minutes: 2}
  - {from: El Cerrito Plaza, to: El Cerrito del Norte, minutes: 2}
  - {from: El Cerrito del Norte, to: Richmond, minutes: 3}
  - {from: Lake Merritt, to: Fruitvale, minutes: 3}
  - {from: Fruitvale, to: Coliseum, minutes: 3}
  - {from: Coliseum, to: San Leandro, minutes: 3}
  - {from: Coliseum, to: Oakland International Airport, minutes: 7}
  - {from: San Leandro, to: Bay Fair, minutes: 3}
  - {from: Bay Fair, to: Hayward, minutes: 3}
  - {from: Bay Fair, to: Castro Valley, minutes: 4}
  - {from: Hayward, to: South Hayward, minutes: 3}
  - {from: South Hayward, to: Union City, minutes: 4}
  - {from: Union City, to: Fremont, minutes: 4}
  - {from: Fremont, to: Warm Springs/South Fremont, minutes: 5}
  - {from: Castro Valley, to: West Dublin/Pleasanton, minutes: 9}
  - {from: West Dublin/Pleasanton, to: Dublin/Pleasanton, minutes: 2}

trains: {slow: 26, fast: 0}
startTime: "06:00"
timeSlots: 360          # six hours
timeWait: 1
timeWindow: 30
travelDuration: 140

extensions:
  slidingWindows: true
  nbChange: 2
  delayLimit: 100
  endMargin: true
