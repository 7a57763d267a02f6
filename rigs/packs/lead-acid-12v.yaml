# yaml-language-server: $schema=../../schemas/pack.json
# A lead-acid block with a bq34z100-G1 fuel gauge, which protects nothing (2019). Published figures, unless marked
# [A] (assumed).
title: { en: 12 V lead-acid battery with a fuel gauge, id: Aki timbal-asam 12 V dengan pengukur muatan }
manufacturer: Universitas Gadjah Mada
chemistry: lead_acid
cells_in_series: 6
capacity: 7.2 Ah
nominal_voltage: 12 V
mass: 2.2 kg # [A]

cycling:
  charge_voltage: 13.8 V
  charge_current: C/10
  end_current: C/100 # [A]
  empty_voltage: 10.8 V
  discharge_current: C/10

limits: # [A] the bench keeps to these; nothing in the pack enforces them
  max_charge_current: 0.3C
  max_discharge_current: 1C

declared:
  learned_status: 6 # 5 means that it has learned the capacity, but not the resistance
  soc_accuracy: 1 %

# [A] V=12.48,I=-0.72,T=25.1,SOC=49,FCC=7200,SOH=100,CYCLES=0,STATUS=4
bms:
  lines: key_value
  baud: 9600
  voltage: { signal: V, unit: V }
  current: { signal: I, unit: A }
  positive_current: charge
  soc: { signal: SOC, unit: "%" }
  temperatures: { signal: T, unit: °C }
  extras:
    full_capacity: { signal: FCC, unit: mAh }
    soh: { signal: SOH, unit: "%" }
    cycle_count: CYCLES
    learning_status: STATUS

assumptions:
  - en: It weighs 2.2 kg, is full at C/100, and takes at most 0.3C of charge and 1C of discharge current.
    id: Massanya 2,2 kg, penuh pada C/100, dengan arus pengisian paling besar 0,3C dan arus pengosongan 1C.
  - en: The maker published no serial layout; this one is TestBench's own.
    id: Pembuatnya tidak menerbitkan format serial; yang dipakai di sini buatan TestBench.
