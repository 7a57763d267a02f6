# yaml-language-server: $schema=../../schemas/procedure.json
# A pack whose charge the bench has not counted is charged too.
title:
  en: 'Equilibrium at a state of charge of {least} or more'
  id: 'Kesetimbangan pada tingkat muatan {least} atau lebih'
parameters:
  least: { value: 100 %, about: The lowest state of charge that will do }
steps:
  - use: parts/equilibrate
  - if: not otherwise(soc >= min(least + 5 %, 100 %), no)
    title: { en: Charge if need be, id: Isi bila perlu }
    then:
      - use: parts/charge-fully
      - use: parts/equilibrate
