# yaml-language-server: $schema=../../../schemas/unit.json
description: The specimen measured in Surabaya in 2024. Each threshold is the mean of its published trips.
protection:
  trip_index: { at: 61.043 } # 60.955, 61.377 and 60.796
  charge_over_temperature: { at: 45.19 °C } # 45.123 and 45.26
  high_soc: { at: 84.997 % } # 84.99, 84.99 and 85.01
  low_soc: { at: 40.047 % } # 39.97, 39.99 and 40.182
