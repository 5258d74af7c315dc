# Feasible with the end margin, infeasible without. The last sliding window opens
# 10 minutes before the timetable ends, and Coast to Summit takes 12: the railway
# is sound, but the horizon cuts its last journey off.

name: End margin
description: Switch the end margin off, and the last window asks for a journey that cannot end in time.

stations:
  - {name: Coast, capacity: 2}
  - {name: Valley, capacity: 2}
  - {name: Summit, capacity: 2}

segments:
  - {from: Coast, to: Valley, minutes: 5}
  - {from: Valley, to: Summit, minutes: 5}

trains: {slow: 3}
timeSlots: 60
timeWait: 1
timeWindow: 10
travelDuration: 14

extensions:
  slidingWindows: true
  endMargin: true              # false makes it infeasible
