# yaml-language-server: $schema=../../../schemas/procedure.json
title: { en: 'Capacity at {level}', id: 'Kapasitas pada {level}' }
parameters:
  level: { value: standard.cycle.current, about: The discharge current }
steps:
  - { id: out, use: parts/drain, with: { level: level } }
  - { id: back, use: parts/fill }
measure:
  given: { value: out.down.run.charge, report: no }
  given_energy: { value: out.down.run.energy, report: no }
  lasted: { value: out.down.run.duration, report: no }
plots:
  - title: { en: Capacity against load, id: Kapasitas terhadap beban }
    x: { value: level, title: { en: Current, id: Arus } }
    y: { value: given, title: { en: Capacity, id: Kapasitas } }
  - title: { en: Run time against load, id: Waktu pakai terhadap beban }
    x: { value: level, title: { en: Current, id: Arus } }
    y: { value: lasted, title: { en: Run time, id: Waktu pakai } }
