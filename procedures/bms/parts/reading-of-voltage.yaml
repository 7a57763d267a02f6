# yaml-language-server: $schema=../../../schemas/procedure.json
title: { en: Compare the voltage, id: Bandingkan tegangan }
let:
  window: standard.accuracy.window
  has_cells: bms.cells == pack.cells_in_series
steps:
  - id: point
    rest: 1 min + pack.bms.period
    measure:
      reference: { value: 'mean(voltage, window)', report: no }
      error: { value: 'mean(bms.voltage - voltage, window) / reference', report: no }
      cell_error: { value: 'mean(bms.mean_cell * bms.cells - voltage, window) / reference', report: no }
    criteria:
      - id: voltage-error
        title: { en: The BMS's error in pack voltage, id: Galat BMS pada tegangan pak }
        failure:
          en: The BMS's pack voltage differs from the reference by more than {standard.tolerance.voltage}.
          id: Tegangan pak menurut BMS berbeda lebih dari {standard.tolerance.voltage} dari acuan.
        when: has(bms.voltage)
        require: abs(error) <= standard.tolerance.voltage
      - id: cell-voltage-error
        title: { en: The BMS's error in the sum of its cell voltages, id: Galat BMS pada jumlah tegangan sel }
        failure:
          en: The sum of the BMS's cell voltages differs from the reference by more than {standard.tolerance.voltage}.
          id: Jumlah tegangan sel menurut BMS berbeda lebih dari {standard.tolerance.voltage} dari acuan.
        when: has_cells
        require: abs(cell_error) <= standard.tolerance.voltage
    plots:
      - title: { en: Error of the voltage sensors, id: Galat sensor tegangan }
        x: { value: reference, title: { en: Voltage, id: Tegangan } }
        y_title: { en: Error, id: Galat }
        y:
          - { value: error, title: { en: Pack, id: Pak }, when: has(bms.voltage) }
          - { value: cell_error, title: { en: Sum of the cells, id: Jumlah sel }, when: has_cells }
        limits:
          - { value: standard.tolerance.voltage, title: { en: Upper limit, id: Batas atas } }
          - { value: -standard.tolerance.voltage, title: { en: Lower limit, id: Batas bawah } }
measure:
  size: { value: 'abs(if(has(bms.voltage), point.error, point.cell_error))', report: no }
