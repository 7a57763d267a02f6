# yaml-language-server: $schema=../schemas/procedure.json
# A capacity test, to change into your own.
#   See the plan:  testbench check <name> --pack reference-motorcycle --rig sim
#   Rehearse it:   testbench run <name> --pack reference-motorcycle --rig sim
title: "<name>"

# A run can change these with --set NAME=VALUE.
parameters:
  least_share: { value: 90 %, about: The share of its rated capacity that the pack must give }

steps:
  - title: Charge fully
    charge: { current: pack.cycling.charge_current, end_current: pack.cycling.end_current }
    timeout: 24 h               # Every step needs an end. Reaching a timeout makes the test INCONCLUSIVE.
  - rest: 30 min
  - id: drain                   # By this name, criteria refer to the step.
    title: Discharge at C/3
    discharge: C/3
    until:
      empty: voltage <= pack.cycling.empty_voltage
    timeout: 5 h
  - rest: 30 min

# What the report shows.
measure:
  capacity: { value: drain.charge, title: Discharged capacity }

# What is asked of the pack: one that is broken is a FAIL. What is asked of the bench goes under 'conditions'.
criteria:
  - id: holds-capacity
    title: The pack gives its share of the rated capacity
    require: drain.charge >= least_share * pack.capacity
