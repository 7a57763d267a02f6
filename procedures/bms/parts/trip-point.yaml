# yaml-language-server: $schema=../../../schemas/procedure.json
# Climbs through the tolerance band of a protection until the pack opens, then times it on a step to twice the band.
title: { en: Find the trip point, id: Cari titik pemutusan }
parameters:
  is_charge: { value: no, about: The direction of the current }
  watched: { about: What the protection watches }
  limit: { about: Its declared limit }
  tolerance: { value: 3 %, about: How far from that it may open }
  allowed: { value: 1 s, about: How soon it must open }
  centre: { about: The current at the limit }
  span: { about: The current from there to the edge of the band }
let:
  bound: limit * number(1 + tolerance)
steps:
  - id: below
    title: { en: Just below the limit, id: Sedikit di bawah batas }
    use: parts/trip-try
    with: { level: centre - span, is_charge: is_charge, watched: watched, bound: bound, allowed: allowed }
    criteria:
      - id: holds-below-limit
        title: { en: The pack stays closed just below its limit, id: Pak tetap tertutup sedikit di bawah batasnya }
        failure:
          en: The pack opened {tolerance} below its limit of {limit}.
          id: Pak membuka {tolerance} di bawah batasnya, {limit}.
        when: not tripped or held.is_for_current
        require: not tripped
  - use: parts/reclose
  - id: stairs
    title: { en: Raise the current until the pack opens, id: Naikkan arus hingga pak membuka }
    for_each: { share: [-0.67, -0.33, 0, 0.33, 0.67, 1.02, 1.5] }
    until: stair.tripped or stair.held.is_beyond
    steps:
      - id: stair
        use: parts/trip-try
        with: { level: centre + share * span, is_charge: is_charge, watched: watched, bound: bound, allowed: allowed }
        measure:
          # A quick BMS opens before the first scan, so only the setting is known.
          reached: { value: 'otherwise(held.seen, limit * (1 + share * tolerance))', report: no }
          at_current: { value: 'otherwise(held.seen_current, centre + share * span)', report: no }
    conditions:
      - id: protection-exercised
        title: { en: The trip point was found, id: Titik pemutusan ditemukan }
        failure:
          en: The pack neither opened inside its tolerance nor was shown to stay closed beyond it.
          id: Pak tidak membuka dalam toleransinya, dan tidak terbukti tetap tertutup di luarnya.
        require: stair.held.is_beyond or (stair.tripped and stair.reached <= bound * (1 + standard.tolerance.current))
  - use: parts/reclose
  - id: jump
    title: { en: Time the trip, id: Ukur waktu pemutusan }
    use: parts/trip-try
    with: { level: centre + 2 * span, is_charge: is_charge, watched: watched, bound: bound, allowed: allowed }
    conditions:
      - id: protection-exercised
        title: { en: The trip point was found, id: Titik pemutusan ditemukan }
        require: tripped or held.is_beyond
  - use: parts/reclose
measure:
  found: { value: 'if(stairs.stair.tripped, stairs.stair.reached)', report: no }
  found_current: { value: 'if(stairs.stair.tripped, stairs.stair.at_current)', report: no }
  reaction: { value: 'if(jump.tripped, jump.held.time_on)', report: no }
